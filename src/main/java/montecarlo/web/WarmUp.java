package montecarlo.web;

import io.javalin.config.RoutesConfig;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import montecarlo.method.Addresses;
import montecarlo.method.Example;
import montecarlo.method.Method;
import montecarlo.method.catalog.Catalog;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Visit;
import org.eclipse.jetty.server.LocalConnector;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Opens the method pages, within the process, while a new server is idle. A JVM is several times slower until it has
 * compiled what it runs, and a class may be the first to come. It ends with the first visitor.
 */
final class WarmUp implements Routes {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);

    private static final int EXAMPLES = 4;

    private final Duration length;
    private final String prefix;
    private volatile boolean over;

    WarmUp(Duration length, String prefix) {
        this.length = length;
        this.prefix = prefix;
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.before(ctx -> {
            if (!over && Visit.isFromOutside() && !ctx.path().equals(prefix + "/health")) {
                end();
            }
        });
    }

    void begin(org.eclipse.jetty.server.Server jetty) {
        if (length.isZero()) {
            return;
        }
        Thread thread = new Thread(
                () -> {
                    LocalConnector connector = new LocalConnector(jetty);
                    try {
                        // The first health check should not have to share the processor.
                        Thread.sleep(1_000);
                        connector.start();
                        int pages = openPages(connector);
                        connector.stop();
                        LOG.info("Warmed up on {} pages", pages);
                    } catch (Exception failure) {
                        LOG.warn("The warm-up failed, so the first pages will be slow", failure);
                    }
                },
                "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    void end() {
        over = true;
    }

    private int openPages(LocalConnector connector) throws Exception {
        long began = System.nanoTime();
        int pages = 0;
        for (int round = 0; !over && System.nanoTime() - began < length.toNanos(); round++) {
            for (int i = 0; i < Catalog.METHODS.size() && !over; i++, pages++) {
                connector.getResponse(
                        "GET " + prefix + (round % 3 == 2 ? "/api/v1" : "") + address(Catalog.METHODS.get(i), round)
                                + " HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: gzip\r\nConnection: close\r\n\r\n");
            }
        }
        return pages;
    }

    /** Several examples and seeds, since compiled code is thrown away when it meets a case that it has not seen. */
    private static String address(Method method, int round) {
        List<Example> examples = Example.of(method);
        Map<String, String> inputs =
                examples.get(round % Math.min(EXAMPLES, examples.size())).seeded(method);
        inputs.replace("seed", Integer.toString(round));
        return Addresses.of(method.id(), inputs);
    }
}
