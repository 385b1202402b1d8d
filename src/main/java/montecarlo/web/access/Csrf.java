package montecarlo.web.access;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.Header;
import montecarlo.lab.account.Secrets;
import montecarlo.web.site.Site;

/** Tells this site's own forms from forged ones, by a token derived from a secret in the browser's cookie. */
public final class Csrf {
    public static final String FIELD = "_csrf";

    private Csrf() {}

    public static String token(String cookieSecret) {
        return Secrets.tokenFrom("csrf", cookieSecret);
    }

    /**
     * Whether the form carries the token. If not, it may just be older than the cookie, and can be offered to its owner
     * again. One that the browser says came from another site is refused outright.
     */
    public static boolean passes(Context ctx, Site site, String cookieSecret) {
        boolean passes = !cookieSecret.isEmpty() && Secrets.same(Posted.text(ctx, FIELD), token(cookieSecret));
        String fetchedFrom = ctx.header("Sec-Fetch-Site");
        boolean foreign = fetchedFrom == null
                ? !passes && hasForeignOrigin(ctx, site)
                : !fetchedFrom.equals("same-origin") && !fetchedFrom.equals("none");
        if (foreign) {
            throw new ForbiddenResponse("This form was sent from another site, so nothing was done.");
        }
        return passes;
    }

    /** For plain HTTP, over which browsers send no Sec-Fetch-Site. */
    private static boolean hasForeignOrigin(Context ctx, Site site) {
        String origin = ctx.header(Header.ORIGIN);
        return origin != null
                && !origin.endsWith("//" + ctx.host())
                && !site.absolute(ctx, "/").startsWith(origin + "/");
    }
}
