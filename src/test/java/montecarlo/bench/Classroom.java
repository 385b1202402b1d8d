package montecarlo.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import montecarlo.method.Addresses;
import montecarlo.support.TestClient;

/** Students behind one address, each opening a page with a problem of their own at a steady pace. */
final class Classroom {
    static final int STUDENTS = 300;
    private static final Duration PERIOD = Duration.ofSeconds(2);

    /** A method, then its inputs; # stands for a number that differs from student to student. */
    private static final List<List<String>> PROBLEMS = List.of(
            List.of("integration", "integrand", "exp(-x^2/#)", "lower", "0", "upper", "1"),
            List.of("importance", "h", "x > #", "target", "normal(0, 1)", "proposal", "normal(#, 1)"),
            List.of("rejection", "target", "x^# (1-x)", "lower", "0", "upper", "1"),
            List.of("inverse-transform", "quantile", "-log(1-u)/#"),
            List.of("normal", "algorithm", "polar", "sd", "#"),
            List.of("multivariate-normal", "mean", "0, 0", "covariance", "#, 0.5; 0.5, 1"),
            List.of("simulation", "model", "a ~ exponential(#); b ~ uniform(0, 1); s = a + b"),
            List.of("resampling", "target", "exp(-x^2/#)", "proposal", "normal(0, 3)", "size", "500"),
            List.of("bayes", "model", "p ~ beta(#, 2); y ~ bernoulli(p)", "data", "1 0 0 1 1 0 1 1"),
            List.of("mcmc", "target", "exp(-x^4/#)"));

    /** @param status 0 where no answer came */
    record Answer(String method, int status, double millis, boolean saysWhenToRetry) {}

    private final ExecutorService browsers = Executors.newCachedThreadPool();
    private final TestClient server;
    private final List<List<String>> problems;
    private long sent;

    /** With no methods named, the students are spread over all. */
    Classroom(TestClient server, List<String> methods) {
        this.server = server;
        this.problems = PROBLEMS.stream()
                .filter(problem -> methods.isEmpty() || methods.contains(problem.get(0)))
                .toList();
    }

    /** Requests leave on schedule whether or not earlier ones are answered, and are timed from that schedule. */
    List<Answer> work(Duration length) {
        List<CompletableFuture<Answer>> answers = new ArrayList<>();
        long began = System.nanoTime();
        for (long offset = 0; offset < length.toNanos(); offset += PERIOD.toNanos() / STUDENTS) {
            long due = began + offset;
            while (due - System.nanoTime() > 0) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            answers.add(open(next(), due));
        }
        return answers.stream().map(CompletableFuture::join).toList();
    }

    CompletableFuture<Answer> open(String address, long due) {
        String method = address.substring(1, address.indexOf('?'));
        return CompletableFuture.supplyAsync(
                () -> {
                    String head = fetch(address);
                    return new Answer(
                            method,
                            head.isEmpty() ? 0 : Integer.parseInt(head.substring(9, 12)),
                            (System.nanoTime() - due) / 1e6,
                            head.contains("Retry-After:"));
                },
                browsers);
    }

    /**
     * Reads a whole answer and returns its start, or nothing if it failed. A bare socket, since this client shares the
     * server's cores and a real class does not.
     */
    private String fetch(String address) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            socket.setSoTimeout(75_000);
            socket.getOutputStream()
                    .write(("GET " + address
                                    + " HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: gzip\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            byte[] answer = socket.getInputStream().readAllBytes();
            return new String(answer, 0, Math.min(answer.length, 2_000), StandardCharsets.ISO_8859_1);
        } catch (IOException failed) {
            return "";
        }
    }

    private String next() {
        int student = (int) (sent % STUDENTS);
        List<String> problem = problems.get(student % problems.size());
        String own = String.format(Locale.ROOT, "%.4f", 2 + (double) student / STUDENTS + 1e-4 * sent / STUDENTS);
        Map<String, String> inputs = new LinkedHashMap<>(Map.of("n", "10000", "seed", Long.toString(sent++)));
        for (int i = 1; i < problem.size(); i += 2) {
            inputs.put(problem.get(i), problem.get(i + 1).replace("#", own));
        }
        return Addresses.of(problem.get(0), inputs);
    }
}
