package montecarlo.data;

import montecarlo.base.Text;

/**
 * What a cell says of a value: that it is one number, that it lies in a range, or nothing.
 *
 * @param strict whether the finite end is left out, as in "&lt;2"
 */
public record Cell(double lower, double upper, boolean strict) {
    public static final Cell MISSING = of(Double.NaN);

    public static Cell of(double value) {
        return new Cell(value, value, false);
    }

    public boolean isMissing() {
        return Double.isNaN(lower);
    }

    public boolean isCensored() {
        return lower < upper;
    }

    @Override
    public String toString() {
        if (!isCensored()) {
            return isMissing() ? "missing" : Text.number(lower, 12);
        }
        if (Double.isInfinite(lower)) {
            return (strict ? "< " : "≤ ") + Text.number(upper, 12);
        }
        return Double.isInfinite(upper)
                ? (strict ? "> " : "≥ ") + Text.number(lower, 12)
                : Text.number(lower, 12) + " to " + Text.number(upper, 12);
    }
}
