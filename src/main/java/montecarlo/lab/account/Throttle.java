package montecarlo.lab.account;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import montecarlo.store.Database;

/** Limits guesses at a password. A try is counted before it is checked, so simultaneous ones gain nothing. */
final class Throttle {
    static final int TRIES = 8;
    static final Duration WINDOW = Duration.ofMinutes(15);

    private final Database database;
    private final Clock clock;

    Throttle(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    void count(String subject) {
        String digest = Secrets.digest(subject);
        database.change(db -> {
            long now = clock.millis();
            db.execute("DELETE FROM sign_in_throttle WHERE expires_at <= ?", now);
            Optional<Long> blockedUntil = db.select(
                            "SELECT expires_at FROM sign_in_throttle WHERE subject_digest = ? AND tries >= ?",
                            digest,
                            TRIES)
                    .mapTo(Long.class)
                    .findOne();
            if (blockedUntil.isPresent()) {
                throw new Throttled(Duration.ofMillis(blockedUntil.get() - now));
            }
            db.execute("""
                    INSERT INTO sign_in_throttle (subject_digest, tries, expires_at) VALUES (?, 1, ?)
                    ON CONFLICT (subject_digest) DO UPDATE SET tries = sign_in_throttle.tries + 1""", digest, now + WINDOW.toMillis());
        });
    }

    void forgive(String subject) {
        database.change(
                db -> db.execute("DELETE FROM sign_in_throttle WHERE subject_digest = ?", Secrets.digest(subject)));
    }
}
