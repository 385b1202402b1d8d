package montecarlo.model.posterior;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.distribution.Recipe;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Simplifier;

/** What can be said of a law's values before its parameters are known. */
public final class Supports {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private Supports() {}

    /** A range that holds every value. */
    static Interval hull(Law law) {
        if (law.isConstant()) {
            return Interval.of(law.distribution());
        }
        List<Expr> p = law.parameters();
        Expr last = p.get(p.size() - 1);
        if (law.recipe() instanceof Family family) {
            return switch (family) {
                case NORMAL, CAUCHY, T, LAPLACE, LOGISTIC -> Interval.LINE;
                case UNIFORM, TRIANGULAR, DISCRETEUNIFORM ->
                    new Interval(constant(p.get(0), -INFINITY), constant(last, INFINITY));
                case BETA, BERNOULLI -> new Interval(0, 1);
                case BINOMIAL -> new Interval(0, constant(p.get(0), INFINITY));
                case PARETO -> new Interval(constant(p.get(0), 0), INFINITY);
                default -> new Interval(0, INFINITY);
            };
        }
        Interval parts =
                law.parts().stream().map(Supports::hull).reduce(Interval::join).orElse(Interval.LINE);
        if (law.recipe() instanceof Recipe.Cut) {
            return parts.intersect(new Interval(constant(p.get(0), -INFINITY), constant(p.get(1), INFINITY)));
        }
        if (law.recipe() instanceof Recipe.Moved) {
            double a = constant(p.get(0), Double.NaN) + constant(p.get(1), Double.NaN) * parts.lower();
            double b = constant(p.get(0), Double.NaN) + constant(p.get(1), Double.NaN) * parts.upper();
            return Double.isNaN(a) || Double.isNaN(b) ? Interval.LINE : new Interval(Math.min(a, b), Math.max(a, b));
        }
        return parts;
    }

    /** Whether it surely gives whole numbers only. */
    public static boolean isWhole(Law law) {
        List<Expr> p = law.parameters();
        if (law.recipe() instanceof Recipe.Tabled table) {
            return IntStream.range(0, table.size()).allMatch(i -> constant(p.get(2 * i), Double.NaN) % 1 == 0);
        }
        boolean movedByWholes = !(law.recipe() instanceof Recipe.Moved)
                || constant(p.get(0), 0) % 1 == 0 && constant(p.get(1), Double.NaN) % 1 == 0;
        return law.kind() == Distribution.Kind.DISCRETE
                && movedByWholes
                && law.parts().stream().allMatch(Supports::isWhole);
    }

    /** The values of a discrete law in order, if they can be listed. */
    static Optional<double[]> atoms(Law law) {
        if (law.recipe() instanceof Recipe.Tabled table) {
            double[] values = IntStream.range(0, table.size())
                    .mapToDouble(i -> constant(law.parameters().get(2 * i), Double.NaN))
                    .sorted()
                    .distinct()
                    .toArray();
            return Optional.of(values).filter(all -> DoubleStream.of(all).allMatch(Double::isFinite));
        }
        return law.isConstant() ? law.distribution().atoms(1e-100) : Optional.empty();
    }

    private static double constant(Expr formula, double otherwise) {
        return formula.variables().isEmpty() ? Simplifier.value(formula) : otherwise;
    }
}
