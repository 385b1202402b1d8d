package montecarlo.web;

import io.javalin.config.JettyConfig;
import io.javalin.config.SizeUnit;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.util.EnumSet;
import montecarlo.web.site.Visit;
import org.eclipse.jetty.ee10.servlet.FilterHolder;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The port, and how Jetty treats the connections that come to it. */
final class Listener {
    /** A lecture hall connects all at once. */
    private static final int BACKLOG = 1_024;

    /** Besides those that runs may hold: pages, files and health checks must get through while all runs wait. */
    private static final int SPARE_THREADS = 100;

    private static final int HEADER_BYTES = 32 * 1_024;

    /** After runs have been told to stop, the time for their answers to go out. */
    private static final int LAST_ANSWERS_SECONDS = 3;

    private Listener() {}

    static void configure(JettyConfig jetty, Settings settings) {
        ServerSocketChannel channel = bind(settings.host, settings.port);
        QueuedThreadPool threads = new QueuedThreadPool(settings.maxRuns + SPARE_THREADS);
        threads.setName("web");
        jetty.threadPool = threads;
        jetty.modifyServer(server -> {
            server.insertHandler(new GracefulHandler());
            server.setStopTimeout(1_000L * (settings.stopSeconds + LAST_ANSWERS_SECONDS));
        });
        jetty.addConnector((server, http) -> {
            http.setRequestHeaderSize(HEADER_BYTES);
            http.setMaxResponseHeaderSize(4 * HEADER_BYTES);

            return open(new ServerConnector(server, new HttpConnectionFactory(http)), channel);
        });
        jetty.modifyServletContextHandler(handler -> {
            handler.setMaxFormContentSize(Bodies.MAX_BYTES);
            handler.setMaxFormKeys(Bodies.MAX_FIELDS);
            handler.addFilter(new FilterHolder(visits()), "/*", EnumSet.of(DispatcherType.REQUEST));
        });
        jetty.multipartConfig.maxTotalRequestSize(Bodies.MAX_UNENCODED, SizeUnit.BYTES);
        jetty.multipartConfig.maxInMemoryFileSize(Bodies.MAX_UNENCODED, SizeUnit.BYTES);
    }

    private static Filter visits() {
        return (request, response, chain) -> {
            try (Visit ignored = new Visit((HttpServletRequest) request)) {
                chain.doFilter(request, response);
            }
        };
    }

    /** Bound here and not by Jetty, which would report a port in use with a stack trace. */
    private static ServerSocketChannel bind(String host, int port) {
        try {
            InetSocketAddress address = new InetSocketAddress(InetAddress.getByName(host), port);
            ServerSocketChannel channel = ServerSocketChannel.open();
            try {
                return channel.bind(address, BACKLOG);
            } catch (IOException refused) {
                channel.close();
                throw refused;
            }
        } catch (IOException failure) {
            throw new CannotStart("Cannot listen on " + host + " port " + port + ": " + failure.getMessage()
                    + ". Choose another --port or --host.");
        }
    }

    private static ServerConnector open(ServerConnector connector, ServerSocketChannel channel) {
        try {
            connector.open(channel);
            return connector;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
