package montecarlo.web.method;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import montecarlo.base.Budget;
import montecarlo.method.Json;

/**
 * Tells a page's script how far its run has come, a line of JSON at a time, and last of all gives it the new page. A
 * line that cannot be written means that the reader has gone, and that stops the run.
 */
final class ProgressStream implements Budget.Watcher {
    private static final String TYPE = "application/x-ndjson";

    private final Context context;
    private volatile boolean begun;

    private ProgressStream(Context context) {
        this.context = context;
    }

    static Optional<ProgressStream> ifAskedFor(Context context) {
        return TYPE.equals(context.header("Accept")) ? Optional.of(new ProgressStream(context)) : Optional.empty();
    }

    @Override
    public boolean stillWanted(double fractionDone) {
        if (!begun) {
            begun = true;
            // The second header asks nginx to pass each line on at once.
            context.contentType(TYPE).header("X-Accel-Buffering", "no");
        }
        return send(Map.of("progress", fractionDone));
    }

    void finish(int status, String html) {
        Map<String, Object> last = Map.of("status", status, "html", html);
        if (begun) {
            send(last);
        } else {
            // A refusal is an ordinary answer here, and a browser would log any other status as an error.
            context.status(status == 400 ? 200 : status).contentType(TYPE).result(line(last));
        }
    }

    private boolean send(Map<String, Object> message) {
        try {
            context.res().getOutputStream().write(line(message));
            context.res().flushBuffer();
            return true;
        } catch (IOException gone) {
            return false;
        }
    }

    private static byte[] line(Map<String, Object> message) {
        return (Json.write(message) + "\n").getBytes(UTF_8);
    }
}
