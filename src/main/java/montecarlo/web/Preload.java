package montecarlo.web;

import com.github.benmanes.caffeine.cache.Caffeine;
import io.javalin.Javalin;
import java.util.concurrent.CompletableFuture;
import montecarlo.method.Example;
import montecarlo.method.catalog.Catalog;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.ServerConnector;
import org.slf4j.LoggerFactory;
import org.thymeleaf.TemplateEngine;

/** Starting is mostly loading classes. What needs no database is loaded on a second core while the database opens. */
public final class Preload {
    private Preload() {}

    public static CompletableFuture<Void> begin() {
        // SLF4J complains if a second thread logs while the first is setting it up.
        LoggerFactory.getILoggerFactory();
        return CompletableFuture.runAsync(() -> {
            Javalin.create();
            new ServerConnector(new org.eclipse.jetty.server.Server())
                    .getServer()
                    .setHandler(new ServletContextHandler());
            Catalog.METHODS.forEach(Example::of);
            new TemplateEngine();
            Caffeine.newBuilder().maximumSize(1).build().cleanUp();
        });
    }
}
