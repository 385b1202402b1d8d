package montecarlo.web.site;

import io.javalin.config.RoutesConfig;

/** One part of the site. Paths are local: the server adds its prefix. */
@FunctionalInterface
public interface Routes {
    void register(RoutesConfig routes);
}
