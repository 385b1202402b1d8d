package montecarlo.lab.work;

import java.util.stream.Stream;
import montecarlo.lab.account.Secrets;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Student;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.Variant;
import montecarlo.method.Json;

/** One student's go at one exercise of a lab: what drafts, attempts and marks are filed under. */
public record Work(Assignment assignment, Student student, Exercise exercise) {
    /** Matches {@link #key}. */
    static final String WHERE = " WHERE student_id = ? AND assignment_id = ? AND exercise_id = ?";

    public Variant variant() {
        return assignment.variant(student, exercise);
    }

    /** The student, assignment and exercise ids, and then any further arguments of a statement. */
    Object[] key(Object... more) {
        return Stream.concat(Stream.of(student.id(), assignment.id(), exercise.id()), Stream.of(more))
                .toArray();
    }

    /** Changes with anything that could change a mark, but not with a new title, hint or number of points. */
    static String version(Exercise exercise) {
        return Secrets.idFrom(
                Json.write(exercise.parameters()),
                exercise.method(),
                Json.write(exercise.inputs()),
                Json.write(exercise.task()));
    }
}
