package montecarlo.web.method;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import montecarlo.base.Refusal;
import montecarlo.method.Draws;
import montecarlo.sampling.Busy;
import org.apache.commons.csv.CSVFormat;

/** Streams draws as CSV, each number in the fewest digits that read back exactly. */
final class DrawsCsv {
    /** Nothing is sent until this much is ready, so that a fault in the first draws still gets a proper answer. */
    private static final int BATCH = 1 << 18;

    private final Context context;
    private final StringBuilder pending = new StringBuilder();

    private DrawsCsv(Context context) {
        this.context = context;
    }

    static void send(Draws draws, Context context, String fileName) {
        context.contentType("text/csv; charset=utf-8")
                .header("Content-Disposition", "attachment; filename=\"" + fileName + "\"");
        DrawsCsv csv = new DrawsCsv(context);
        csv.pending.append(CSVFormat.RFC4180.format(draws.columns().toArray())).append("\r\n");
        try {
            draws.source().forEach(csv::add);
            csv.flush();
        } catch (UncheckedIOException readerHasGone) {
            context.status(499);
        } catch (Refusal | Busy stopped) {
            // Once rows have gone out, only a broken connection can say that the file is not whole.
            if (context.res().isCommitted()) {
                org.eclipse.jetty.ee10.servlet.ServletContextRequest.getServletContextRequest(context.req())
                        .getServletChannel()
                        .abort(stopped);
            }
            throw stopped;
        }
    }

    private void add(List<? extends Number> row) {
        for (int column = 0; column < row.size(); column++) {
            pending.append(column > 0 ? "," : "").append(text(row.get(column)));
        }
        pending.append("\r\n");
        if (pending.length() > BATCH) {
            flush();
        }
    }

    private static String text(Number number) {
        if (!(number instanceof Double boxed)) {
            return number.toString();
        }
        double value = boxed;
        if (Double.isInfinite(value)) {
            return value > 0 ? "Inf" : "-Inf";
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }

    private void flush() {
        try {
            context.outputStream().write(pending.toString().getBytes(UTF_8));
            pending.setLength(0);
        } catch (IOException gone) {
            throw new UncheckedIOException(gone);
        }
    }
}
