package montecarlo.analysis;

import montecarlo.base.Text;

/** Positive numbers that are held as logs, since they may lie beyond the range of a double. */
public final class Magnitudes {
    private static final double LOG_TEN = Math.log(10);

    private Magnitudes() {}

    /** As {@link Text#number}, on any scale. */
    public static String text(double log, int digits) {
        if (Math.abs(log) < 690 || !Double.isFinite(log)) {
            return Text.number(Math.exp(log), digits);
        }
        long power = (long) Math.floor(log / LOG_TEN);
        return Text.number(Math.exp(log - power * LOG_TEN), digits) + "e" + power;
    }

    /** The number itself, or NaN where a double cannot hold it. */
    public static double value(double log) {
        return Math.abs(log) < 708 ? Math.exp(log) : Double.NaN;
    }

    /** The log of the number rounded up to some significant digits. An excess of 1e-12 is taken for rounding error. */
    public static double roundedUp(double log, int digits) {
        double unit = (Math.floor(log / LOG_TEN) - digits + 1) * LOG_TEN;
        return unit + Math.log(Math.ceil(Math.exp(log - unit) * (1 - 1e-12)));
    }
}
