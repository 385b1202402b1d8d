package montecarlo.store;

/** The store cannot be opened, copied or restored. The message is one line for whoever runs the server. */
public final class StoreFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StoreFailure(String message) {
        super(message);
    }

    StoreFailure(String what, Throwable cause) {
        super(what + ": " + reason(cause), cause);
    }

    static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null && !(failure instanceof java.sql.SQLException)) {
            return reason(cause);
        }
        if (failure instanceof java.nio.file.AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof java.nio.file.FileAlreadyExistsException) {
            return "a file is in the way";
        }
        if (failure instanceof java.nio.file.NoSuchFileException) {
            return "no such file or folder";
        }
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("no reason given");
    }
}
