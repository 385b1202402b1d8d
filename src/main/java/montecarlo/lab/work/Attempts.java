package montecarlo.lab.work;

import java.sql.Types;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.lab.account.Secrets;
import montecarlo.lab.course.Extensions;
import montecarlo.lab.course.Terms;
import montecarlo.lab.exercise.Mark;
import montecarlo.method.Json;
import montecarlo.store.Database;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.argument.NullArgument;
import org.jdbi.v3.core.mapper.RowMapper;

/** Takes submissions, within the lab's terms, and keeps every one. */
public final class Attempts {
    /** Bounds what one student can store where the lab sets no limit. */
    public static final int MOST = 200;

    private static final int RECEIPT_GROUP = 4;

    static final RowMapper<Attempt> ROW = (row, context) -> new Attempt(
            row.getString("receipt"),
            row.getInt("number"),
            Instant.ofEpochMilli(row.getLong("submitted_at")),
            StoredAnswers.read(row.getString("answer")),
            row.getString("numbers"),
            Json.read(row.getString("marking"), Mark.class),
            row.getString("marked_against"),
            row.getString("remarking"));

    private final Database database;
    private final Clock clock;
    private final Extensions extensions;

    public Attempts(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.extensions = new Extensions(database);
    }

    /** The newest first. */
    public List<Attempt> of(Work work) {
        return database.read(db -> db.select("SELECT * FROM attempt" + Work.WHERE + " ORDER BY number DESC", work.key())
                .map(ROW)
                .list());
    }

    public Optional<Attempt> latest(Work work) {
        return database.read(
                db -> db.select("SELECT * FROM attempt" + Work.WHERE + " ORDER BY number DESC LIMIT 1", work.key())
                        .map(ROW)
                        .findOne());
    }

    /**
     * Marks an answer and has it on disk before returning. It is on time if it arrived on time, however long the marking
     * takes. The last answer sent again, as by a double click, gets its old receipt and costs nothing.
     */
    public Attempt submit(Work work, Map<String, String> answer, Marker marker) {
        Instant arrived = Instant.ofEpochMilli(clock.millis());
        return repeatedOrAllowed(work, answer, arrived).orElseGet(() -> {
            // Marking may take seconds, so it is done outside the transaction, which then looks again.
            Mark mark = marker.mark(work.variant(), answer);
            return database.write(db ->
                    repeatedOrAllowed(work, answer, arrived).orElseGet(() -> insert(db, work, answer, mark, arrived)));
        });
    }

    /** Gives the attempt that this one repeats, or nothing if it may be added. Otherwise refuses it. */
    private Optional<Attempt> repeatedOrAllowed(Work work, Map<String, String> answer, Instant arrived) {
        Optional<Attempt> latest = latest(work);
        if (latest.filter(last ->
                        last.answer().equals(answer) && last.markedAgainst().equals(Work.version(work.exercise())))
                .isPresent()) {
            return latest;
        }
        Terms terms = extensions.termsFor(work.assignment(), work.student());
        obstacle(terms, latest.map(Attempt::number).orElse(0), arrived).ifPresent(reason -> {
            throw Refusal.of(reason + " This answer was not submitted.");
        });
        return Optional.empty();
    }

    /** Why a student who has made so many attempts cannot make another. */
    public static Optional<String> obstacle(Terms terms, int made, Instant now) {
        return switch (terms.phase(now)) {
            case DRAFT, NOT_YET_OPEN -> Optional.of("This lab is not open.");
            case CLOSED -> Optional.of("This lab has closed.");
            case OPEN ->
                made < MOST && terms.allowsAnother(made)
                        ? Optional.empty()
                        : Optional.of("You have no attempts left at this exercise.");
        };
    }

    private Attempt insert(Handle db, Work work, Map<String, String> answer, Mark mark, Instant arrived) {
        Attempt attempt = new Attempt(
                Stream.generate(() -> Secrets.code(RECEIPT_GROUP)).limit(3).collect(Collectors.joining("-")),
                latest(work).map(Attempt::number).orElse(0) + 1,
                arrived,
                answer,
                work.variant().describe(),
                mark,
                Work.version(work.exercise()),
                "");
        db.execute(
                """
                INSERT INTO attempt (student_id, assignment_id, exercise_id, receipt, number, submitted_at, answer,
                    numbers, marking, share, marked_against, remarking) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, '')""",
                work.key(
                        attempt.receipt(),
                        attempt.number(),
                        arrived.toEpochMilli(),
                        StoredAnswers.write(answer),
                        attempt.numbers(),
                        Json.write(mark),
                        share(mark),
                        attempt.markedAgainst()));
        return attempt;
    }

    static Object share(Mark mark) {
        return mark.outcome() == Mark.Outcome.PENDING ? new NullArgument(Types.DOUBLE) : mark.share();
    }
}
