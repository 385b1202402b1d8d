package montecarlo.lab.work;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import montecarlo.base.Refusal;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Students;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.Mark;
import montecarlo.method.Json;
import montecarlo.store.Database;

/** Marks attempts again after their exercise has been corrected. Marks given by hand are not touched. */
public final class Remarking {
    /**
     * @param kept attempts whose old mark stands because the new exercise cannot judge them fairly
     */
    public record Outcome(int marked, int changed, int kept) {
        public static final Outcome NOTHING = new Outcome(0, 0, 0);

        public Outcome plus(Outcome other) {
            return new Outcome(marked + other.marked, changed + other.changed, kept + other.kept);
        }
    }

    private static final String STALE =
            " FROM attempt WHERE assignment_id = ? AND exercise_id = ? AND marked_against <> ?";
    private static final int BATCH = 50;

    private final Database database;
    private final Students students;

    public Remarking(Database database) {
        this.database = database;
        this.students = new Students(database);
    }

    /** How many attempts were marked against an earlier version of their exercise. */
    public int stale(Assignment assignment) {
        return database.read(db -> assignment.lab().exercises().stream()
                .mapToInt(exercise -> db.select(
                                "SELECT count(*)" + STALE, assignment.id(), exercise.id(), Work.version(exercise))
                        .mapTo(Integer.class)
                        .one())
                .sum());
    }

    /** Marks stale attempts until none is left or it is told to stop. Each is saved as it is done, so it can be resumed. */
    public Outcome run(Assignment assignment, Marker marker, BooleanSupplier goOn) {
        Outcome outcome = Outcome.NOTHING;
        for (Exercise exercise : assignment.lab().exercises()) {
            for (var batch = batch(assignment, exercise); !batch.isEmpty(); batch = batch(assignment, exercise)) {
                for (Map.Entry<String, Attempt> stale : batch) {
                    outcome = outcome.plus(students.find(stale.getKey())
                            .map(student -> remark(new Work(assignment, student, exercise), stale.getValue(), marker))
                            .orElse(Outcome.NOTHING));
                    if (!goOn.getAsBoolean()) {
                        return outcome;
                    }
                }
            }
        }
        return outcome;
    }

    /** Each with its student's id. */
    private List<Map.Entry<String, Attempt>> batch(Assignment assignment, Exercise exercise) {
        return database.read(db -> db.select(
                        "SELECT *" + STALE + " LIMIT ?", assignment.id(), exercise.id(), Work.version(exercise), BATCH)
                .map((row, context) -> Map.entry(row.getString("student_id"), Attempts.ROW.map(row, context)))
                .list());
    }

    private Outcome remark(Work work, Attempt attempt, Marker marker) {
        Mark mark;
        try {
            mark = marker.mark(work.variant(), attempt.answer());
        } catch (Refusal unreadable) {
            return keep(work, attempt, "the corrected exercise cannot read this answer.");
        }
        if (mark.share() < attempt.mark().share()
                && !attempt.numbers().equals(work.variant().describe())) {
            return keep(work, attempt, "it was right for the numbers given at the time.");
        }
        boolean changed = mark.outcome() != attempt.mark().outcome();
        save(work, attempt, mark, changed ? "The mark changed when the exercise was corrected." : "");
        return new Outcome(1, changed ? 1 : 0, 0);
    }

    private Outcome keep(Work work, Attempt attempt, String reason) {
        save(work, attempt, attempt.mark(), "The exercise has changed, but this mark stands: " + reason);
        return new Outcome(1, 0, 1);
    }

    private void save(Work work, Attempt attempt, Mark mark, String note) {
        database.change(db -> db.execute(
                "UPDATE attempt SET marking = ?, share = ?, marked_against = ?, remarking = ? WHERE receipt = ?",
                Json.write(mark),
                Attempts.share(mark),
                Work.version(work.exercise()),
                note,
                attempt.receipt()));
    }
}
