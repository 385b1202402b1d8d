package montecarlo.link;

/** A limit kept a result from being saved. The message is written for the user. */
public final class NotSaved extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        TOO_LARGE,
        TOO_FAST,
        STORE_FULL
    }

    private final Reason reason;

    NotSaved(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
