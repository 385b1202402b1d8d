package montecarlo.lab.work;

import java.util.Map;
import java.util.stream.Stream;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Student;
import montecarlo.lab.exercise.Exercise;

/** The scores in one lab. Work on an exercise that has been taken out of the lab is kept, but does not count. */
public final class ScoreSheet {
    record Cell(String studentId, String exerciseId) {}

    private final Assignment assignment;
    private final Map<Cell, Score> scores;

    ScoreSheet(Assignment assignment, Map<Cell, Score> scores) {
        this.assignment = assignment;
        this.scores = scores;
    }

    public Assignment assignment() {
        return assignment;
    }

    public Score of(Student student, Exercise exercise) {
        return scores.getOrDefault(new Cell(student.id(), exercise.id()), Score.none(exercise));
    }

    private Stream<Score> of(Student student) {
        return assignment.lab().exercises().stream().map(exercise -> of(student, exercise));
    }

    public double total(Student student) {
        return of(student).mapToDouble(Score::points).sum();
    }

    /** How many exercises the student has answered. */
    public long answered(Student student) {
        return of(student).filter(score -> score.attempts() > 0).count();
    }

    /** How many students have submitted anything. */
    public long started() {
        return scores.entrySet().stream()
                .filter(entry -> entry.getValue().attempts() > 0)
                .map(entry -> entry.getKey().studentId())
                .distinct()
                .count();
    }

    /** How many answers wait for an instructor. */
    public long waiting() {
        return scores.values().stream().filter(Score::waiting).count();
    }

    public long count(Exercise exercise, Score.State state) {
        return scores.entrySet().stream()
                .filter(entry -> entry.getKey().exerciseId().equals(exercise.id())
                        && entry.getValue().state() == state)
                .count();
    }
}
