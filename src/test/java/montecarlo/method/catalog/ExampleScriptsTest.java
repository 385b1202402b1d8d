package montecarlo.method.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.method.Example;
import montecarlo.method.Method;
import montecarlo.method.Result;
import montecarlo.method.Run;
import montecarlo.method.Runs;
import montecarlo.script.Language;
import montecarlo.summary.Extremes;
import montecarlo.summary.Sample;
import montecarlo.support.Interpreters;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the script of every worked example in real R and Python, and compares what it prints with our result.
 *
 * <p>Two independent runs differ by √2 standard errors, and each comparison allows five times that, so it is a false
 * alarm with chance 6e-7: under 1e-3 for a thousand comparisons. A script's Markov chain is allowed three times the
 * variance of ours. An example that is meant to earn a warning has no honest error bar, so its script need only run.
 */
class ExampleScriptsTest {
    private static final Pattern STATISTIC = Pattern.compile("(mean|median|2\\.5% point|97\\.5% point) of (.+)");
    private static final Map<String, Double> SHARES = Map.of("2.5% point", 0.025, "median", 0.5, "97.5% point", 0.975);
    private static final double ALLOWED = 5 * Math.sqrt(2);

    /** Each use prepares the run afresh, since a run's time limit starts when it is prepared. */
    private record Worked(String title, Supplier<Run> run, Result result) {}

    private static Stream<Worked> worked(Method method) {
        return Example.of(method).stream().map(example -> {
            String[] inputs = example.inputs().entrySet().stream()
                    .flatMap(input -> Stream.of(input.getKey(), input.getValue()))
                    .toArray(String[]::new);
            return new Worked(
                    method.id() + ": " + example.title(), () -> Runs.prepare(method, inputs), Runs.run(method, inputs));
        });
    }

    /** The system property "method" picks one method's examples. */
    @TestFactory
    Stream<DynamicTest> everyExamplesScriptAgreesWithOurAnswer() {
        List<Worked> examples = Catalog.METHODS.stream()
                .filter(method -> method.id().equals(System.getProperty("method", method.id())))
                .flatMap(ExampleScriptsTest::worked)
                .toList();
        return Stream.of(Language.values()).flatMap(language -> {
            List<Interpreters.Printed> printed = Interpreters.run(
                    language,
                    examples.stream()
                            .map(example -> example.run.get().script(language).orElse(""))
                            .toList());
            return IntStream.range(0, examples.size())
                    .mapToObj(i -> DynamicTest.dynamicTest(
                            examples.get(i).title + " in " + language.label(),
                            () -> compare(examples.get(i), printed.get(i))));
        });
    }

    private static void compare(Worked example, Interpreters.Printed printed) {
        assertThat(printed.figures())
                .as("the figures printed by\n" + printed.script())
                .isNotEmpty();
        if (example.result.warnings().isEmpty()) {
            long compared = printed.figures().keySet().stream()
                    .filter(name -> compareFigure(example, printed, name))
                    .count();
            assertThat(compared)
                    .as("how many figures could be compared in\n" + printed.output())
                    .isPositive();
        }
    }

    /** Returns whether there is a rule for this figure. */
    private static boolean compareFigure(Worked example, Interpreters.Printed printed, String name) {
        Result result = example.result;
        Matcher statistic = STATISTIC.matcher(name);
        if (statistic.matches()) {
            return compareStatistic(example, printed, statistic.group(1), statistic.group(2));
        }
        double ours = result.figure(name);
        double n = Double.parseDouble(result.inputs().getOrDefault("n", "1"));
        if (name.equals("last") && result.figures().get(name) != null) {
            assertThat(printed.figures().get(name))
                    .as(printed.script())
                    .isEqualTo(String.valueOf(result.figures().get(name)));
            return true;
        }
        double allowed = switch (name) {
            case "estimate" -> ALLOWED * result.figure("se");
            case "correlation" -> ALLOWED * (1 - ours * ours) / Math.sqrt(n);
            case "acceptanceRate" -> isChain(result) ? Double.NaN : ALLOWED * Math.sqrt(ours * (1 - ours) / n);
            default -> Double.NaN;
        };
        if (name.equals("se") && ours > 1e-12 * Math.abs(result.figure("estimate"))) {
            assertThat(printed.number(name) / ours)
                    .as("the ratio of standard errors in\n" + printed.script())
                    .isBetween(0.2, 5.0);
        }
        return isWithin(printed, name, ours, allowed);
    }

    private static boolean isChain(Result result) {
        return result.quantities().values().stream().anyMatch(statistics -> statistics.containsKey("rhat"));
    }

    private static boolean isWithin(Interpreters.Printed printed, String name, double ours, double allowed) {
        if (Double.isNaN(ours + allowed)) {
            return false;
        }
        assertThat(printed.number(name))
                .as(name + " in\n" + printed.script())
                .isCloseTo(ours, within(allowed + 1e-9 * Math.abs(ours)));
        return true;
    }

    private static boolean compareStatistic(
            Worked example, Interpreters.Printed printed, String statistic, String variable) {
        Result result = example.result;
        String name = statistic + " of " + variable;
        Run run = example.run.get();
        List<String> columns = run.draws(1).columns();
        boolean plainDraws = columns.contains(variable)
                && columns.stream()
                        .noneMatch(column -> column.toLowerCase(Locale.ROOT).contains("weight"));
        double[] draws = plainDraws ? Runs.column(run, variable) : new double[0];
        double allowed = isChain(result) ? 10 : ALLOWED;
        double se = result.quantity(variable, "se");
        if (statistic.equals("mean")) {
            boolean heavy = plainDraws && Extremes.of(draws).paretoK() > 0.5;
            return !heavy && isWithin(printed, name, result.quantity(variable, "mean"), allowed * se);
        }
        double effective = Double.isNaN(se) && !isChain(result)
                ? draws.length
                : Math.min(draws.length, Math.pow(result.quantity(variable, "sd") / se, 2));
        double share = Objects.requireNonNull(SHARES.get(statistic));
        if (!(effective * Math.min(share, 1 - share) >= 100)) {
            return false;
        }
        double margin = allowed * Math.sqrt(share * (1 - share) / effective);
        Sample ours = Sample.of(draws);
        double low = ours.quantile(share - margin);
        double high = ours.quantile(share + margin);
        return isWithin(printed, name, (low + high) / 2, (high - low) / 2);
    }
}
