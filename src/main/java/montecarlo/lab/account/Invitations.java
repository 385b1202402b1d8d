package montecarlo.lab.account;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import montecarlo.store.Database;
import org.jspecify.annotations.Nullable;

/** One-time links, which make an account or give one a new password. */
public final class Invitations {
    /** A token's address is this followed by the token. */
    public static final String PATH = "/teach/welcome/";

    private static final Duration LIFETIME = Duration.ofDays(7);

    public enum Purpose {
        FIRST_ACCOUNT,
        COLLEAGUE,
        NEW_PASSWORD
    }

    /** @param account whose password it resets */
    public record Invitation(Purpose purpose, Optional<Instructor> account) {}

    private final Database database;
    private final Clock clock;
    private final Instructors instructors;

    public Invitations(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.instructors = new Instructors(database);
    }

    /** The path of a set-up link, while there is no account. Every start prints one, and the first used voids the rest. */
    public Optional<String> firstAccount() {
        return database.write(
                db -> instructors.any() ? Optional.empty() : Optional.of(issue(Purpose.FIRST_ACCOUNT, null)));
    }

    /** The path of a link for a new instructor. */
    public String colleague(Instructor inviter) {
        return issue(Purpose.COLLEAGUE, inviter.id());
    }

    /** The path of a link at which to choose a new password, if the address has an account. */
    public Optional<String> newPassword(String email) {
        return instructors.withEmail(email).map(instructor -> issue(Purpose.NEW_PASSWORD, instructor.id()));
    }

    private String issue(Purpose purpose, @Nullable String instructorId) {
        String token = Secrets.token();
        database.change(db -> {
            db.execute("DELETE FROM invitation WHERE expires_at <= ?", clock.millis());
            db.execute(
                    "INSERT INTO invitation (token_digest, purpose, instructor_id, expires_at) VALUES (?, ?, ?, ?)",
                    Secrets.digest(token),
                    purpose,
                    instructorId,
                    clock.millis() + LIFETIME.toMillis());
        });
        return PATH + token;
    }

    public Optional<Invitation> find(String token) {
        return database.read(db -> db.select("""
                SELECT purpose, instructor.* FROM invitation LEFT JOIN instructor ON instructor.id = instructor_id
                WHERE token_digest = ? AND expires_at > ?""", Secrets.digest(token), clock.millis())
                .map((row, context) -> {
                    Purpose purpose = Purpose.valueOf(row.getString("purpose"));
                    return new Invitation(
                            purpose,
                            purpose == Purpose.NEW_PASSWORD
                                    ? Optional.of(Instructors.ROW.map(row, context))
                                    : Optional.empty());
                })
                .findOne());
    }

    /** Uses the link up, or gives nothing if it is spent. A link for a new password ignores the name and address. */
    public Optional<Instructor> accept(String token, String name, String email, String password) {
        if (find(token).isEmpty()) {
            return Optional.empty();
        }
        String hash = Passwords.hash(password);
        return database.write(db -> find(token).map(invitation -> {
            db.execute(
                    "DELETE FROM invitation WHERE token_digest = ? OR purpose = ?",
                    Secrets.digest(token),
                    Purpose.FIRST_ACCOUNT);
            invitation.account().ifPresent(account -> instructors.setPassword(account, hash));
            return invitation
                    .account()
                    .orElseGet(() -> instructors.add(
                            Typed.email("email", email), Typed.required("name", name, "your name"), hash));
        }));
    }
}
