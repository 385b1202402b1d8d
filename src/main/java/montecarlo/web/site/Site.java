package montecarlo.web.site;

import io.javalin.http.Context;
import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where this site is, as its visitors see it. A local path is one without the site's prefix, such as "/labs". */
public final class Site {
    private final String prefix;
    private final @Nullable String origin;
    private final boolean trustProxy;
    private final Assets assets;

    /**
     * @param prefix empty, or a path such as "/lab"
     * @param origin the public scheme and host, or null to take them from each request
     */
    public Site(String prefix, @Nullable String origin, boolean trustProxy, Assets assets) {
        this.prefix = prefix;
        this.origin = origin;
        this.trustProxy = trustProxy;
        this.assets = assets;
    }

    /** For a link, a form or a redirect. */
    public String path(String local) {
        return prefix + local;
    }

    /** The local path that was asked for. */
    public String local(Context ctx) {
        return ctx.path().substring(prefix.length());
    }

    /** For an address that leaves the site, on a slide or in a message. */
    public String absolute(Context ctx, String local) {
        if (origin != null) {
            return origin + path(local);
        }
        String host = forwarded(ctx, "X-Forwarded-Host")
                .or(() -> Optional.ofNullable(ctx.host()))
                .orElseGet(() -> ctx.req().getServerName() + ":" + ctx.port());
        return (isSecure(ctx) ? "https://" : "http://") + host + path(local);
    }

    /** Whether the visitor came over HTTPS, so that cookies can insist on it. */
    public boolean isSecure(Context ctx) {
        return origin != null
                ? origin.startsWith("https:")
                : forwarded(ctx, "X-Forwarded-Proto")
                        .filter("https"::equalsIgnoreCase)
                        .isPresent();
    }

    /** An address that browsers may keep for good, for "/static/css/site.css" or "/webjars/katex/dist/katex.min.js". */
    public String asset(String local) {
        return path(assets.stamped(local));
    }

    /** A whole class may share one. */
    public String clientAddress(Context ctx) {
        return forwarded(ctx, "X-Forwarded-For").orElseGet(() -> ctx.req().getRemoteAddr());
    }

    /** Lets other sites show this response in a frame. */
    public static void allowFraming(Context ctx) {
        SecurityHeaders.allowFraming(ctx);
    }

    /** The proxy's own word is the last in the list. Whatever stands before it came from the visitor. */
    private Optional<String> forwarded(Context ctx, String header) {
        if (!trustProxy) {
            return Optional.empty();
        }
        String list = String.join(",", Collections.list(ctx.req().getHeaders(header)));
        return Optional.of(list.substring(list.lastIndexOf(',') + 1).strip()).filter(last -> !last.isEmpty());
    }
}
