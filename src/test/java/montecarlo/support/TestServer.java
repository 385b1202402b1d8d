package montecarlo.support;

import io.javalin.router.Endpoint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import montecarlo.store.Database;
import montecarlo.web.Server;
import montecarlo.web.Settings;
import picocli.CommandLine;

/** The real server on a free port of loopback, with an empty data folder. */
public final class TestServer extends TestClient implements AutoCloseable {
    private final Database database;
    private final Server server;

    private TestServer(Clock clock, String... flags) {
        Settings settings = new Settings();
        new CommandLine(settings)
                .setOverwrittenOptionsAllowed(true)
                .parseArgs(Stream.concat(
                                Stream.of(
                                        "--port=0",
                                        "--request-log=false",
                                        "--warm-up-seconds=0",
                                        "--data=" + newFolder()),
                                Stream.of(flags))
                        .toArray(String[]::new));
        settings.check();
        database = settings.openDatabase();
        server = new Server(settings, database, clock);
    }

    public static TestServer start(String... flags) {
        return start(Clock.systemUTC(), flags);
    }

    public static TestServer start(Clock clock, String... flags) {
        return new TestServer(clock, flags);
    }

    /** One with the default settings, for tests that need no empty store. Do not close it. */
    public static TestServer shared() {
        return Shared.SERVER;
    }

    private static final class Shared {
        static final TestServer SERVER = start();
    }

    public static Path newFolder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target", "test-data")), "server");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public List<Endpoint> routes() {
        return server.routes();
    }

    public Database database() {
        return database;
    }

    @Override
    public int port() {
        return server.port();
    }

    @Override
    public void close() {
        server.close();
        database.close();
    }
}
