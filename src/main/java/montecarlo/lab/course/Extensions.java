package montecarlo.lab.course;

import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.store.Database;

/** Who has been given more time or more attempts. */
public final class Extensions {
    private final Database database;

    public Extensions(Database database) {
        this.database = database;
    }

    /** By student id. */
    public Map<String, Extension> of(Assignment assignment) {
        return database.read(db -> db.select("SELECT * FROM extension WHERE assignment_id = ?", assignment.id())
                .map((row, context) -> Map.entry(
                        row.getString("student_id"),
                        new Extension(StoredTimes.read(row, "due_at"), row.getInt("extra_attempts"))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    public Extension of(Assignment assignment, Student student) {
        return of(assignment).getOrDefault(student.id(), Extension.NONE);
    }

    public Terms termsFor(Assignment assignment, Student student) {
        return assignment.terms().with(of(assignment, student));
    }

    /** Whether the lab has closed for everyone, whatever their extension. */
    public boolean closedToAll(Assignment assignment, Instant now) {
        return Stream.concat(Stream.of(Extension.NONE), of(assignment).values().stream())
                .allMatch(extension -> assignment.terms().with(extension).phase(now) == Terms.Phase.CLOSED);
    }

    /** Refuses an extension that would give the student nothing. */
    public void grant(Assignment assignment, Student student, Extension extension) {
        Terms terms = assignment.terms();
        if (extension.due() != null && Objects.equals(terms.with(extension).due(), terms.due())) {
            throw Refusal.of(
                    "due",
                    terms.due() == null
                            ? "This lab has no due time, so nobody needs more."
                            : "This is no later than the time for the whole class.");
        }
        if (extension.extraAttempts() > 0 && terms.attemptLimit() == null) {
            throw Refusal.of("attempts", "This lab does not limit attempts, so nobody needs more.");
        }
        database.change(db -> {
            db.execute(
                    "DELETE FROM extension WHERE assignment_id = ? AND student_id = ?", assignment.id(), student.id());
            if (!extension.equals(Extension.NONE)) {
                db.execute(
                        "INSERT INTO extension (assignment_id, student_id, due_at, extra_attempts) VALUES (?, ?, ?, ?)",
                        assignment.id(),
                        student.id(),
                        StoredTimes.argument(extension.due()),
                        extension.extraAttempts());
            }
        });
    }
}
