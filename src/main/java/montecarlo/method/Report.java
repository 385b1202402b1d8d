package montecarlo.method;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import montecarlo.method.chart.Chart;
import montecarlo.summary.Sample;
import org.jspecify.annotations.Nullable;

/** Gathers what a run finds into a {@link Result}. */
public final class Report {
    private final Map<String, @Nullable Number> figures = new LinkedHashMap<>();
    private final Map<String, Map<String, @Nullable Double>> quantities = new LinkedHashMap<>();
    private final Map<Warning.Code, Warning> warnings = new EnumMap<>(Warning.Code.class);
    private final List<Result.Fact> facts = new ArrayList<>();
    private final Set<String> checked = new LinkedHashSet<>();
    private final Set<String> unchecked = new LinkedHashSet<>();
    private final List<Chart> charts = new ArrayList<>();
    private final List<Result.Grid> tables = new ArrayList<>();
    private Result.Answer answer = new Result.Answer("", "", "", "");

    Report() {}

    public void answer(String label, String value, String detail, String reference) {
        answer = new Result.Answer(label, value, detail, reference);
    }

    public void figure(String name, double value) {
        figures.put(name, finite(value));
    }

    /** A whole number, kept exact however large. */
    public void count(String name, Number value) {
        figures.put(name, value);
    }

    /** A variable's mean, sd, se and quantiles, taking its draws as independent. */
    public void quantity(String name, Sample sample) {
        quantity(name, "mean", sample.moments().mean());
        quantity(name, "sd", sample.moments().sd());
        quantity(name, "se", sample.moments().se());
        quantity(name, "q025", sample.quantile(0.025));
        quantity(name, "median", sample.quantile(0.5));
        quantity(name, "q975", sample.quantile(0.975));
    }

    /** Adds or replaces one statistic of a variable. */
    public void quantity(String name, String statistic, double value) {
        quantities.computeIfAbsent(name, key -> new LinkedHashMap<>()).put(statistic, finite(value));
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? Double.valueOf(value) : null;
    }

    /** A figure shown under the answer. */
    public void fact(String label, String value) {
        facts.add(new Result.Fact(label, value));
    }

    /** The first warning of each code is kept. */
    public void warn(Warning warning) {
        warnings.putIfAbsent(warning.code(), warning);
    }

    public boolean warns(Warning.Code code) {
        return warnings.containsKey(code);
    }

    public boolean hasWarnings() {
        return !warnings.isEmpty();
    }

    /** The warnings that some checks would give, gravest first, for a run that is not the one being reported. */
    public static List<Warning> warningsOf(Consumer<Report> checks) {
        Report aside = new Report();
        checks.accept(aside);
        return List.copyOf(aside.warnings.values());
    }

    /** A check that was made and passed. */
    public void checked(String sentence) {
        checked.add(sentence);
    }

    /** A check that could not be made. */
    public void unchecked(String sentence) {
        unchecked.add(sentence);
    }

    /** The first chart is the main one, shown beside the form and on the home page. */
    public void chart(Chart chart) {
        charts.add(chart);
    }

    public void table(String title, List<String> header, List<List<String>> rows, String note) {
        tables.add(new Result.Grid(title, header, rows, note));
    }

    /** Runs a method from start to end, or throws a {@link Refusal}. */
    public static Result run(Method method, Map<String, String> typed, Compute compute) {
        Inputs inputs = new Inputs(method, typed);
        Report report = new Report();
        method.prepare(inputs, compute).report(report);
        return report.result(method, inputs);
    }

    private Result result(Method method, Inputs inputs) {
        return new Result(
                method.id(),
                inputs.all(),
                Addresses.of(method.id(), inputs.all()),
                figures,
                quantities,
                List.copyOf(warnings.values()),
                answer,
                facts,
                List.copyOf(checked),
                List.copyOf(unchecked),
                inputs.readings(),
                charts,
                tables);
    }
}
