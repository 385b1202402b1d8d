package montecarlo.bench;

import java.time.Duration;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.bench.Classroom.Answer;
import montecarlo.support.Await;
import montecarlo.support.ServerProcess;
import montecarlo.support.TestServer;

/**
 * A lecture class against a server with a 256 MB heap, on loopback: alone, beside long runs, and after a flood.
 * Arguments: the seconds that each phase lasts (30), then any methods to keep the students to.
 */
public final class LoadBenchmark {
    private static final String LONG_RUN = "/integration?integrand=exp(-x%5E2/2)&lower=0&upper=1&n=1e8&seed=";
    private static final int LONG_RUNS = 4;
    private static final int FLOOD = 200;

    private final ServerProcess server;
    private final Classroom classroom;
    private boolean allMet = true;

    private LoadBenchmark(ServerProcess server, List<String> methods) {
        this.server = server;
        this.classroom = new Classroom(server, methods);
    }

    public static void main(String[] args) {
        Duration phase = Duration.ofSeconds(args.length > 0 ? Long.parseLong(args[0]) : 30);
        boolean met;
        try (ServerProcess server = ServerProcess.start("--data=" + TestServer.newFolder())) {
            met = new LoadBenchmark(server, Stream.of(args).skip(1).toList()).run(phase);
        }
        System.exit(met ? 0 : 1);
    }

    private boolean run(Duration phase) {
        System.out.printf(
                "%d students, 10^4 draws each every 2 s, %d cores shared with this client%n%n",
                Classroom.STUDENTS, Runtime.getRuntime().availableProcessors());
        System.out.printf(
                "%-28s %8s %7s %8s %8s %8s  %s%n", "phase", "requests", "errors", "p50 ms", "p95 ms", "max ms", "goal");
        Await.until(Duration.ofMinutes(3), () -> server.log().contains("Warmed up"));
        print("first class after a start", classroom.work(phase), "");

        Duration before = server.processorTime();
        List<Answer> alone = classroom.work(phase);
        double processorMillis = (double) server.processorTime().minus(before).toMillis() / alone.size();
        judge("class", alone, 250);
        alone.stream()
                .collect(Collectors.groupingBy(Answer::method, TreeMap::new, Collectors.toList()))
                .forEach((method, answers) -> print("  " + method, answers, ""));

        besideLongRuns(phase);
        flood();
        judge("class, after the flood", classroom.work(phase.dividedBy(3)), 250);
        System.out.printf("%nThe server's processor time for one request of the class: %.1f ms%n", processorMillis);
        return allMet;
    }

    /** Each long run is followed by another, so that four are going throughout. */
    private void besideLongRuns(Duration phase) {
        AtomicBoolean classIsOn = new AtomicBoolean(true);
        List<Answer> longRuns = new CopyOnWriteArrayList<>();
        CompletableFuture<?>[] analysts = IntStream.range(0, LONG_RUNS)
                .mapToObj(analyst -> CompletableFuture.runAsync(
                        () -> {
                            while (classIsOn.get()) {
                                longRuns.add(longRun().join());
                            }
                        },
                        task -> new Thread(task).start()))
                .toArray(CompletableFuture<?>[]::new);
        List<Answer> answers = classroom.work(phase);
        classIsOn.set(false);
        CompletableFuture.allOf(analysts).join();
        judge("class, with 4 runs of 10^8", answers, 1_000);
        print("  those runs", longRuns, verdict("no error", errors(longRuns) == 0));
    }

    private void flood() {
        List<Answer> answers = Stream.generate(this::longRun).limit(FLOOD).toList().stream()
                .map(CompletableFuture::join)
                .toList();
        boolean polite = answers.stream()
                .allMatch(answer -> answer.status() == 200 || answer.status() == 503 && answer.saysWhenToRetry());
        print(FLOOD + " runs of 10^8 at once", answers, verdict("every error a 503 with Retry-After", polite));
    }

    private CompletableFuture<Answer> longRun() {
        long now = System.nanoTime();
        return classroom.open(LONG_RUN + now, now);
    }

    private void judge(String name, List<Answer> answers, int goalMillis) {
        boolean met = errors(answers) == 0 && quantile(answers, 0.95) < goalMillis;
        print(name, answers, verdict("no error, p95 under " + goalMillis + " ms", met));
    }

    private String verdict(String goal, boolean met) {
        allMet &= met;
        return goal + (met ? ": met" : ": MISSED");
    }

    private static void print(String name, List<Answer> answers, String verdict) {
        System.out.printf(
                "%-28s %8d %7d %8.0f %8.0f %8.0f  %s%n",
                name,
                answers.size(),
                errors(answers),
                quantile(answers, 0.5),
                quantile(answers, 0.95),
                quantile(answers, 1),
                verdict);
    }

    private static long errors(List<Answer> answers) {
        return answers.stream().filter(answer -> answer.status() != 200).count();
    }

    private static double quantile(List<Answer> answers, double share) {
        double[] sorted = answers.stream().mapToDouble(Answer::millis).sorted().toArray();
        return sorted[(int) Math.ceil(share * sorted.length) - 1];
    }
}
