package montecarlo.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The server in a JVM of its own, started from the command line, for what a thread cannot show: signals and a small heap. */
public final class ServerProcess extends TestClient implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("ready on port (\\d+):");
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Path log;
    private final Process process;
    private final int port;

    private ServerProcess(List<String> command) throws IOException {
        log = TestServer.newFolder().resolve("log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        Await.until(PATIENCE, () -> READY.matcher(log()).find() || !process.isAlive());
        Matcher ready = READY.matcher(log());
        if (!ready.find()) {
            throw new IllegalStateException("The server did not start: " + log());
        }
        port = Integer.parseInt(ready.group(1));
    }

    /** With a heap of 256 MB, on a free port. Give it a --data or a --database. */
    public static ServerProcess start(String... flags) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                "montecarlo.Main",
                "--port=0"));
        command.addAll(List.of(flags));
        try {
            return new ServerProcess(command);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public int port() {
        return port;
    }

    /** All that it has printed. */
    public String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public Duration processorTime() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    /** Sends SIGTERM, and waits for the end. */
    public void stop() {
        process.destroy();
        Await.until(PATIENCE, () -> !process.isAlive());
    }

    /** Sends SIGKILL, as kill -9 does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
