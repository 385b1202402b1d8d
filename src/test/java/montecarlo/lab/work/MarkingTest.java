package montecarlo.lab.work;

import static org.assertj.core.api.Assertions.assertThat;

import montecarlo.lab.TestCourse;
import montecarlo.lab.course.Student;
import montecarlo.store.Database;
import montecarlo.support.OnBothDatabases;

class MarkingTest {
    private static Remarking.Outcome remark(TestCourse lab) {
        return lab.room.remarking().run(lab.assignment(), TestCourse.MARKER, () -> true);
    }

    @OnBothDatabases
    void anExplanationWaitsToBeMarkedAndWaitsAgainWhenRewritten(Database database) {
        TestCourse lab = new TestCourse(database);
        lab.submit(lab.student, "why", "Averages settle.");
        assertThat(lab.score(lab.student, "why").state()).isEqualTo(Score.State.WAITING);

        lab.room.scores().give(lab.work(lab.student, "why"), new InstructorMark(0.625, "Name the law.", 1));
        assertThat(lab.score(lab.student, "why").state()).isEqualTo(Score.State.PARTLY);

        lab.submit(lab.student, "why", "The law of large numbers.");
        assertThat(lab.room.scores().of(lab.assignment()).waiting()).isEqualTo(1);
        assertThat(lab.room.scores().of(lab.assignment()).total(lab.student)).isEqualTo(2.5);
    }

    @OnBothDatabases
    void anOverrideStandsUntilItIsTakenAway(Database database) {
        TestCourse lab = new TestCourse(database);
        lab.submit(lab.student, "double", lab.times(2, lab.student));
        lab.room.scores().give(lab.work(lab.student, "double"), new InstructorMark(0.0, "", 1));
        lab.correct("tolerance: 0}", "tolerance: 0.5}");
        remark(lab);
        assertThat(lab.score(lab.student, "double").points()).isZero();

        lab.room.scores().give(lab.work(lab.student, "double"), InstructorMark.NONE);
        assertThat(lab.score(lab.student, "double").points()).isEqualTo(2);
    }

    @OnBothDatabases
    void aCorrectedAnswerMovesMarksBothWaysAndCanBeResumed(Database database) {
        TestCourse lab = new TestCourse(database);
        Student other = lab.join("Student B", "1002");
        lab.submit(lab.student, "double", lab.times(2, lab.student));
        lab.submit(other, "double", lab.times(3, other));
        lab.submit(other, "inverse", "sqrt(u)");
        lab.correct("answer: 2 * k", "answer: 3 * k");
        assertThat(lab.room.remarking().stale(lab.assignment())).isEqualTo(2);

        assertThat(lab.room.remarking().run(lab.assignment(), TestCourse.MARKER, () -> false))
                .isEqualTo(new Remarking.Outcome(1, 1, 0));
        assertThat(remark(lab)).isEqualTo(new Remarking.Outcome(1, 1, 0));

        assertThat(lab.room.remarking().stale(lab.assignment())).isZero();
        assertThat(lab.score(lab.student, "double").points()).isZero();
        assertThat(lab.score(other, "double").points()).isEqualTo(2);
    }

    @OnBothDatabases
    void aMarkStandsWhereTheStudentWasAskedSomethingElse(Database database) {
        TestCourse lab = new TestCourse(database);
        lab.submit(lab.student, "double", lab.times(2, lab.student));
        lab.correct("100000 to 999999", "1 to 9");

        assertThat(remark(lab)).isEqualTo(new Remarking.Outcome(1, 0, 1));
        assertThat(lab.score(lab.student, "double").points()).isEqualTo(2);
        assertThat(lab.room
                        .attempts()
                        .latest(lab.work(lab.student, "double"))
                        .orElseThrow()
                        .remarking())
                .contains("numbers given at the time");
    }

    @OnBothDatabases
    void newPointsApplyAtOnceAndNeedNoRemarking(Database database) {
        TestCourse lab = new TestCourse(database);
        lab.submit(lab.student, "double", lab.times(2, lab.student));
        lab.correct("points: 2", "points: 7.5");

        assertThat(lab.room.remarking().stale(lab.assignment())).isZero();
        assertThat(lab.score(lab.student, "double").points()).isEqualTo(7.5);
    }
}
