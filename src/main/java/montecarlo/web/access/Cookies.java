package montecarlo.web.access;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.time.Duration;
import montecarlo.lab.account.Secrets;
import montecarlo.web.site.Site;

/** Cookies that no script can read and that no other site's form can send. */
public final class Cookies {
    private static final int UNTIL_BROWSER_CLOSES = -1;

    private final Site site;

    public Cookies(Site site) {
        this.site = site;
    }

    /** What the browser will hold once it has this response, or empty. */
    public String get(Context ctx, String name) {
        String justSet = ctx.attribute("cookie " + name);
        return justSet != null ? justSet : requireNonNullElse(ctx.cookie(name), "");
    }

    /** Gives the browser a random value first, if it has none. */
    public String secret(Context ctx, String name) {
        if (get(ctx, name).isEmpty()) {
            set(ctx, name, Secrets.token());
        }
        return get(ctx, name);
    }

    public void set(Context ctx, String name, String value) {
        write(ctx, name, value, UNTIL_BROWSER_CLOSES);
    }

    public void keep(Context ctx, String name, String value, Duration lifetime) {
        write(ctx, name, value, (int) lifetime.toSeconds());
    }

    public void clear(Context ctx, String name) {
        write(ctx, name, "", 0);
    }

    private void write(Context ctx, String name, String value, int seconds) {
        ctx.attribute("cookie " + name, value);
        ctx.cookie(new Cookie(name, value, site.path("/"), seconds, site.isSecure(ctx), true, null, SameSite.LAX));
    }
}
