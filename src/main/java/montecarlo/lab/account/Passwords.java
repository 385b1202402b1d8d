package montecarlo.lab.account;

import com.password4j.Argon2Function;
import com.password4j.Password;
import com.password4j.types.Argon2;
import java.text.Normalizer;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import montecarlo.base.Refusal;

/** Argon2id, at 19 MiB and two passes. A stored hash names its own settings, so these can be raised later. */
final class Passwords {
    private static final int MIN_LENGTH = 10;
    private static final int MAX_LENGTH = 200;
    private static final int MIN_DIFFERENT = 4;
    private static final int SALT_BYTES = 16;
    private static final Argon2Function ARGON2ID = Argon2Function.getInstance(19 * 1024, 2, 1, 32, Argon2.ID);

    /** One hash at a time, so that a crowd at the sign-in page can take neither the heap nor every processor. */
    private static final Semaphore TURN = new Semaphore(1, true);

    private static final int MAX_WAITING = 20;

    private Passwords() {}

    static String hash(String password) {
        if (password.length() < MIN_LENGTH || password.length() > MAX_LENGTH) {
            throw Refusal.of(
                    "password",
                    "A password needs from " + MIN_LENGTH + " to " + MAX_LENGTH
                            + " characters. A few unrelated words make a good one.");
        }
        if (password.chars().distinct().count() < MIN_DIFFERENT) {
            throw Refusal.of("password", "That is too easy to guess. A few unrelated words make a good password.");
        }
        return inTurn(() -> Password.hash(normal(password))
                .addRandomSalt(SALT_BYTES)
                .with(ARGON2ID)
                .getResult());
    }

    /** Takes as long when there is no account, so that the delay does not tell who has one. */
    static boolean matches(String password, Optional<String> hash) {
        if (password.isEmpty() || password.length() > MAX_LENGTH) {
            return false;
        }
        return inTurn(() -> {
            if (hash.isEmpty()) {
                Password.hash(password).addRandomSalt(SALT_BYTES).with(ARGON2ID);
                return false;
            }
            return Password.check(normal(password), hash.get()).with(Argon2Function.getInstanceFromHash(hash.get()));
        });
    }

    /** Keyboards differ in how they compose accents. */
    private static String normal(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }

    private static <T> T inTurn(Supplier<T> work) {
        if (TURN.getQueueLength() >= MAX_WAITING) {
            throw Refusal.of("password", "Many people are signing in just now. Try again in a moment.");
        }
        TURN.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            TURN.release();
        }
    }
}
