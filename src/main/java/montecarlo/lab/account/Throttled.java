package montecarlo.lab.account;

import java.time.Duration;

/** There have been too many wrong passwords. The message is written for the user. */
public final class Throttled extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Duration remaining;

    Throttled(Duration remaining) {
        super(null, null, false, false);
        this.remaining = remaining;
    }

    public Duration remaining() {
        return remaining;
    }

    @Override
    public String getMessage() {
        long minutes = remaining.minusMillis(1).toMinutes() + 1;
        return "Too many wrong passwords. Try again in " + (minutes == 1 ? "a minute" : minutes + " minutes")
                + ", or from a browser in which you have signed in before.";
    }
}
