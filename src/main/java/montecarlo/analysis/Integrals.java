package montecarlo.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import montecarlo.base.Budget;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Trees;
import montecarlo.numeric.Curve;
import montecarlo.numeric.Effort;
import montecarlo.numeric.Integral;
import montecarlo.numeric.Quadrature;

/** Integrals and sums of formulas in one and two variables. */
public final class Integrals {
    /** Larger formulas get no reference: searching each of their parts would take longer than the run. */
    public static final int MAX_SIZE = 2_000;

    private Integrals() {}

    /** Over a range whose lower end is not above its upper end. */
    public static Quadrature quadrature(Expr formula, String variable, Interval range, Budget budget) {
        if (!(range.lower() < range.upper())) {
            return new Quadrature(Integral.exactly(0), List.of());
        }
        if (Trees.size(formula) > MAX_SIZE) {
            return new Quadrature(Integral.UNKNOWN, List.of());
        }
        return between(
                new FormulaCurve(formula, List.of(variable), budget),
                Landmarks.of(formula, variable, range, budget),
                Effort.THOROUGH);
    }

    public static Integral over(Expr formula, String variable, Interval range, Budget budget) {
        return quadrature(formula, variable, range, budget).integral();
    }

    static Quadrature between(Curve curve, Landmarks.Cuts cuts, Effort effort) {
        Quadrature quadrature = Quadrature.of(curve, cuts.points(), effort);
        boolean missedJumps = quadrature.integral().isTrusted()
                && quadrature.shareOutside(
                                cuts.resolved().lower(), cuts.resolved().upper())
                        > 1e-9;
        return missedJumps ? new Quadrature(Integral.UNKNOWN, quadrature.panels()) : quadrature;
    }

    /** The sum of a formula over a distribution's atoms, whose probabilities it must already include. */
    public static Integral sum(Expr formula, String variable, Distribution atoms, Budget budget) {
        return sum(new FormulaCurve(formula, List.of(variable), budget), atoms, 1e-300);
    }

    static Integral sum(Curve curve, Distribution distribution, double tail) {
        Optional<double[]> listed = distribution.atoms(tail).or(() -> distribution.atoms(1e-18));
        if (listed.isEmpty()) {
            return Integral.UNKNOWN;
        }
        double[] x = listed.get();
        double[] log = new double[x.length];
        double[] sign = new double[x.length];
        curve.evaluate(x, x.length, log, sign);
        double scale = DoubleStream.of(log).filter(Double::isFinite).max().orElse(0);
        double sum = 0;
        double size = 0;
        for (int i = 0; i < x.length; i++) {
            double term = log[i] == Double.NEGATIVE_INFINITY ? 0 : sign[i] * Math.exp(log[i] - scale);
            if (!Double.isFinite(term)) {
                return Integral.failed(
                        log[i] == Double.POSITIVE_INFINITY ? Integral.Status.DIVERGENT : Integral.Status.UNDEFINED,
                        x[i]);
            }
            sum += term;
            size += Math.abs(term);
        }
        for (int side = 0; side < 2 && x.length > 8; side++) {
            int last = side == 0 ? 0 : x.length - 1;
            double bound = side == 0 ? distribution.lower() : distribution.upper();
            boolean cutShort = side == 0
                    ? distribution.cdf(x[last]) > 1.001 * distribution.mass(x[last])
                    : distribution.survival(x[last]) > 0;
            if (cutShort && log[last] > scale - 25) {
                boolean growing = log[last] >= log[side == 0 ? 4 : last - 4] - 1e-9;
                return growing && Double.isInfinite(bound)
                        ? Integral.failed(Integral.Status.DIVERGENT, bound)
                        : Integral.UNKNOWN;
            }
        }
        double error = 1e-13 * size;
        return new Integral(Integral.Status.TRUSTED, Math.abs(sum) <= error ? 0 : sum, error, scale, Double.NaN);
    }

    /** The integral of a formula along one axis. */
    public static Integral over(Expr formula, Axis axis, Budget budget) {
        Expr weighted = axis.weigh(formula);
        Axis.Span span = axis.spans("").apply(0);
        return span.atoms()
                .map(atoms -> sum(weighted, axis.variable(), atoms, budget))
                .orElseGet(() -> span.signed(over(weighted, axis.variable(), span.range(), budget)));
    }

    /** A double integral. The inner axis may depend on the outer variable. */
    public static Integral over(Expr formula, Axis outer, Axis inner, Budget budget) {
        Expr weighted = outer.weigh(inner.weigh(formula));
        return Trees.size(weighted) > MAX_SIZE / 4.0
                ? Integral.UNKNOWN
                : new DoubleIntegral(weighted, outer, inner, budget).value();
    }
}
