package montecarlo.web;

/** The settings or the machine keep the server from starting. The message is one line for whoever runs it. */
public final class CannotStart extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CannotStart(String message) {
        super(message, null, false, false);
    }
}
