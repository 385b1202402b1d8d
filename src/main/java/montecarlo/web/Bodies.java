package montecarlo.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.sampling.Busy;
import montecarlo.web.site.Memory;
import montecarlo.web.site.Routes;

/** Checks a request's body before any route reads it: its size, room for it in memory, and that it can be read. */
final class Bodies implements Routes {
    /** A table of 5 MB may take three times that once a browser has encoded it. */
    static final int MAX_BYTES = 16_000_000;

    static final int MAX_FIELDS = 5_000;

    private static final long DRAIN_NANOS = 5_000_000_000L;

    private final Memory memory;

    Bodies(Memory memory) {
        this.memory = memory;
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.before(ctx -> {
            long length = ctx.req().getContentLengthLong();
            if (length > 0 || ctx.header(Header.TRANSFER_ENCODING) != null) {
                admit(ctx, length < 0 ? MAX_BYTES : length);
                read(ctx);
            }
        });
    }

    private void admit(Context ctx, long length) {
        try {
            if (length > MAX_BYTES) {
                throw tooLarge();
            }
            memory.reserve(length);
        } catch (ContentTooLargeResponse | Busy refused) {
            if (ctx.header(Header.EXPECT) == null) {
                drain(ctx);
            }
            throw refused;
        }
    }

    private static void read(Context ctx) {
        try {
            Charset.forName(requireNonNullElse(ctx.characterEncoding(), "UTF-8"));
            if (ctx.isMultipartFormData()) {
                ctx.uploadedFiles();
            } else if (fields(ctx.bodyAsBytes()) > MAX_FIELDS && !ctx.isJson()) {
                throw Refusal.of("The form has more than " + Text.count(MAX_FIELDS) + " fields.");
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (Exception unreadable) {
            boolean overflowed = org.eclipse.jetty.server.Request.getContentBytesRead(
                            org.eclipse.jetty.ee10.servlet.ServletContextRequest.getServletContextRequest(ctx.req()))
                    > MAX_BYTES;
            drain(ctx);
            throw overflowed
                    ? tooLarge()
                    : Refusal.of(
                            "The request's body was cut short, or is not what its Content-Type says. Send it again.");
        }
    }

    private static int fields(byte[] form) {
        int fields = 1;
        for (byte character : form) {
            fields += character == '&' ? 1 : 0;
        }
        return fields;
    }

    /** Browsers send all of a body before they look at the answer, and would show only a broken connection. */
    private static void drain(Context ctx) {
        long began = System.nanoTime();
        byte[] discarded = new byte[16_384];
        try {
            InputStream body = ctx.req().getInputStream();
            while (body.read(discarded) >= 0 && System.nanoTime() - began < DRAIN_NANOS) {
                // Reading is all that is needed.
            }
        } catch (IOException | RuntimeException gone) {
            ctx.header(Header.CONNECTION, "close");
        }
    }

    private static ContentTooLargeResponse tooLarge() {
        return new ContentTooLargeResponse(
                "A request may hold at most " + MAX_BYTES / 1_000_000 + " MB. Send less data.");
    }
}
