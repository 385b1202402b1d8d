package montecarlo.numeric;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Looks at a curve on the way to one end of a stretch, at distances that change fourfold. That shows on what scales
 * anything happens there, and whether the mass near the end is finite.
 */
final class Ladder {
    private static final double STEP = Math.log(4);
    /** Next to a point other than 0, the last rungs are too close for a panel's nodes to be told apart. */
    private static final int COARSE_RUNGS = 9;

    private final double end;
    private final boolean outward;
    private final double[] x;
    private final double[] log;
    private final double[] sign;
    private final double logFirst;
    private final double logAtEnd;
    private final int all;
    private final int rungs;

    private Ladder(Curve curve, double origin, double direction, double first, int count, boolean outward) {
        this.end = outward ? direction * Double.POSITIVE_INFINITY : origin;
        this.outward = outward;

        x = new double[count + 1];
        log = new double[count + 1];
        sign = new double[count + 1];
        logFirst = Math.log(first);
        double distance = first;
        for (int k = 0; k < count; k++) {
            x[k] = origin + direction * distance;
            distance *= outward ? 4 : 0.25;
        }
        x[count] = origin;
        curve.evaluate(x, outward || origin == 0 ? count : count + 1, log, sign);
        logAtEnd = log[count];
        int reliable = outward ? curve.reliable(x, count) : count;
        all = reliable >= 6 ? reliable : count;
        int usable = 0;
        while (usable < all
                && (log[usable] == Double.NEGATIVE_INFINITY
                        || Double.isFinite(log[usable] + sign[usable])
                        || isLoneGap(usable))) {
            usable++;
        }
        rungs = usable;
    }

    private boolean isLoneGap(int k) {
        if (k + 1 < all && log[k + 1] < Double.POSITIVE_INFINITY && !Double.isNaN(sign[k + 1])) {
            log[k] = log[k + 1];
            sign[k] = sign[k + 1];
            return true;
        }
        return false;
    }

    /** Toward a finite end, from at most {@code reach} away. Distances are powers of two, so that they are exact. */
    static Ladder toward(Curve curve, double end, double direction, double reach, Effort effort) {
        int first = Math.getExponent(reach);
        int last = Math.max(Math.max(Math.getExponent(end) - 50, -1020), Math.min(first, 0) - 2 * effort.rungs());
        return new Ladder(curve, end, direction, Math.scalb(1.0, first), Math.max(0, (first - last) / 2 + 1), false);
    }

    static Ladder toInfinity(Curve curve, double origin, double direction, double first, Effort effort) {
        int room = (Math.getExponent(first) < 400 ? 500 : 1020) - Math.getExponent(first);
        // Not a round multiple of the origin, or every rung could fall on a zero of something periodic.
        return new Ladder(
                curve, origin, direction, 1.0737 * first, Math.max(1, Math.min(effort.rungs(), room / 2)), true);
    }

    /** The log of height times distance: about the mass on that rung's scale. */
    private double logMass(int k) {
        return log[k] + logFirst + (outward ? k : -k) * STEP;
    }

    private double highest(int from, int to) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int k = from; k < to; k++) {
            highest = Math.max(highest, logMass(k));
        }
        return highest;
    }

    double logScale() {
        return highest(0, rungs);
    }

    /** Whether what lies past the last rung matters, and has to be extrapolated. */
    private boolean isSingular(double logNegligible) {
        if (rungs < 6
                || highest(rungs - 2, rungs) < logNegligible
                        && highest(rungs - 2, rungs) <= highest(rungs - 4, rungs - 2)) {
            return false;
        }
        // One rise alone is rounding next to a jump.
        return outward
                || log[rungs - 1] - log[rungs - 2] > 1e-4
                        && log[rungs - 2] - log[rungs - 3] > 1e-5
                        && Double.isFinite(log[rungs - 3]);
    }

    private int lastExact() {
        return outward || end == 0 ? rungs - 1 : Math.max(4, rungs - 1 - COARSE_RUNGS);
    }

    /** How much the log of the mass changes from rung to rung, just before rung k. */
    private double slope(int k) {
        return (logMass(k) - logMass(k - 2)) / 2;
    }

    /** A failure that the ladder alone shows, if there is one. */
    Optional<Integral> failure(double logNegligible) {
        boolean faded = outward ? rungs >= 2 && logMass(rungs - 1) < logScale() - 15 : rungs >= 10;
        if (rungs < all && !faded && (outward || all > 12)) {
            boolean overflow = log[rungs] == Double.POSITIVE_INFINITY;
            return Optional.of(Integral.failed(
                    overflow ? Integral.Status.DIVERGENT : Integral.Status.UNDEFINED, overflow ? end : x[rungs]));
        }
        if (!isSingular(logNegligible)) {
            return Optional.empty();
        }
        int k = lastExact();
        boolean powerLaw = Math.abs(slope(k) - slope(k - 2)) < 1e-6 + 1e-4 * Math.abs(slope(k));
        // Mass that falls like 1/k from rung to rung, as for 1/(x log x), still adds up to infinity.
        double harmonic = rungs > 100 ? 1.02 * Math.log(2) : 0;
        boolean infinite = powerLaw
                ? slope(k) > -1e-5
                : highest(2 * rungs / 3, rungs) >= highest(rungs / 3, 2 * rungs / 3) - harmonic;
        Integral.Status status =
                !powerLaw && infinite && mayYetFall(k) ? Integral.Status.UNSURE : Integral.Status.DIVERGENT;
        return infinite ? Optional.of(Integral.failed(status, end)) : Optional.empty();
    }

    /** True for a peak too narrow to resolve, and for a power that would beat a logarithm in the end, as in x^-0.999 log x. */
    private boolean mayYetFall(int k) {
        double rise = log[rungs - 1] - log[rungs - 2];
        if (!outward && rise > 0 && rise < (log[rungs - 2] - log[rungs - 3]) / 8 && slope(k) > 10) {
            return true;
        }
        int half = Math.max(2, k / 2);
        double far = Math.abs(logFirst / STEP + (outward ? k - 1 : 1 - k));
        double near = Math.abs(logFirst / STEP + (outward ? half - 1 : 1 - half));
        boolean smooth = Math.abs(slope(k) - 2 * slope(k - 1) + slope(k - 2)) < 0.3 * Math.abs(slope(k) - slope(k - 1));
        return smooth && (slope(k) * far - slope(half) * near) / (far - near) < -Math.max(3e-4, 1 / (far * far));
    }

    /** About the mass of what stands too near the end for panels to see, beyond what the rungs before it foretell. */
    double hiddenMass(double logScale, double logNegligible) {
        if (outward || end == 0 || rungs < 6) {
            return 0;
        }
        if (!isSingular(logNegligible)) {
            double top = Math.max(Double.isFinite(logAtEnd) ? logAtEnd : log[rungs - 1], log[rungs - 1]);
            return top > log[rungs - 3] + 1 ? Math.exp(top + Math.log(Math.ulp(end)) - logScale) : 0;
        }
        int depth = lastExact();
        return IntStream.range(depth + 1, rungs)
                .filter(k -> logMass(k) > logMass(depth) + (k - depth) * slope(depth) + 1)
                .mapToDouble(k -> Math.exp(logMass(k) - logScale))
                .sum();
    }

    /** Adds the panel edges that this end needs, and returns the stretch past them if panels cannot cover it. */
    Optional<Kronrod.Panel> plan(double logScale, double logNegligible, DoubleConsumer edges) {
        boolean singular = isSingular(logNegligible);
        int depth = singular
                ? lastExact()
                : outward ? lastThatMatters(logNegligible) : lastIrregular(logScale, logNegligible);
        for (int k = outward ? 0 : 1; k <= depth; k++) {
            edges.accept(x[k]);
        }
        if (!singular && !outward) {
            return Optional.empty();
        }
        double value = singular ? tail(depth, logScale) : 0;
        double drift =
                singular ? Math.abs(slope(depth) - slope(depth - 2)) / (-slope(depth) * Math.min(1, -slope(depth))) : 0;
        double error = !singular
                ? 0
                : slope(depth) < 0 && drift < 0.1 && isSteady(depth)
                        ? 4 * drift * Math.abs(value)
                        : Math.max(Math.abs(value), Math.exp(highest(depth - 3, depth + 1) - logScale));
        return Optional.of(
                new Kronrod.Panel(Math.min(x[depth], end), Math.max(x[depth], end), value, error, Math.abs(value)));
    }

    /** Whether the last rungs fall evenly with one sign, as they would not by chance on a curve that oscillates. */
    private boolean isSteady(int k) {
        return IntStream.range(k - 3, k)
                .allMatch(
                        i -> sign[i] == sign[k] && Math.abs(logMass(i + 1) - logMass(i) - slope(k)) < -0.1 * slope(k));
    }

    private double tail(int k, double logScale) {
        return slope(k) < 0 && log[k] > Double.NEGATIVE_INFINITY
                ? sign[k] * Math.exp(logMass(k) - logScale) * STEP / -slope(k)
                : 0;
    }

    private int lastThatMatters(double logNegligible) {
        int k = rungs - 1;
        while (k > 0 && logMass(k - 1) < logNegligible) {
            k--;
        }
        return Math.max(0, k);
    }

    /** On a smooth curve, the mass of the departure from a straight line falls 64-fold a rung. */
    private int lastIrregular(double logScale, double logNegligible) {
        double negligible = Math.exp(logNegligible - logScale);
        int depth = 0;
        double before = Double.POSITIVE_INFINITY;
        double far = 0;
        double middle = 0;
        for (int k = 0; k < rungs; k++) {
            double near = logMass(k) < logNegligible - 6 ? 0 : sign[k] * Math.exp(logMass(k) - logScale);
            if (k >= 2) {
                double departure = Math.abs(4 * middle - 0.2 * far - 12.8 * near);
                depth = departure > negligible && departure > before / 32 ? k : depth;
                before = departure;
            }
            far = middle;
            middle = near;
        }
        return depth;
    }
}
