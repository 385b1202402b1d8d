package montecarlo.web.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.link.NotSaved;
import montecarlo.link.SavedLink;
import montecarlo.method.Method;
import montecarlo.method.catalog.Catalog;
import montecarlo.web.method.Submitted;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Site;
import montecarlo.web.view.Problems;

/** Saved links as JSON. */
public final class LinkApi implements Routes {
    private static final String SHAPE =
            "Send one JSON object, such as {\"method\": \"normal\", \"inputs\": {\"n\": 1000}}.";

    private final Sharing sharing;
    private final Site site;
    private final Problems problems;

    private record Created(String id, String link, String url) {}

    public LinkApi(Sharing sharing, Site site, Problems problems) {
        this.sharing = sharing;
        this.site = site;
        this.problems = problems;
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.post("/api/v1/links", this::save);
        routes.get(
                "/api/v1/links/{id}",
                context -> context.contentType("application/json")
                        .result(sharing.<byte[]>open(
                                context, link -> link.json().getBytes(UTF_8))));
    }

    private void save(Context context) {
        JsonNode request = request(context);
        Method method = method(request.path("method").asText(""));
        Map<String, String> typed = Refusal.blaming("inputs", () -> Submitted.fromJson(request.path("inputs")));
        try {
            String id = sharing.save(context, method, typed);
            String link = SavedLink.pathOf(id);
            context.status(HttpStatus.CREATED)
                    .header(Header.LOCATION, site.path(link))
                    .json(new Created(id, link, site.absolute(context, link)));
        } catch (NotSaved refused) {
            problems.answer(context, Sharing.statusFor(refused, context), String.valueOf(refused.getMessage()));
        }
    }

    private static JsonNode request(Context context) {
        String body = context.isMultipartFormData() ? "" : new String(context.bodyAsBytes(), UTF_8);
        JsonNode request = Submitted.parse(body.startsWith("\uFEFF") ? body.substring(1) : body);
        if (!request.isObject()) {
            throw Refusal.of(SHAPE);
        }
        request.fieldNames().forEachRemaining(name -> {
            if (!name.equals("method") && !name.equals("inputs")) {
                throw Refusal.of(name, "A link has only a method and its inputs. " + SHAPE);
            }
        });
        return request;
    }

    private static Method method(String id) {
        return Catalog.named(id)
                .orElseThrow(() -> Refusal.of(
                        "method",
                        "Name one of the methods: "
                                + Text.list(
                                        Catalog.METHODS.stream().map(Method::id).toList()) + "."));
    }
}
