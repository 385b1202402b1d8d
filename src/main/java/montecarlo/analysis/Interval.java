package montecarlo.analysis;

import java.util.stream.IntStream;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;

/** A closed range, whose ends may be infinite. */
public record Interval(double lower, double upper) {
    public static final Interval LINE = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static Interval of(Distribution distribution) {
        return new Interval(distribution.lower(), distribution.upper());
    }

    public Interval intersect(Interval other) {
        return new Interval(Math.max(lower, other.lower), Math.min(upper, other.upper));
    }

    public Interval join(Interval other) {
        return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    public boolean contains(double x) {
        return x >= lower && x <= upper;
    }

    public boolean isFinite() {
        return Double.isFinite(width());
    }

    public double width() {
        return upper - lower;
    }

    /** Widened on each side by a share of its width. */
    public Interval padded(double share) {
        double pad = width() > 0 ? share * width() : Math.max(1, Math.abs(lower) * share);
        return new Interval(lower - pad, upper + pad);
    }

    /** Evenly spaced points from end to end. */
    public double[] grid(int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> i == points - 1 ? upper : lower + (upper / (points - 1) - lower / (points - 1)) * i)
                .toArray();
    }

    /** The formula inside this range, and 0 outside it. */
    public Expr restrict(Expr formula, Expr x) {
        Expr inside = formula;
        if (Double.isFinite(upper)) {
            inside = Op.LESS_OR_EQUAL.of(x, Expr.of(upper)).times(inside);
        }
        return Double.isFinite(lower) ? Op.LESS_OR_EQUAL.of(Expr.of(lower), x).times(inside) : inside;
    }

    @Override
    public String toString() {
        return "from " + Text.number(lower) + " to " + Text.number(upper);
    }
}
