package montecarlo.lab.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import montecarlo.lab.TestCourse;
import montecarlo.lab.account.Secrets;
import montecarlo.lab.course.Student;
import montecarlo.lab.exercise.Lab;
import montecarlo.lab.work.InstructorMark;
import montecarlo.store.Database;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GradebookTest {
    private final Database database = Database.inFolder(TestServer.newFolder());
    private final TestCourse lab = new TestCourse(database);

    @BeforeEach
    void doSomeWork() {
        Student other = lab.join("=SUM(1;-2) Ö", "b@example.edu");
        lab.submit(lab.student, "double", lab.times(2, lab.student));
        lab.submit(lab.student, "why", "Not yet marked.");
        lab.room.scores().give(lab.work(other, "why"), new InstructorMark(1 / 3.0, "", 0));
    }

    @AfterEach
    void close() {
        database.close();
    }

    private Gradebook book() {
        return new Gradebook(
                lab.room.students().of(lab.course),
                lab.room.assignments().of(lab.course).stream()
                        .map(lab.room.scores()::of)
                        .toList());
    }

    private void addLab(String title) {
        lab.clock.advance(Duration.ofSeconds(1));
        lab.room
                .assignments()
                .create(
                        Secrets.id(),
                        lab.course,
                        new Lab(title, "", lab.assignment().lab().exercises()));
    }

    @Test
    void thePlainFileOpensInExcelWithItsAccentsAndNoFormula() {
        assertThat(book().plain().split("\r\n"))
                .containsExactly(
                        "\uFEFFName,Student ID,Login,Email,Section,Double it (out of 2),Invert a cdf (out of 1),The rate (out of 1),"
                                + "Enough draws (out of 3),Say why (out of 4),One of each (out of 11)",
                        "'=SUM(1;'-2) Ö,,,b@example.edu,,0,0,0,0,1.33,1.33",
                        "Student A,1001,,,,2,0,0,0,0,2");
        addLab("Second");
        assertThat(book().plain())
                .contains(
                        "Section,One of each (out of 11),Second (out of 11),Total (out of 22)\r\n",
                        "1001,,,,2,0,2\r\n");
    }

    @Test
    void canvasGetsItsColumnsWithItsOwnIdLeftBlank() {
        assertThat(book().canvas().split("\r\n"))
                .containsExactly(
                        "\uFEFFStudent,ID,SIS User ID,SIS Login ID,Section,One of each",
                        "Points Possible,,,,,11",
                        "'=SUM(1;'-2) Ö,,,b@example.edu,,1.33",
                        "Student A,,1001,1001,,2");
    }

    @Test
    void noNameOrTitleMeansSomethingElseToCanvas() {
        List.of("One of each", "Lab (2)", "Final Score", "Section").forEach(this::addLab);
        lab.join("Points Possible", "1003");

        assertThat(book().canvas())
                .contains("Section,One of each,One of each no. 2,Lab [2],Final score,Section lab\r\n")
                .containsOnlyOnce("Points Possible");
    }

    @Test
    void moodleGetsOnlyNumbersAndNoRowWithoutItsIdentifier() {
        assertThat(book().moodle(Identifier.NUMBER))
                .isEqualTo("\uFEFFID number,Full name,One of each\r\n1001,Student A,2\r\n");
        assertThat(book().moodle(Identifier.EMAIL).lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("b@example.edu,")
                .endsWith(",1.33");
    }
}
