package montecarlo.web.method;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import montecarlo.method.Example;
import montecarlo.method.Method;
import montecarlo.method.Report;
import montecarlo.method.catalog.Catalog;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Runner;
import montecarlo.web.site.Site;
import montecarlo.web.view.Views;

/** The home page, and the page, picture and API of every method. */
public final class MethodRoutes implements Routes {
    private final Site site;
    private final Views views;
    private final Runner runner;
    private final Map<String, String> pictures = new ConcurrentHashMap<>();

    public MethodRoutes(Site site, Views views, Runner runner) {
        this.site = site;
        this.views = views;
        this.runner = runner;
    }

    @Override
    public void register(RoutesConfig routes) {
        Map<String, List<MethodPage.Shortcut>> examples = Catalog.METHODS.stream()
                .collect(Collectors.toMap(Method::id, method -> MethodPage.shortcuts(method, site)));
        routes.get("/", context -> views.render(context, "home", Map.of("examples", examples)));
        routes.get(
                "/api/v1/openapi.json",
                context -> ApiRoutes.json(
                        context,
                        OpenApi.describe(
                                Catalog.METHODS, site.absolute(context, "/").replaceFirst("/$", ""))));
        for (Method method : Catalog.METHODS) {
            new PageRoutes(method, site, views, runner).register(routes);
            new ApiRoutes(method, runner).register(routes);
            routes.get("/" + method.id() + "/picture.svg", context -> {
                String picture = pictures.computeIfAbsent(method.id(), id -> draw(method));
                context.contentType("image/svg+xml")
                        .header("Cache-Control", "public, max-age=3600")
                        .result(picture);
            });
        }
    }

    private String draw(Method method) {
        Map<String, String> inputs = Example.of(method).get(0).seeded(method);
        return Thumbnail.of(runner.run(compute -> Report.run(method, inputs, compute))
                .charts()
                .get(0));
    }
}
