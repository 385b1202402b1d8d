package montecarlo.sampling.chain;

import java.util.Arrays;
import montecarlo.analysis.Interval;

/**
 * A landscape on a scale without bounds: the log of the distance to a lone bound, or the logit between two, with the
 * Jacobian that this takes. A whole number stands for the stretch that rounds to it. For one thread.
 */
public final class Unbounded {
    /** Measuring from a bound this far off would cost the digits of values near 0. */
    private static final double FAR = 1e9;

    private final Landscape landscape;
    private final double[] lower;
    private final double[] upper;
    private final double[] lastFree;
    private final double[] logSlopes;
    private final double[] point;

    public Unbounded(Landscape landscape) {
        this(landscape, true);
    }

    /** The original scale, on which a step past a bound just finds a density of 0. */
    public static Unbounded plain(Landscape landscape) {
        return new Unbounded(landscape, false);
    }

    private Unbounded(Landscape landscape, boolean transforms) {
        this.landscape = landscape;
        int size = landscape.size();
        lower = new double[size];
        upper = new double[size];
        for (int i = 0; i < size; i++) {
            Coordinate coordinate = landscape.coordinate(i);
            Interval range = transforms ? range(coordinate) : Interval.LINE;
            lower[i] = range.lower();
            upper[i] = range.upper();
        }
        lastFree = new double[size];
        Arrays.fill(lastFree, Double.NaN);
        logSlopes = new double[size];
        point = new double[size];
    }

    /** The range that is stretched over the whole line. */
    public static Interval range(Coordinate coordinate) {
        double margin = coordinate.discrete() ? 0.5 : 0;
        boolean spansZero = coordinate.allows(0);
        return new Interval(
                spansZero && coordinate.lower() < -FAR ? Double.NEGATIVE_INFINITY : coordinate.lower() - margin,
                spansZero && coordinate.upper() > FAR ? Double.POSITIVE_INFINITY : coordinate.upper() + margin);
    }

    /** The log density at a point of the free scale. */
    public double at(double[] free) {
        return place(free) + landscape.at(point);
    }

    /** The point last asked about, on the original scale. */
    public double[] point() {
        return point;
    }

    /** Sets {@link #point}, and returns the log of the Jacobian there. */
    double place(double[] free) {
        double logJacobian = 0;
        for (int i = 0; i < free.length; i++) {
            if (free[i] != lastFree[i]) {
                lastFree[i] = free[i];
                double x = bounded(i, free[i]);
                point[i] = landscape.coordinate(i).discrete() ? Math.rint(x) + 0.0 : x;
            }
            logJacobian += logSlopes[i];
        }
        return logJacobian;
    }

    private double bounded(int i, double free) {
        boolean hasLower = lower[i] > Double.NEGATIVE_INFINITY;
        boolean hasUpper = upper[i] < Double.POSITIVE_INFINITY;
        if (hasLower && hasUpper) {
            double odds = Math.exp(-Math.abs(free));
            double inset = (upper[i] - lower[i]) * (odds / (1 + odds));
            logSlopes[i] = -Math.abs(free) - 2 * Math.log(1 + odds);
            return free < 0 ? lower[i] + inset : upper[i] - inset;
        }
        logSlopes[i] = hasLower || hasUpper ? free : 0;
        return hasLower ? lower[i] + Math.exp(free) : hasUpper ? upper[i] - Math.exp(free) : free;
    }

    /** One coordinate on the free scale. A value on a bound is taken as just inside it. */
    public double free(int i, double x) {
        boolean hasLower = lower[i] > Double.NEGATIVE_INFINITY;
        boolean hasUpper = upper[i] < Double.POSITIVE_INFINITY;
        if (hasLower) {
            return logDistance(x - lower[i], x) - (hasUpper ? logDistance(upper[i] - x, x) : 0);
        }
        return hasUpper ? logDistance(upper[i] - x, x) : x;
    }

    /** NaN on or past a bound. */
    double freeIfInside(int i, double x) {
        return x > lower[i] && x < upper[i] ? free(i, x) : Double.NaN;
    }

    private static double logDistance(double distance, double x) {
        return Math.log(distance > 0 ? distance : Math.max(1e-8, 4 * Math.ulp(x)));
    }
}
