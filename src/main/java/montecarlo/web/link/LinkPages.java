package montecarlo.web.link;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.link.NotSaved;
import montecarlo.link.SavedLink;
import montecarlo.method.Method;
import montecarlo.method.Result;
import montecarlo.method.catalog.Catalog;
import montecarlo.sampling.Busy;
import montecarlo.web.method.Submitted;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Site;
import montecarlo.web.view.Form;
import montecarlo.web.view.Problems;
import montecarlo.web.view.ResultView;
import montecarlo.web.view.Views;

/** The Share button's target, and the pages of a saved link. */
public final class LinkPages implements Routes {
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH).withZone(ZoneOffset.UTC);

    private final Sharing sharing;
    private final Site site;
    private final Views views;

    public LinkPages(Sharing sharing, Site site, Views views) {
        this.sharing = sharing;
        this.site = site;
        this.views = views;
    }

    @Override
    public void register(RoutesConfig routes) {
        for (Method method : Catalog.METHODS) {
            routes.post("/r/new/" + method.id(), context -> share(context, method));
        }
        routes.get("/r/{id}", context -> show(context, "links/saved"));
        routes.get("/r/{id}/slide", context -> show(context, "links/slide"));
        routes.get("/r/{id}/qr.svg", context -> {
            String svg = sharing.open(context, link -> QrCode.svg(site.absolute(context, link.path())));
            context.contentType("image/svg+xml").result(svg);
        });
    }

    private void share(Context context, Method method) {
        Map<String, String> typed = Submitted.read(context);
        try {
            context.redirect(site.path(SavedLink.pathOf(sharing.save(context, method, typed))), HttpStatus.SEE_OTHER);
        } catch (NotSaved refused) {
            handBack(context.status(Sharing.statusFor(refused, context)), method, typed, refused);
        } catch (Busy busy) {
            Problems.askToRetry(context);
            handBack(context.status(HttpStatus.SERVICE_UNAVAILABLE), method, typed, busy);
        } catch (Refusal refusal) {
            handBack(context.status(HttpStatus.BAD_REQUEST), method, typed, refusal);
        }
    }

    /** The page keeps the inputs, which may exist nowhere else if they were too long for an address. */
    private void handBack(Context context, Method method, Map<String, String> typed, RuntimeException why) {
        typed.replaceAll((name, text) -> Form.echo(text));
        views.render(
                context,
                "links/not-saved",
                Map.of("method", method, "typed", typed, "why", String.valueOf(why.getMessage())));
    }

    private void show(Context context, String template) {
        boolean embed = "1".equals(context.queryParam("embed"));
        if (embed) {
            Site.allowFraming(context);
        }
        String html = sharing.open(context, link -> views.html(template, model(context, link, embed)));
        context.contentType("text/html; charset=utf-8").result(html);
    }

    private Map<String, Object> model(Context context, SavedLink link, boolean embed) {
        Result result = link.result();
        Preview preview = Preview.of(result);
        return Map.of(
                "view", new ResultView(result),
                "preview", preview,
                "description", preview.description(),
                "path", site.path(link.path()),
                "address", site.absolute(context, link.path()),
                "savedOn", DAY.format(link.savedAt()),
                "embed", embed);
    }
}
