package montecarlo.web.site;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;

/** The request that this thread is serving, from its first handler to the last byte of its response. */
public final class Visit implements AutoCloseable {
    private static final ThreadLocal<Visit> CURRENT = new ThreadLocal<>();

    private final EndPoint connection;
    private final List<Runnable> atEnd = new ArrayList<>();

    public Visit(HttpServletRequest request) {
        connection = ServletContextRequest.getServletContextRequest(request)
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint();
        CURRENT.set(this);
    }

    static Optional<Visit> current() {
        return Optional.ofNullable(CURRENT.get());
    }

    /** False for the pages that the server asks of itself. */
    public static boolean isFromOutside() {
        return current()
                .filter(visit -> visit.connection.getTransport() instanceof SocketChannel)
                .isPresent();
    }

    void atEnd(Runnable action) {
        atEnd.add(action);
    }

    /**
     * Jetty does not watch a connection while its request is being served. A socket that is ready to read, yet has
     * nothing to give, was closed by the other side. Looking takes no byte from a request that follows this one.
     */
    boolean hasHungUp() {
        if (!(connection.getTransport() instanceof SocketChannel channel)) {
            return false;
        }
        try (Selector selector = Selector.open()) {
            channel.register(selector, SelectionKey.OP_READ);
            return selector.selectNow() > 0 && channel.socket().getInputStream().available() == 0;
        } catch (IOException unusable) {
            return !channel.isOpen() || connection.isInputShutdown();
        }
    }

    @Override
    public void close() {
        CURRENT.remove();
        atEnd.forEach(Runnable::run);
    }
}
