package montecarlo.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.text.Normalizer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.lab.account.Secrets;
import montecarlo.lab.account.Throttled;
import montecarlo.web.site.Site;
import montecarlo.web.view.Views;

/** Renders private pages, with the message of the form that led to them or the faults of one that was refused. */
public final class Pages {
    private static final String MESSAGE = "mclab_message";
    private static final Duration MESSAGE_LIFETIME = Duration.ofMinutes(1);

    /** Browsers drop a cookie of over 4,096 bytes. */
    private static final int MESSAGE_BYTES = 2_000;

    private final Site site;
    private final Views views;
    private final Cookies cookies;

    public Pages(Site site, Views views) {
        this.site = site;
        this.views = views;
        this.cookies = new Cookies(site);
    }

    public void render(Context ctx, String template, Map<String, ?> model) {
        Map<String, Object> all = new HashMap<>(model);
        all.put("refused", requireNonNullElse(ctx.<Refused>attribute(Refused.class.getName()), Refused.NONE));
        all.put("message", takeMessage(ctx));
        all.put("once", Secrets.token());
        all.put("here", site.local(ctx));
        views.render(keptNowhere(ctx), template, all);
    }

    /** A shared computer's Back button must not show the last user's marks. */
    private static Context keptNowhere(Context ctx) {
        return ctx.header(Header.CACHE_CONTROL, "no-store").header("X-Robots-Tag", "noindex");
    }

    /** Does what a form asks. If that is refused, shows the form's page again with what was typed. */
    public Handler form(Handler action, Handler page) {
        return ctx -> {
            try {
                action.handle(ctx);
            } catch (Refusal refusal) {
                refuse(ctx.status(HttpStatus.BAD_REQUEST), refusal);
                page.handle(ctx);
            } catch (Throttled throttled) {
                refuse(ctx, throttled);
                page.handle(ctx);
            }
        };
    }

    /** The page that is rendered next shows these faults. */
    public void refuse(Context ctx, Refusal refusal) {
        ctx.attribute(Refused.class.getName(), new Refused(site.local(ctx), ctx.formParamMap(), refusal.faults()));
    }

    void refuse(Context ctx, Throttled throttled) {
        ctx.status(HttpStatus.TOO_MANY_REQUESTS)
                .header(Header.RETRY_AFTER, Long.toString(throttled.remaining().toSeconds() + 1));
        refuse(ctx, Refusal.of(throttled.getMessage()));
    }

    public void goTo(Context ctx, String local) {
        keptNowhere(ctx).redirect(site.path(local), HttpStatus.SEE_OTHER);
    }

    /** The message travels in a cookie, since another instance may serve the next page. */
    public void goTo(Context ctx, String local, String message) {
        byte[] bytes = message.getBytes(UTF_8);
        byte[] fitting = Arrays.copyOf(bytes, Math.min(bytes.length, MESSAGE_BYTES));
        cookies.keep(ctx, MESSAGE, HexFormat.of().formatHex(fitting), MESSAGE_LIFETIME);
        goTo(ctx, local);
    }

    private String takeMessage(Context ctx) {
        String encoded = cookies.get(ctx, MESSAGE);
        if (encoded.isEmpty()) {
            return "";
        }
        cookies.clear(ctx, MESSAGE);
        return encoded.matches("(?:[0-9a-f]{2})++") ? new String(HexFormat.of().parseHex(encoded), UTF_8) : "";
    }

    /** Sends text as a file, named after a title. */
    public static void download(Context ctx, String title, String extension, String type, String text) {
        String name = Normalizer.normalize(title, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        keptNowhere(ctx)
                .header(
                        Header.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + (name.isEmpty() ? "lab" : name) + "." + extension + "\"")
                .contentType(type + "; charset=utf-8")
                .result(text.getBytes(UTF_8));
    }
}
