package montecarlo.lab.exercise;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import montecarlo.method.Result;

/** A run's numbers by name: a figure such as "acceptanceRate", or a variable's statistic such as "x.ess". */
public final class Figures {
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("se", "standard error"),
            Map.entry("sd", "standard deviation"),
            Map.entry("ess", "effective sample size"),
            Map.entry("rhat", "R-hat"),
            Map.entry("mle", "maximum-likelihood estimate"),
            Map.entry("q025", "2.5% quantile"),
            Map.entry("q975", "97.5% quantile"),
            Map.entry("paretoK", "Pareto k"),
            Map.entry("fitP", "p-value of the test of fit"),
            Map.entry("uError", "u-error"),
            Map.entry("reference", "exact value"),
            Map.entry("last", "last state"),
            Map.entry("distinct", "number of distinct draws"),
            Map.entry("proposals", "number of proposals"),
            Map.entry("targetEvaluations", "number of target evaluations"),
            Map.entry("uniformsPerDraw", "number of uniforms per draw"));

    private Figures() {}

    /** Every number that the run gave, by name. */
    public static Map<String, Double> all(Result result) {
        Map<String, Double> all = new LinkedHashMap<>();
        result.figures().keySet().forEach(name -> all.put(name, result.figure(name)));
        result.quantities()
                .forEach((variable, statistics) -> statistics
                        .keySet()
                        .forEach(name -> all.put(variable + "." + name, result.quantity(variable, name))));
        all.values().removeIf(value -> value.isNaN());
        return all;
    }

    /** NaN if the run did not give it. */
    static double of(Result result, String name) {
        return all(result).getOrDefault(name, Double.NaN);
    }

    /** Such as "effective sample size of x". */
    public static String label(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0
                ? label(name.substring(dot + 1)) + " of " + name.substring(0, dot)
                : LABELS.getOrDefault(name, name.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
    }
}
