package montecarlo.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import montecarlo.formula.Numerals;
import montecarlo.method.Json;
import montecarlo.method.Method;
import montecarlo.method.Report;
import montecarlo.method.Result;
import montecarlo.method.Runs;
import montecarlo.method.catalog.Catalog;

/** Whether intervals keep their promise on sound problems, and whether traps are caught. Takes the number of seeds. */
public final class CalibrationBenchmark {
    private static final double FAR_OFF = 4.5;

    /**
     * @param truth a constant formula, found by calculus or by mpmath; "none" if the answer does not exist
     * @param mean the variable whose mean is judged, on a page that has no single estimate; otherwise null
     */
    record Problem(String kind, String name, String method, String truth, String mean, Map<String, String> inputs) {
        static List<Problem> all() {
            try (InputStream file = Problem.class.getResourceAsStream("/calibration.json")) {
                return List.of(Json.MAPPER.readValue(file, Problem[].class));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }

        Score score(int seeds) {
            Method run = Catalog.named(method).orElseThrow();
            double exact = truth.equals("none") ? Double.NaN : Numerals.number(truth);
            return IntStream.rangeClosed(1, seeds)
                    .parallel()
                    .mapToObj(seed -> {
                        Map<String, String> seeded = new HashMap<>(inputs);
                        // No two problems share a seed, so that their coverages are independent.
                        seeded.put("seed", Long.toString(1_000_000L * name.hashCode() + seed));
                        return Score.of(Report.run(run, seeded, Runs.compute()), mean, exact);
                    })
                    .reduce(Score::plus)
                    .orElseThrow();
        }
    }

    record Score(int runs, int covered, int warned, int silentlyWrong) {
        static Score of(Result result, String mean, double exact) {
            double estimate = mean == null ? result.figure("estimate") : result.quantity(mean, "mean");
            double se = mean == null ? result.figure("se") : result.quantity(mean, "se");
            boolean covered = Math.abs(estimate - exact)
                    <= (mean == null ? result.figure("intervalUpper") - estimate : 1.96 * se);
            boolean near = Math.abs(estimate - exact) <= FAR_OFF * se;
            boolean warned = !result.warnings().isEmpty();
            return new Score(1, covered ? 1 : 0, warned ? 1 : 0, near || warned ? 0 : 1);
        }

        Score plus(Score other) {
            return new Score(
                    runs + other.runs,
                    covered + other.covered,
                    warned + other.warned,
                    silentlyWrong + other.silentlyWrong);
        }

        double percent(int count) {
            return 100.0 * count / runs;
        }

        void print(String name) {
            System.out.printf(
                    Locale.ROOT,
                    "%-62s %6d %8.2f %8.2f %8.2f%n",
                    name,
                    runs,
                    percent(covered),
                    percent(warned),
                    percent(silentlyWrong));
        }
    }

    private CalibrationBenchmark() {}

    public static void main(String[] arguments) {
        int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
        Score sound = section("sound", seeds);
        Score traps = section("trap", seeds);
        section("blind spot", seeds);
        boolean met = sound.percent(sound.covered()) >= 93
                && sound.percent(sound.covered()) <= 97
                && sound.percent(sound.warned()) <= 1
                && traps.percent(traps.silentlyWrong()) <= 0.1;
        System.out.println(met ? "\nThe targets are met." : "\nThe targets are NOT met.");
        System.exit(met ? 0 : 1);
    }

    private static Score section(String kind, int seeds) {
        System.out.printf("%n%-62s %6s %8s %8s %8s%n", kind, "runs", "cover %", "warn %", "silent %");
        List<Problem> problems = Problem.all().stream()
                .filter(problem -> problem.kind().equals(kind))
                .toList();
        Score total = new Score(0, 0, 0, 0);
        for (Problem problem : problems) {
            Score score = problem.score(seeds);
            score.print(problem.name());
            total = total.plus(score);
        }
        total.print("ALL " + problems.size());
        return total;
    }
}
