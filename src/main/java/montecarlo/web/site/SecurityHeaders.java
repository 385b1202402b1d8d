package montecarlo.web.site;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;

/** Pages load only this site's files, run no inline script, and are framed only where they allow it. */
public final class SecurityHeaders implements Routes {
    /** KaTeX places its symbols with style attributes. */
    private static final String POLICY = "default-src 'self'; style-src-attr 'unsafe-inline';"
            + " img-src 'self' data: blob:; font-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'";

    private final Site site;

    public SecurityHeaders(Site site) {
        this.site = site;
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.before(ctx -> {
            ctx.header(Header.CONTENT_SECURITY_POLICY, POLICY + "; frame-ancestors 'none'");
            ctx.header(Header.X_FRAME_OPTIONS, "DENY");
            ctx.header(Header.X_CONTENT_TYPE_OPTIONS, "nosniff");
            // An address holds a user's problem or a link's id, which other sites have no business seeing.
            ctx.header(Header.REFERRER_POLICY, "same-origin");
            ctx.header("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
            if (site.isSecure(ctx)) {
                ctx.header(Header.STRICT_TRANSPORT_SECURITY, "max-age=31536000");
            }
        });
    }

    static void allowFraming(Context ctx) {
        ctx.header(Header.CONTENT_SECURITY_POLICY, POLICY);
        ctx.removeHeader(Header.X_FRAME_OPTIONS);
    }
}
