package montecarlo.numeric;

/** Arithmetic on numbers held as their logarithms. */
public final class LogSpace {
    private LogSpace() {}

    /** log(e^a + e^b). */
    public static double add(double a, double b) {
        double high = Math.max(a, b);
        return Double.isInfinite(high) ? high : high + Math.log1p(Math.exp(Math.min(a, b) - high));
    }

    /** value · e^logScale, even where e^logScale alone is out of range. */
    public static double rescale(double value, double logScale) {
        if (value == 0 || Math.abs(logScale) < 700) {
            return value == 0 ? 0 : value * Math.exp(logScale);
        }
        return Math.copySign(Math.exp(Math.log(Math.abs(value)) + logScale), value);
    }
}
