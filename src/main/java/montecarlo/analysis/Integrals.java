package montecarlo.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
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

    private static final double MAX_NESTED_WORK = 4e8;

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

    private static Quadrature between(Curve curve, Landmarks.Cuts cuts, Effort effort) {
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
                        Double.isNaN(term) ? Integral.Status.UNDEFINED : Integral.Status.DIVERGENT, x[i]);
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
        if (Trees.size(weighted) > MAX_SIZE / 4.0) {
            return Integral.UNKNOWN;
        }
        Axis.Span span = outer.spans("").apply(0);
        InnerIntegral curve = new InnerIntegral(weighted, outer.variable(), inner, budget);
        try {
            Integral integral = span.atoms()
                    .map(atoms -> sum(curve, atoms, 1e-30))
                    .orElseGet(() -> span.signed(
                            between(curve, outerCuts(weighted, outer, inner, span.range(), budget), Effort.NESTED)
                                    .integral()));
            return curve.judge(integral);
        } catch (InnerIntegral.GivenUp tooHard) {
            return Integral.UNKNOWN;
        }
    }

    /** The landmarks along the inner axis's ends and along one slice between them. */
    private static Landmarks.Cuts outerCuts(Expr formula, Axis outer, Axis inner, Interval range, Budget budget) {
        Expr slices = inner.slices().stream()
                .map(slice -> formula.substitute(Map.of(inner.variable(), slice)))
                .reduce(Expr.ZERO, Expr::plus);
        return Landmarks.of(slices, outer.variable(), range, budget);
    }

    /** The inner integral, as a curve along the outer variable. */
    private static final class InnerIntegral implements Curve {
        private static final class GivenUp extends RuntimeException {
            private static final long serialVersionUID = 1L;
        }

        private final FormulaCurve curve;
        private final Landmarks landmarks;
        private final DoubleFunction<Axis.Span> spans;
        private final Budget budget;
        private final long startingWork;
        private final List<Integral> unsure = new ArrayList<>();
        private double logHighest = Double.NEGATIVE_INFINITY;

        InnerIntegral(Expr formula, String outer, Axis inner, Budget budget) {
            List<String> variables = List.of(inner.variable(), outer);
            this.curve = new FormulaCurve(formula, variables, budget);
            this.landmarks = new Landmarks(formula, variables, false, budget);
            this.spans = inner.spans(outer);
            this.budget = budget;
            this.startingWork = budget.spent();
        }

        @Override
        public void evaluate(double[] x, int count, double[] log, double[] sign) {
            for (int i = 0; i < count; i++) {
                Integral integral = at(x[i]);
                if (integral.status() == Integral.Status.UNSURE) {
                    unsure.add(integral);
                }
                log[i] = integral.diverges()
                        ? Double.POSITIVE_INFINITY
                        : Math.log(Math.abs(integral.scaled())) + integral.logScale();
                sign[i] = integral.diverges() ? 1 : Math.signum(integral.scaled());
                logHighest = integral.isTrusted() ? Math.max(logHighest, log[i]) : logHighest;
                if (budget.spent() - startingWork > MAX_NESTED_WORK) {
                    throw new GivenUp();
                }
            }
        }

        private Integral at(double x) {
            Axis.Span span = spans.apply(x);
            curve.fix(x);
            landmarks.fix(x);
            if (span.atoms().isPresent()) {
                return sum(curve, span.atoms().get(), 1e-30);
            }
            if (!(span.range().lower() < span.range().upper())) {
                return span.range().lower() == span.range().upper()
                        ? Integral.exactly(0)
                        : Integral.failed(Integral.Status.UNDEFINED, x);
            }
            return span.signed(
                    between(curve, landmarks.find(span.range()), Effort.NESTED).integral());
        }

        /** An inner integral that was not pinned down spoils the whole, unless its error is too small to matter. */
        Integral judge(Integral whole) {
            boolean harmless = unsure.stream().allMatch(inner -> inner.errorIn(logHighest) < 1e-7);
            return harmless ? whole : Integral.UNKNOWN;
        }
    }
}
