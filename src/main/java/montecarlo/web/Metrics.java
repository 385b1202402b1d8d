package montecarlo.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import montecarlo.link.Links;
import montecarlo.sampling.Lanes;
import montecarlo.web.site.Routes;

/** Figures for Prometheus. */
final class Metrics implements Routes {
    private static final Duration[] BUCKETS = LongStream.of(10, 50, 250, 1_000, 5_000, 30_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    Metrics(Lanes lanes, Links links) {
        List.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(registry));
        Gauge.builder("mclab.runs", lanes::shortRuns).tag("state", "short").register(registry);
        Gauge.builder("mclab.runs", lanes::longRuns).tag("state", "long").register(registry);
        Gauge.builder("mclab.runs", lanes::waiting).tag("state", "waiting").register(registry);
        Gauge.builder("mclab.links", links::bytesStored).baseUnit("bytes").register(registry);
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.get(
                "/metrics",
                ctx -> ctx.contentType("text/plain; version=0.0.4; charset=utf-8")
                        .result(registry.scrape()));
    }

    void record(Context ctx, float millis) {
        Timer.builder("mclab.requests")
                .tags("route", RequestLog.route(ctx), "status", Integer.toString(ctx.statusCode()))
                .serviceLevelObjectives(BUCKETS)
                .register(registry)
                .record((long) (millis * 1e6), TimeUnit.NANOSECONDS);
    }
}
