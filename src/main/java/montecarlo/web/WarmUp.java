package montecarlo.web;

import io.javalin.config.RoutesConfig;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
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
 * compiled what it runs, and a class may be the first to come. A visitor pauses it.
 */
final class WarmUp implements Routes {
    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);

    /** A visitor who has asked for nothing in this long is taken to have left. */
    private static final Duration QUIET = Duration.ofSeconds(30);

    private static final int NAP_MILLIS = 100;
    private static final int EXAMPLES = 3;

    /** Opens one local address. */
    interface Browser {
        void open(String address) throws Exception;
    }

    private final Duration length;
    private final String prefix;
    private final Clock clock;
    private volatile Instant pausedUntil = Instant.MIN;
    private volatile boolean over;

    WarmUp(Duration length, String prefix, Clock clock) {
        this.length = length;
        this.prefix = prefix;
        this.clock = clock;
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.before(ctx -> {
            if (!over && Visit.isFromOutside() && !ctx.path().equals(prefix + "/health")) {
                pause();
            }
        });
    }

    void begin(org.eclipse.jetty.server.Server jetty) {
        if (length.isZero()) {
            return;
        }
        Thread thread = new Thread(() -> warm(jetty), "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private void warm(org.eclipse.jetty.server.Server jetty) {
        try {
            // The first health check should not have to share the processor.
            Thread.sleep(1_000);
            LocalConnector connector = new LocalConnector(jetty);
            connector.start();
            int pages = openPages(address -> connector.getResponse("GET " + prefix + address
                    + " HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: gzip\r\nConnection: close\r\n\r\n"));
            connector.stop();
            LOG.info("Warmed up on {} pages", pages);
        } catch (Exception failure) {
            if (!over) {
                LOG.warn("The warm-up failed, so the first pages will be slow", failure);
            }
        }
        end();
    }

    void pause() {
        pausedUntil = clock.instant().plus(QUIET);
    }

    void end() {
        over = true;
    }

    /** Returns how many it opened. Pauses do not count toward the length. */
    int openPages(Browser browser) throws Exception {
        Duration spent = Duration.ZERO;
        int pages = 0;
        while (!over && spent.compareTo(length) < 0) {
            Instant now = clock.instant();
            if (now.isBefore(pausedUntil)) {
                Thread.sleep(NAP_MILLIS);
            } else {
                browser.open(address(pages++));
                spent = spent.plus(Duration.between(now, clock.instant()));
            }
        }
        return pages;
    }

    /** Several examples and seeds, since compiled code is thrown away when it meets a case that it has not seen. */
    private static String address(int page) {
        Method method = Catalog.METHODS.get(page % Catalog.METHODS.size());
        int round = page / Catalog.METHODS.size();
        List<Example> examples = Example.of(method);
        Map<String, String> inputs =
                examples.get(round % Math.min(EXAMPLES, examples.size())).seeded(method);
        inputs.replace("seed", Integer.toString(round));
        // What is compiled depends on how often code is called, so many small runs do more than a few large ones.
        inputs.put("n", round % 5 == 0 ? "10000" : "2000");
        return (round % 4 == 3 ? "/api/v1" : "") + Addresses.of(method.id(), inputs);
    }
}
