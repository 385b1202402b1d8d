package montecarlo.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import montecarlo.store.Database;
import montecarlo.web.site.Routes;

/** Tells a supervisor or a load balancer whether this instance can serve. */
final class Health implements Routes {
    private final Database database;

    Health(Database database) {
        this.database = database;
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.get("/health", this::answer);
        routes.head("/health", this::answer);
    }

    private void answer(Context ctx) {
        ctx.header(Header.CACHE_CONTROL, "no-store");
        if (database.answers()) {
            ctx.result("ok\n");
        } else {
            ctx.status(HttpStatus.SERVICE_UNAVAILABLE).result("The database does not answer.\n");
        }
    }
}
