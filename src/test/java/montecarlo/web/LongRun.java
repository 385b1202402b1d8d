package montecarlo.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.stream.Stream;
import montecarlo.support.Await;
import montecarlo.support.TestClient;

/** A run that would take minutes, sent on a socket of its own so that its client can hang up. */
final class LongRun implements AutoCloseable {
    static final String QUERY =
            "?integrand=lgamma(x%2B1)%2Berf(x)%2Bpgamma(x,2.5)%2Bqgamma(x,2.5)&lower=0&upper=1&n=2e7&seed=1";
    static final String[] FLAGS = {"--metrics", "--max-work=1e15", "--max-seconds=600"};

    private final Socket socket;

    /** Returns once the server, which must have {@link #FLAGS}, has begun it. */
    LongRun(TestClient server, String path) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
        socket.getOutputStream()
                .write(("GET " + path + QUERY + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                        .getBytes(UTF_8));
        Await.until(() -> going(server) == 1);
    }

    static String[] flagsWith(String... more) {
        return Stream.concat(Stream.of(FLAGS), Stream.of(more)).toArray(String[]::new);
    }

    static int going(TestClient server) {
        return server.get("/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith("mclab_runs{state=\"long\"}"))
                .mapToInt(line -> (int) Double.parseDouble(line.substring(line.indexOf(' '))))
                .findFirst()
                .orElseThrow();
    }

    String answer() throws IOException {
        return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
