package montecarlo.lab.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;

/** Compares formulas by their values at points spread over their variables' ranges. */
final class Comparison {
    private static final int POINTS = 120;

    /** Lets a constant be rounded to three or four digits. */
    private static final double TOLERANCE = 0.003;

    private final List<String> variables;
    private final double[][] points;
    private final Budget budget;

    /** Each variable has one point in each of its strata, in a secret order: a Latin hypercube. */
    Comparison(Variant variant, Map<String, String> ranges, Budget budget) {
        this.variables = List.copyOf(ranges.keySet());
        this.points = new double[POINTS][variables.size()];
        this.budget = budget;
        ranges.forEach((name, range) -> {
            Values.requireName(name);
            if (variant.parameters().containsKey(name)) {
                throw Refusal.of(name + " is a parameter, so it cannot be a variable too.");
            }
            Random random = new Random(variant.secret("points " + name));
            List<Integer> strata =
                    new ArrayList<>(IntStream.range(0, POINTS).boxed().toList());
            Collections.shuffle(strata, random);
            DoubleUnaryOperator values = Values.read(variant.fillFormula(range), variant.parameters());
            for (int i = 0; i < POINTS; i++) {
                double share = (strata.get(i) + random.nextDouble()) / POINTS;
                points[i][variables.indexOf(name)] = values.applyAsDouble(share);
            }
        });
    }

    double[] values(Expr formula) {
        Program program = Program.compile(variables, List.of(formula));
        PointEvaluator evaluator = program.points();
        return Arrays.stream(points)
                .mapToDouble(point -> {
                    budget.spend(program.cost());
                    return evaluator.at(point);
                })
                .toArray();
    }

    void requireDefined(Expr formula) {
        if (defined(values(formula)).count() < POINTS / 2) {
            throw Refusal.of("This is undefined or infinite over most of its variables' ranges.");
        }
    }

    /** Whether they agree wherever the right one is defined. */
    static boolean agree(double[] given, double[] right, boolean anyScale) {
        double scale = anyScale ? ratio(given, right) : 1;
        // Where the right formula crosses 0, a rounded constant is a large error in relative terms alone.
        boolean crossesZero =
                defined(right).anyMatch(i -> right[i] < 0) && defined(right).anyMatch(i -> right[i] > 0);
        double typical = median(defined(right).mapToDouble(i -> Math.abs(right[i])));
        double floor = typical * (crossesZero ? 1 : 1e-6);
        return scale > 0
                && defined(right)
                        .allMatch(i -> Math.abs(given[i] / scale - right[i])
                                <= TOLERANCE * Math.max(floor, Math.abs(right[i])));
    }

    /** Says how a wrong formula differs, without giving away any value of the right one. */
    String difference(double[] given, double[] right) {
        OptionalInt undefined =
                defined(right).filter(i -> !Double.isFinite(given[i])).findFirst();
        if (undefined.isPresent()) {
            return "Your formula is " + Text.number(given[undefined.getAsInt()]) + " at " + where(undefined.getAsInt())
                    + ", where it should have a value.";
        }
        if (agree(given, right, true)) {
            return "Your formula has the right shape, but is out by a constant factor.";
        }
        if (agree(Arrays.stream(given).map(value -> -value).toArray(), right, true)) {
            return "Your formula has the right shape, but the wrong sign.";
        }
        int worst = defined(right)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(given[i] - right[i])))
                .orElse(0);
        return "At " + where(worst) + " your formula gives " + Text.number(given[worst], 4) + ", which is too "
                + (given[worst] > right[worst] ? "large." : "small.");
    }

    private String where(int point) {
        Map<String, Double> values = new LinkedHashMap<>();
        variables.forEach(name -> values.put(name, points[point][variables.indexOf(name)]));
        return Values.describe(values);
    }

    private static double ratio(double[] given, double[] right) {
        return median(defined(right).filter(i -> right[i] != 0).mapToDouble(i -> given[i] / right[i]));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
    }

    private static IntStream defined(double[] values) {
        return IntStream.range(0, values.length).filter(i -> Double.isFinite(values[i]));
    }
}
