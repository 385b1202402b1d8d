package montecarlo.web;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.json.JavalinJackson;
import io.javalin.router.Endpoint;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import montecarlo.base.Budget;
import montecarlo.link.Links;
import montecarlo.method.Json;
import montecarlo.sampling.Engine;
import montecarlo.sampling.Lanes;
import montecarlo.store.Database;
import montecarlo.web.link.Sharing;
import montecarlo.web.site.Assets;
import montecarlo.web.site.Memory;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Runner;
import montecarlo.web.site.SecurityHeaders;
import montecarlo.web.site.Site;
import montecarlo.web.site.Visit;

/** The running site. */
public final class Server implements AutoCloseable {
    /** What nginx logs for a visitor who left before the answer. */
    private static final int VISITOR_LEFT = 499;

    private final Settings settings;
    private final Engine engine;
    private final Lanes lanes;
    private final Runner runner;
    private final WarmUp warmUp;
    private final Javalin javalin;

    /** Starts listening. The caller closes the database, after the server. */
    public Server(Settings settings, Database database, Clock clock) {
        this.settings = settings;
        engine = new Engine(settings.threads);
        lanes = new Lanes(settings.laneLimits());
        runner = new Runner(engine, lanes, settings.maxWork, Duration.ofSeconds(settings.maxSeconds));
        warmUp = new WarmUp(Duration.ofSeconds(settings.warmUpSeconds), settings.prefix(), clock);
        javalin = Javalin.start(config -> {
            configure(config);
            route(config, database, clock);
        });
        warmUp.begin(javalin.jettyServer().server());
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.router.contextPath = settings.prefix().isEmpty() ? "/" : settings.prefix();
        config.http.maxRequestSize = Bodies.MAX_BYTES;
        // The quickest level: under a class, the processor is scarcer than the network.
        config.http.compressionStrategy =
                new io.javalin.compression.CompressionStrategy(null, new io.javalin.compression.Gzip(1));
        config.jsonMapper(new JavalinJackson(Json.MAPPER, false));
        Listener.configure(config.jetty, settings);
    }

    private void route(JavalinConfig config, Database database, Clock clock) {
        Assets assets = new Assets();
        Site site = new Site(settings.prefix(), settings.origin(), settings.trustProxy, assets);
        Memory memory = new Memory(
                Runtime.getRuntime().maxMemory(), settings.laneLimits().patience());
        Links links = new Links(database, settings.linkLimits(), clock);
        Optional<Metrics> metrics = settings.metrics ? Optional.of(new Metrics(lanes, links)) : Optional.empty();

        config.routes.exception(Budget.Stopped.class, (stopped, ctx) -> ctx.status(VISITOR_LEFT));
        // Compression is a twelfth of a page's cost, which a server that has fallen behind cannot spare.
        config.routes.after(ctx -> {
            if (lanes.isBehind()) {
                ctx.disableCompression();
            }
        });
        List<Routes> parts = new ArrayList<>(List.of(new SecurityHeaders(site), warmUp, new Bodies(memory), assets));
        metrics.ifPresent(parts::add);
        parts.addAll(AllRoutes.list(site, runner, database, clock, new Sharing(links, site, runner, memory)));
        parts.forEach(part -> part.register(config.routes));
        config.requestLogger.http((ctx, millis) -> {
            if (!Visit.isFromOutside()) {
                return;
            }
            metrics.ifPresent(kept -> kept.record(ctx, millis));
            if (settings.requestLog) {
                RequestLog.write(ctx, millis);
            }
        });
    }

    /** Every route that answers requests. */
    public List<Endpoint> routes() {
        return javalin.unsafe.internalRouter.allHttpHandlers().stream()
                .map(parsed -> parsed.endpoint)
                .filter(endpoint -> endpoint.method.isHttpMethod())
                .toList();
    }

    public int port() {
        return javalin.port();
    }

    /** Takes no new requests, and waits a while for those in hand. */
    @Override
    public void close() {
        warmUp.end();
        runner.closeAfter(Duration.ofSeconds(settings.stopSeconds));
        try {
            javalin.stop();
        } finally {
            engine.close();
        }
    }
}
