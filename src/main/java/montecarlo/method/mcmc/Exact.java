package montecarlo.method.mcmc;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import montecarlo.analysis.Axis;
import montecarlo.analysis.Cumulative;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Op;
import montecarlo.numeric.Integral;
import montecarlo.numeric.Quadrature;

/** What quadrature knows of a target in one or two variables. Each integral is done when first asked for. */
final class Exact {
    private static final int MOST_WHOLE_VALUES = 1_000;

    private final Joint target;
    private final Budget budget;
    private final Map<Expr, Integral> integrals = new HashMap<>();
    private final Optional<Cumulative> cumulative;
    private final Optional<Distribution> atoms;
    private int outer;

    Exact(Joint target, Budget budget) {
        this.target = target;
        this.budget = budget;
        if (target.size() == 1 && !target.isDiscrete(0)) {
            Expr formula = target.slice(0, new double[1]).formula();
            Quadrature quadrature = Integrals.quadrature(formula, Target.NAME, target.range(0), budget);
            integrals.put(Expr.ONE, quadrature.integral());
            cumulative = quadrature.integral().isTrusted() && Cumulative.hasMass(quadrature)
                    ? Optional.of(new Cumulative(formula, Target.NAME, quadrature, budget))
                    : Optional.empty();
        } else {
            cumulative = Optional.empty();
        }
        atoms = target.law()
                .filter(law -> target.isDiscrete(0))
                .map(law -> Refusal.blaming(
                        "target",
                        law.truncated(
                                Expr.of(target.range(0).lower()),
                                Expr.of(target.range(0).upper()))::distribution));
    }

    boolean hasQuantiles() {
        return cumulative.isPresent() || atoms.isPresent();
    }

    double quantile(double p) {
        return atoms.map(known -> known.quantile(p))
                .orElseGet(() -> cumulative.orElseThrow().quantile(p));
    }

    double cdf(double x) {
        return atoms.map(known -> known.cdf(x))
                .orElseGet(() -> cumulative.orElseThrow().cdf(x));
    }

    Integral mass() {
        Integral mass = integral(Expr.ONE);
        return mass.isTrusted() && !(mass.scaled() > 0) ? Integral.UNKNOWN : mass;
    }

    Integral mean(int axis) {
        return mass().isTrusted() ? integral(variable(axis)).over(mass()) : Integral.UNKNOWN;
    }

    Integral variance(int axis) {
        Integral mean = mean(axis);
        return mean.isTrusted()
                ? integral(Op.POWER.of(variable(axis).minus(Expr.of(mean.value())), Expr.of(2)))
                        .over(mass())
                : mean;
    }

    private Expr variable(int axis) {
        return Expr.variable(target.names().get(axis));
    }

    /** Of the target times a factor. */
    private Integral integral(Expr factor) {
        return integrals.computeIfAbsent(factor, key -> {
            Expr integrand = factor.times(target.formula());
            if (target.law().isPresent() || target.size() == 1 && !target.isDiscrete(0)) {
                double[] unused = new double[1];
                return target.slice(0, unused)
                        .total(integrand.substitute(Joint.holding(target.names(), 0, unused)), budget);
            }
            if (target.size() > 2 || IntStream.range(0, target.size()).anyMatch(i -> count(i) > MOST_WHOLE_VALUES)) {
                return Integral.UNKNOWN;
            }
            // A sum is taken as a mean over equally likely values, times how many there are.
            return target.size() == 1
                    ? Integrals.over(integrand.times(Expr.of(count(0))), axis(0), budget)
                    : inEitherOrder(integrand.times(Expr.of(count(0) * count(1))));
        });
    }

    /** A shape that defeats quadrature in one order often yields in the other. Only both can show divergence. */
    private Integral inEitherOrder(Expr integrand) {
        Integral first = Integrals.over(integrand, axis(outer), axis(1 - outer), budget);
        if (first.isTrusted()) {
            return first;
        }
        Integral second = Integrals.over(integrand, axis(1 - outer), axis(outer), budget);
        outer = second.isTrusted() ? 1 - outer : outer;
        return second.isTrusted() || first.diverges() && second.diverges() ? second : Integral.UNKNOWN;
    }

    private double count(int axis) {
        return target.isDiscrete(axis)
                ? Math.floor(target.range(axis).upper())
                        - Math.ceil(target.range(axis).lower())
                        + 1
                : 1;
    }

    private Axis axis(int axis) {
        Interval range = target.range(axis);
        String name = target.names().get(axis);
        return target.isDiscrete(axis)
                ? new Axis.Drawn(
                        name, Law.of(Family.DISCRETEUNIFORM, Math.ceil(range.lower()), Math.floor(range.upper())))
                : new Axis.Ranged(name, Expr.of(range.lower()), Expr.of(range.upper()));
    }
}
