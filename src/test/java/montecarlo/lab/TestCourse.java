package montecarlo.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import montecarlo.lab.account.Instructor;
import montecarlo.lab.account.Secrets;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Course;
import montecarlo.lab.course.Student;
import montecarlo.lab.course.Terms;
import montecarlo.lab.exercise.LabFile;
import montecarlo.lab.work.Attempt;
import montecarlo.lab.work.Marker;
import montecarlo.lab.work.Score;
import montecarlo.lab.work.Work;
import montecarlo.method.Runs;
import montecarlo.store.Database;
import montecarlo.support.TestClock;
import org.jspecify.annotations.Nullable;

/** A course with one published lab and one student, on a clock that the test moves. */
public final class TestCourse {
    public static final Marker MARKER = (variant, answer) -> variant.mark(answer, Runs.compute());

    public final TestClock clock = new TestClock();
    public final Classroom room;
    public final Instructor instructor = new Instructor("lecturer", "lecturer@example.edu", "Lecturer");
    public final Course course;
    public final Student student;
    private final String assignmentId = Secrets.id();

    public TestCourse(Database database) {
        room = Classroom.on(database, clock);
        database.change(db -> db.execute(
                "INSERT INTO instructor (id, email, name, password_hash) VALUES (?, ?, ?, '')",
                instructor.id(),
                instructor.email(),
                instructor.name()));
        course = room.courses().create(Secrets.id(), instructor, "Simulation", ZoneId.of("Europe/Berlin"));
        student = join("Student A", "1001");
        room.assignments().create(assignmentId, course, LabFile.read(labFile()));
        setTerms(null, null);
    }

    /** Its exercises are double (2 points), inverse (1), rate (1), enough (3) and why (4). */
    public static String labFile() {
        try (InputStream in = requireNonNull(TestCourse.class.getResourceAsStream("/labs/one-of-each.yaml"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public Student join(String name, String identifier) {
        return room.students().join(course, name, identifier, Secrets.token());
    }

    public Assignment assignment() {
        return room.assignments().find(assignmentId).orElseThrow();
    }

    public void setTerms(@Nullable Instant due, @Nullable Integer attempts) {
        room.assignments().setTerms(assignment(), new Terms(true, null, due, attempts, Terms.Solutions.AFTER_DUE));
    }

    /** Edits the lab's file. */
    public void correct(String from, String to) {
        assertThat(labFile()).contains(from);
        room.assignments().edit(assignment(), lab -> LabFile.read(labFile().replace(from, to)));
    }

    public Work work(Student who, String exercise) {
        Assignment assignment = assignment();
        return new Work(assignment, who, assignment.lab().exercise(exercise).orElseThrow());
    }

    public Attempt submit(Student who, String exercise, String answer) {
        return room.attempts().submit(work(who, exercise), Map.of("answer", answer), MARKER);
    }

    /** The student's own number in the first exercise, times a factor. Twice is right. */
    public String times(int factor, Student who) {
        return Long.toString(factor
                * Math.round(requireNonNull(
                        work(who, "double").variant().parameters().get("k"))));
    }

    public Score score(Student who, String exercise) {
        return room.scores().of(work(who, exercise));
    }
}
