package montecarlo.lab.account;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import montecarlo.base.Refusal;
import montecarlo.store.Database;

/**
 * Instructors' sessions. Guesses are throttled by account and not by address, since a whole class shares one. So that
 * a student cannot lock an instructor out, a browser that holds one of that instructor's old sessions has a count of
 * its own.
 */
public final class Sessions {
    public static final Duration LIFETIME = Duration.ofHours(12);

    /** How long an ended session still marks its browser as known. */
    public static final Duration REMEMBERED = Duration.ofDays(365);

    private final Database database;
    private final Clock clock;
    private final Instructors instructors;
    private final Throttle throttle;

    public Sessions(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.instructors = new Instructors(database);
        this.throttle = new Throttle(database, clock);
    }

    /**
     * Gives the new session's token.
     *
     * @param oldToken whatever the browser holds now
     */
    public String signIn(String email, String password, String oldToken) {
        Optional<Instructor> account = instructors.withEmail(email);
        boolean known = account.isPresent() && account.equals(holder(oldToken, Long.MIN_VALUE));
        if (!passes(known ? "browser " + oldToken : "account " + Typed.key(email), email, password)) {
            throw Refusal.of("password", "That email address and password do not match an account.");
        }
        signOut(oldToken);
        return start(account.orElseThrow());
    }

    /** Ends every session, and gives the token of a new one. */
    public String changePassword(Instructor instructor, String current, String password) {
        if (!passes("change " + instructor.id(), instructor.email(), current)) {
            throw Refusal.of("current", "That is not your present password.");
        }
        instructors.setPassword(instructor, Passwords.hash(password));
        return start(instructor);
    }

    private boolean passes(String subject, String email, String password) {
        throttle.count(subject);
        boolean right = Passwords.matches(password, instructors.passwordHash(email));
        if (right) {
            throttle.forgive(subject);
        }
        return right;
    }

    /** For an instructor who has just proved who they are. */
    public String start(Instructor instructor) {
        String token = Secrets.token();
        database.change(db -> {
            db.execute("DELETE FROM instructor_session WHERE expires_at < ?", clock.millis() - REMEMBERED.toMillis());
            db.execute(
                    "INSERT INTO instructor_session (token_digest, instructor_id, expires_at) VALUES (?, ?, ?)",
                    Secrets.digest(token),
                    instructor.id(),
                    clock.millis() + LIFETIME.toMillis());
        });
        return token;
    }

    public Optional<Instructor> find(String token) {
        return holder(token, clock.millis());
    }

    public void signOut(String token) {
        // Backdated, so that an instance whose clock is slow does not honour it.
        long ended = clock.millis() - LIFETIME.toMillis();
        database.change(db -> db.execute(
                "UPDATE instructor_session SET expires_at = ? WHERE token_digest = ?", ended, Secrets.digest(token)));
    }

    private Optional<Instructor> holder(String token, long liveAt) {
        return database.read(db -> db.select("""
                SELECT instructor.* FROM instructor_session JOIN instructor ON instructor.id = instructor_id
                WHERE token_digest = ? AND expires_at > ?""", Secrets.digest(token), liveAt)
                .map(Instructors.ROW)
                .findOne());
    }
}
