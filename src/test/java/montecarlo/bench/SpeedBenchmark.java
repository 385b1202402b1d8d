package montecarlo.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.method.Method;
import montecarlo.method.catalog.Catalog;
import montecarlo.support.OutsidePrograms;
import montecarlo.support.ServerProcess;
import montecarlo.support.TestServer;

/**
 * Times whole requests to a server with a 256 MB heap, beside the same jobs in NumPy and R. Every request has a new
 * seed, and every time is a median. With the argument "alone", NumPy and R are left out.
 */
public final class SpeedBenchmark {
    private record Job(String name, String method, Map<String, String> inputs) {}

    private static final List<Job> MAIN_JOBS = List.of(
            new Job(
                    "integral",
                    "integration",
                    Map.of("integrand", "exp(-x^2/2)", "lower", "0", "upper", "1", "n", "1e7")),
            new Job(
                    "tail",
                    "importance",
                    Map.of("h", "x > 4", "target", "normal(0, 1)", "proposal", "4 + exponential(1)", "n", "1e7")),
            new Job("rejection", "rejection", Map.of("target", "30x^4(1-x)", "lower", "0", "upper", "1", "n", "1e7")),
            new Job(
                    "darts",
                    "integration",
                    Map.of("integrand", "x^2 + y^2 <= 1", "over", "x from -1 to 1; y from -1 to 1", "n", "1e7")));

    private static final List<Job> OTHER_JOBS = List.of(
            new Job("inversion", "inverse-transform", Map.of("density", "exp(-x^4 + x)", "n", "1e7")),
            new Job(
                    "metropolis",
                    "mcmc",
                    Map.of("logTarget", "-x^4 + x", "sampler", "random-walk", "step", "1.5", "n", "1e6")));

    private static final int WARM_UPS = 30;
    private static final int TIMED = 21;

    private final ServerProcess server;
    private long seed;

    private SpeedBenchmark(ServerProcess server) {
        this.server = server;
    }

    public static void main(String[] arguments) {
        boolean alone = List.of(arguments).contains("alone");
        System.out.printf(
                Locale.ROOT,
                "Java %s on %d cores. Ready after %.0f ms.%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                median(1, 5, () -> {
                    try (ServerProcess started = start()) {
                        requireOk(started.get("/health"));
                    }
                }));
        try (ServerProcess server = start()) {
            SpeedBenchmark benchmark = new SpeedBenchmark(server);
            // The pages go first, so that the compiler has seen every method, as it has on a real server.
            benchmark.pages();
            Map<String, Double> ours = new LinkedHashMap<>();
            Stream.concat(MAIN_JOBS.stream(), OTHER_JOBS.stream())
                    .forEach(job -> ours.put(job.name(), median(WARM_UPS, TIMED, () -> benchmark.send(job, Map.of()))));
            compare(
                    ours,
                    alone
                            ? Map.of()
                            : outside(
                                    OutsidePrograms.requireWorking("python3", "-c", "import scipy"),
                                    "bench/speed.py",
                                    7),
                    alone ? Map.of() : outside(OutsidePrograms.require("Rscript"), "bench/speed.R", 3));
            System.out.printf("%n%-22s %9s %9s%n", "10^8 draws", "ms", "÷ 10^7");
            for (Job job : MAIN_JOBS) {
                double millis = median(0, 3, () -> benchmark.send(job, Map.of("n", "1e8")));
                System.out.printf(
                        Locale.ROOT, "%-22s %9.0f %9.1f%n", job.name(), millis, millis / ours.get(job.name()));
            }
        }
    }

    private static ServerProcess start() {
        return ServerProcess.start("--data=" + TestServer.newFolder(), "--request-log=false");
    }

    private void pages() {
        for (int round = 0; round < 2 * WARM_UPS; round++) {
            Catalog.METHODS.forEach(method -> requireOk(server.get("/" + method.id())));
        }
        System.out.printf("%n%-22s %9s%n", "default page", "ms");
        for (Method method : Catalog.METHODS) {
            System.out.printf(
                    Locale.ROOT,
                    "%-22s %9.1f%n",
                    method.id(),
                    median(WARM_UPS, TIMED, () -> requireOk(server.get("/" + method.id()))));
        }
    }

    private void send(Job job, Map<String, String> changes) {
        Map<String, String> inputs = new HashMap<>(job.inputs());
        inputs.putAll(changes);
        inputs.put("seed", Long.toString(++seed));
        requireOk(server.postJson("/api/v1/" + job.method(), inputs));
    }

    private static void requireOk(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response::body).isEqualTo(200);
    }

    private static double median(int warmUps, int timed, Runnable work) {
        double[] millis = new double[warmUps + timed];
        for (int i = 0; i < millis.length; i++) {
            long start = System.nanoTime();
            work.run();
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        return DoubleStream.of(millis).skip(warmUps).sorted().toArray()[timed / 2];
    }

    private static Map<String, Double> outside(Path program, String script, int repeats) {
        OutsidePrograms.Output output =
                OutsidePrograms.run(List.of(program.toString(), script, Integer.toString(repeats)));
        assertThat(output.status()).as(output.text()).isZero();
        Map<String, Double> millis = new HashMap<>();
        for (String[] words :
                output.text().lines().map(line -> line.strip().split(" ", 2)).toList()) {
            if (words[0].equals("versions")) {
                System.out.println(words[1]);
            } else if (words[0].matches("[a-z]+")) {
                millis.put(words[0], Double.parseDouble(words[1]));
            }
        }
        return millis;
    }

    private static void compare(Map<String, Double> ours, Map<String, Double> python, Map<String, Double> r) {
        System.out.printf("%n%-22s %9s %9s %9s %9s %9s%n", "job", "ours, ms", "Python", "R", "× Python", "× R");
        ours.forEach((name, millis) -> {
            double inPython = python.getOrDefault(name, Double.NaN);
            double inR = r.getOrDefault(name, Double.NaN);
            System.out.println(String.format(
                            Locale.ROOT,
                            "%-22s %9.1f %9.0f %9.0f %9.1f %9.1f",
                            name,
                            millis,
                            inPython,
                            inR,
                            inPython / millis,
                            inR / millis)
                    .replace("NaN", "  –"));
        });
        if (!python.isEmpty()) {
            System.out.printf(
                    Locale.ROOT,
                    "%-52s %9.1f %9.1f%n",
                    "geometric mean of the first four",
                    meanRatio(ours, python),
                    meanRatio(ours, r));
        }
    }

    private static double meanRatio(Map<String, Double> ours, Map<String, Double> theirs) {
        return Math.exp(MAIN_JOBS.stream()
                .mapToDouble(job -> Math.log(theirs.get(job.name()) / ours.get(job.name())))
                .average()
                .orElseThrow());
    }
}
