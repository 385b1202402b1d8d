package montecarlo.web;

import io.javalin.http.Context;
import io.javalin.router.Endpoint;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A line for each request. It gives the route's pattern, since an address may hold a link's id, a token or a problem. */
final class RequestLog {
    private static final Logger LOG = LoggerFactory.getLogger(RequestLog.class);

    private RequestLog() {}

    static void write(Context ctx, float millis) {
        String route = route(ctx);
        if (!route.endsWith(" /health") || ctx.statusCode() != 200) {
            LOG.info("{} {} {} ms", route, ctx.statusCode(), Math.round(millis));
        }
    }

    /** Such as "GET /r/{id}". Nothing in it was typed by a visitor. */
    static String route(Context ctx) {
        Endpoint endpoint = ctx.endpoints().matchedHttpEndpoint();
        return endpoint == null ? "(no route)" : endpoint.method.name() + " " + endpoint.path;
    }
}
