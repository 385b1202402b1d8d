package montecarlo.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import montecarlo.base.Budget;
import montecarlo.formula.Expr;
import montecarlo.numeric.Curve;
import montecarlo.numeric.Effort;
import montecarlo.numeric.Integral;
import montecarlo.numeric.Quadrature;

/** A double integral, as the integral of a curve whose every value is an inner integral. For one use. */
final class DoubleIntegral implements Curve {
    private static final double MAX_WORK = 4e8;
    private static final double NEGLIGIBLE_TAIL = 1e-30;

    private static final class GivenUp extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private record Doubt(double at, Integral inner) {}

    private final Expr formula;
    private final Axis outer;
    private final Axis inner;
    private final FormulaCurve curve;
    private final Landmarks landmarks;
    private final DoubleFunction<Axis.Span> spans;
    private final Budget budget;
    private final long startingWork;
    private final List<Doubt> doubts = new ArrayList<>();

    /** @param formula with both axes' densities in it */
    DoubleIntegral(Expr formula, Axis outer, Axis inner, Budget budget) {
        List<String> variables = List.of(inner.variable(), outer.variable());
        this.formula = formula;
        this.outer = outer;
        this.inner = inner;
        this.curve = new FormulaCurve(formula, variables, budget);
        this.landmarks = new Landmarks(formula, variables, false, budget);
        this.spans = inner.spans(outer.variable());
        this.budget = budget;
        this.startingWork = budget.spent();
    }

    Integral value() {
        Axis.Span span = outer.spans("").apply(0);
        try {
            if (span.atoms().isPresent()) {
                Integral sum = Integrals.sum(this, span.atoms().get(), NEGLIGIBLE_TAIL);
                return judged(sum, Math.abs(sum.scaled()), x -> 1);
            }
            if (!(span.range().lower() < span.range().upper())) {
                return span.range().lower() == span.range().upper() ? Integral.exactly(0) : Integral.UNKNOWN;
            }
            Landmarks.Cuts cuts = outerCuts(span.range());
            Quadrature whole = Integrals.between(this, cuts, Effort.NESTED);
            return span.signed(judged(whole.integral(), whole.size(), x -> widthAround(x, whole, cuts.points())));
        } catch (GivenUp tooHard) {
            return Integral.UNKNOWN;
        }
    }

    /** The landmarks along a few slices across the inner axis. */
    private Landmarks.Cuts outerCuts(Interval range) {
        Expr slices = inner.slices().stream()
                .map(slice -> formula.substitute(Map.of(inner.variable(), slice)))
                .reduce(Expr.ZERO, Expr::plus);
        return Landmarks.of(slices, outer.variable(), range, budget);
    }

    /** How long a stretch of the outer axis one value stands for. */
    private static double widthAround(double x, Quadrature whole, double[] cuts) {
        double toCut = DoubleStream.of(cuts).map(cut -> Math.abs(x - cut)).min().orElseThrow();
        return Math.min(
                toCut,
                whole.panels().stream()
                        .filter(panel -> panel.lower() <= x && x <= panel.upper())
                        .mapToDouble(panel -> Math.min(panel.upper() - panel.lower(), Math.abs(x) + 1))
                        .findFirst()
                        .orElse(toCut));
    }

    /**
     * Inner integrals that were not pinned down spoil the whole, unless their errors are too small to matter. One with no
     * value at all was passed on as undefined, which the outer quadrature accepts only where the mass has faded.
     */
    private Integral judged(Integral whole, double size, DoubleUnaryOperator width) {
        if (!whole.isTrusted()) {
            return whole.status() == Integral.Status.UNDEFINED && !doubts.isEmpty() ? Integral.UNKNOWN : whole;
        }
        double error = doubts.stream()
                .mapToDouble(doubt -> doubt.inner.errorIn(whole.logScale()) * width.applyAsDouble(doubt.at))
                .filter(each -> !Double.isNaN(each))
                .sum();
        return error <= 1e-7 * size ? whole : Integral.UNKNOWN;
    }

    @Override
    public void evaluate(double[] x, int count, double[] log, double[] sign) {
        for (int i = 0; i < count; i++) {
            Integral integral = innerAt(x[i]);
            if (integral.status() == Integral.Status.UNSURE) {
                doubts.add(new Doubt(x[i], integral));
            }
            log[i] = integral.diverges()
                    ? Double.POSITIVE_INFINITY
                    : Math.log(Math.abs(integral.scaled())) + integral.logScale();
            sign[i] = integral.diverges() ? 1 : Math.signum(integral.scaled());
            if (budget.spent() - startingWork > MAX_WORK) {
                throw new GivenUp();
            }
        }
    }

    private Integral innerAt(double x) {
        Axis.Span span = spans.apply(x);
        curve.fix(x);
        landmarks.fix(x);
        if (span.atoms().isPresent()) {
            return Integrals.sum(curve, span.atoms().get(), NEGLIGIBLE_TAIL);
        }
        if (!(span.range().lower() < span.range().upper())) {
            return span.range().lower() == span.range().upper()
                    ? Integral.exactly(0)
                    : Integral.failed(Integral.Status.UNDEFINED, x);
        }
        Landmarks.Cuts cuts = landmarks.find(span.range());
        Integral near = Integrals.between(curve, cuts, Effort.NESTED).integral();
        // At some values of the outer variable, the inner curve may level off only on an extreme scale.
        return span.signed(
                near.isTrusted()
                        ? near
                        : Integrals.between(curve, cuts, Effort.NESTED.farther())
                                .integral());
    }
}
