package montecarlo.sampling;

/** The server has no room for more work just now. The same request should succeed a little later. */
public final class Busy extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Busy() {
        this(
                "The server is running as much as it can. Nothing is wrong with your problem: try again in a few seconds.");
    }

    public Busy(String message) {
        super(message, null, false, false);
    }
}
