package montecarlo.lab.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import montecarlo.lab.TestCourse;
import montecarlo.lab.work.InstructorMark;
import montecarlo.store.Database;
import montecarlo.support.AtOnce;
import montecarlo.support.OnBothDatabases;

class StudentsTest {
    private static final Person LISTED = new Person("Student C", "001003", "sc3", "c@example.edu", "Monday");

    @OnBothDatabases
    void anIdThatHasJoinedCannotBeTakenOverUnderAnySpelling(Database database) {
        TestCourse lab = new TestCourse(database);
        lab.room.rosters().add(lab.course, List.of(LISTED));
        lab.join("C", "C@Example.edu");

        for (String id : List.of("c@example.edu", " SC3 ", "1003", "1.003", "00 10 03", "１００３", "sc\u200B3")) {
            assertThatThrownBy(() -> lab.join("Someone else", id), id).hasMessageContaining("already joined");
        }
    }

    @OnBothDatabases
    void ofManyWhoJoinWithOneIdAtOnceOneGetsIt(Database database) {
        TestCourse lab = new TestCourse(database);

        assertThat(AtOnce.run(6, i -> lab.join("Student " + i, "2000")))
                .filteredOn(Student.class::isInstance)
                .hasSize(1);
    }

    @OnBothDatabases
    void aNewLinkEndsTheOldOneAndKeepsTheVariant(Database database) {
        TestCourse lab = new TestCourse(database);
        Student student = lab.room.students().join(lab.course, "Student B", "1002", "old");

        lab.room.students().setLink(student, "new");

        assertThat(lab.room.students().withLink("old")).isEmpty();
        assertThat(lab.room.students().withLink("new")).contains(student);
    }

    @OnBothDatabases
    void aRosterLimitsWhoJoinsAndAdoptsThoseWhoHave(Database database) {
        TestCourse lab = new TestCourse(database);
        Person first = new Person("Student Å", "1001", "", "a@example.edu", "");
        lab.room.rosters().add(lab.course, List.of(first, LISTED));
        lab.room.courses().admit(lab.course, Course.Admission.ROSTER);
        Course limited = lab.room.courses().find(lab.course.id()).orElseThrow();

        assertThatThrownBy(() -> lab.room.students().join(limited, "Student X", "9999", "x"))
                .hasMessageContaining("not on the class list");
        assertThat(lab.room.students().find(lab.student.id()).orElseThrow().person())
                .isEqualTo(first);

        lab.room.rosters().keepOnly(lab.course, List.of());
        assertThat(lab.room.students().of(lab.course)).extracting(Student::id).containsExactly(lab.student.id());
    }

    @OnBothDatabases
    void deletingAStudentOrACourseLeavesNothingOfThem(Database database) {
        TestCourse lab = new TestCourse(database);
        lab.setTerms(null, 1);
        for (Student student : List.of(lab.student, lab.join("Student B", "1002"))) {
            lab.submit(student, "why", "Because.");
            lab.room.drafts().save(lab.work(student, "why"), Map.of());
            lab.room.scores().give(lab.work(student, "why"), new InstructorMark(1.0, "", 1));
            lab.room.extensions().grant(lab.assignment(), student, new Extension(null, 1));
        }
        List<String> ofStudents = List.of("student", "student_key", "attempt", "draft", "instructor_mark", "extension");

        lab.room.students().delete(lab.student);
        assertThat(rows(database, ofStudents)).containsOnly(1);

        lab.room.courses().delete(lab.course);
        assertThat(rows(database, ofStudents)).containsOnly(0);
        assertThat(rows(database, List.of("course", "course_instructor", "assignment")))
                .containsOnly(0);
    }

    private static List<Integer> rows(Database database, List<String> tables) {
        return database.read(db -> tables.stream()
                .map(table -> db.select("SELECT count(*) FROM " + table)
                        .mapTo(Integer.class)
                        .one())
                .toList());
    }
}
