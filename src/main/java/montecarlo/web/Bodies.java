package montecarlo.web;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.sampling.Busy;
import montecarlo.web.site.Memory;
import montecarlo.web.site.Routes;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.server.Request;

/** Checks a request's body before any route reads it: its size, room for it in memory, and that it can be read. */
final class Bodies implements Routes {
    /** A table of 5 MB may take three times that once a browser has encoded it. */
    static final int MAX_BYTES = 16_000_000;

    /** What a form may hold once it is decoded: a table, and the other fields. */
    static final int MAX_FORM_TEXT = 6_000_000;

    /** A page may send both the table in its box and the file that replaces it. */
    static final int MAX_UNENCODED = 11_000_000;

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
                admit(ctx, length < 0 ? limit(ctx) : length);
                read(ctx);
                check(ctx);
            }
        });
    }

    private static int limit(Context ctx) {
        return ctx.isMultipartFormData() || ctx.isJson() ? MAX_UNENCODED : MAX_BYTES;
    }

    private void admit(Context ctx, long length) {
        try {
            if (length > limit(ctx)) {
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
            } else {
                ctx.bodyAsBytes();
            }
        } catch (Exception unreadable) {
            boolean overflowed = bytesRead(ctx) > limit(ctx);
            drain(ctx);
            throw overflowed
                    ? tooLarge()
                    : Refusal.of(
                            "The request's body was cut short, or is not what its Content-Type says. Send it again.");
        }
    }

    /** What a route makes of a body takes many times its size, so this much is settled on the raw bytes. */
    private static void check(Context ctx) {
        if (bytesRead(ctx) > limit(ctx)) {
            throw tooLarge();
        }
        if (ctx.isMultipartFormData() || ctx.isJson()) {
            return;
        }
        byte[] form = ctx.bodyAsBytes();
        int fields = 1;
        int decoded = 0;
        for (int at = 0; at < form.length; at += isEscape(form, at) ? 3 : 1) {
            fields += form[at] == '&' ? 1 : 0;
            decoded++;
        }
        if (decoded > MAX_FORM_TEXT) {
            throw tooLarge();
        }
        if (fields > MAX_FIELDS) {
            throw Refusal.of("The form has more than " + Text.count(MAX_FIELDS) + " fields.");
        }
    }

    private static boolean isEscape(byte[] form, int at) {
        return form[at] == '%'
                && at + 2 < form.length
                && HexFormat.isHexDigit(form[at + 1])
                && HexFormat.isHexDigit(form[at + 2]);
    }

    private static long bytesRead(Context ctx) {
        return Request.getContentBytesRead(ServletContextRequest.getServletContextRequest(ctx.req()));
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
        return new ContentTooLargeResponse("The request is too large. A table or a file may have up to 5 MB.");
    }
}
