package montecarlo.lab.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.sql.Types;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import montecarlo.base.Refusal;
import montecarlo.lab.exercise.Lab;
import montecarlo.lab.exercise.LabFile;
import montecarlo.store.Database;
import org.jdbi.v3.core.argument.NullArgument;
import org.jdbi.v3.core.mapper.RowMapper;

/** The labs of each course. */
public final class Assignments {
    static final int MAX_PER_COURSE = 100;

    /** Keyed by the stored text, so an edit made on another instance is never missed. */
    private static final LoadingCache<String, Lab> PARSED = Caffeine.newBuilder()
            .maximumWeight(4L * LabFile.MAX_BYTES)
            .<String, Lab>weigher((file, lab) -> file.length())
            .build(LabFile::read);

    private static final RowMapper<Assignment> ROW = (row, context) -> new Assignment(
            row.getString("id"),
            row.getString("course_id"),
            PARSED.get(row.getString("lab_file")),
            new Terms(
                    row.getBoolean("published"),
                    StoredTimes.read(row, "opens_at"),
                    StoredTimes.read(row, "due_at"),
                    row.getObject("attempt_limit") == null ? null : row.getInt("attempt_limit"),
                    Terms.Solutions.valueOf(row.getString("solutions"))));

    private final Database database;
    private final Clock clock;

    public Assignments(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Adds a draft, once however often it is asked for with this id. */
    public Assignment create(String id, Course course, Lab lab) {
        String file = fileOf(lab);
        return database.write(db -> find(id).orElseGet(() -> {
            if (of(course).size() >= MAX_PER_COURSE) {
                throw Refusal.of("A course holds at most " + MAX_PER_COURSE + " labs.");
            }
            db.execute("""
                    INSERT INTO assignment (id, course_id, lab_file, published, solutions, created_at)
                    VALUES (?, ?, ?, ?, ?, ?)""", id, course.id(), file, false, Terms.Solutions.AFTER_DUE, clock.millis());
            return find(id).orElseThrow();
        }));
    }

    public Optional<Assignment> find(String id) {
        return database.read(db ->
                db.select("SELECT * FROM assignment WHERE id = ?", id).map(ROW).findOne());
    }

    /** In the order in which they were added. */
    public List<Assignment> of(Course course) {
        return database.read(
                db -> db.select("SELECT * FROM assignment WHERE course_id = ? ORDER BY created_at, id", course.id())
                        .map(ROW)
                        .list());
    }

    /** Applies the change to the lab as it is stored now, so that two editors do not undo each other. */
    public Assignment edit(Assignment assignment, UnaryOperator<Lab> change) {
        return database.write(db -> {
            Lab stored = find(assignment.id())
                    .orElseThrow(() -> Refusal.of("This lab has been deleted."))
                    .lab();
            db.execute(
                    "UPDATE assignment SET lab_file = ? WHERE id = ?", fileOf(change.apply(stored)), assignment.id());
            return find(assignment.id()).orElseThrow();
        });
    }

    private static String fileOf(Lab lab) {
        String file = LabFile.write(lab);
        if (file.getBytes(UTF_8).length > LabFile.MAX_BYTES) {
            throw Refusal.of("This lab would be too large to move in one file. Split it in two.");
        }
        return file;
    }

    public void setTerms(Assignment assignment, Terms terms) {
        if (terms.published() && assignment.lab().exercises().isEmpty()) {
            throw Refusal.of("Add an exercise before you publish this lab.");
        }
        database.change(db -> db.execute(
                "UPDATE assignment SET published = ?, opens_at = ?, due_at = ?, attempt_limit = ?, solutions = ? WHERE id = ?",
                terms.published(),
                StoredTimes.argument(terms.opens()),
                StoredTimes.argument(terms.due()),
                terms.attemptLimit() == null ? new NullArgument(Types.INTEGER) : terms.attemptLimit(),
                terms.solutions(),
                assignment.id()));
    }

    /** With all the work done on it. */
    public void delete(Assignment assignment) {
        database.change(db -> db.execute("DELETE FROM assignment WHERE id = ?", assignment.id()));
    }
}
