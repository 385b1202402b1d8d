package montecarlo.analysis;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A ratio on the way to a point or to infinity, at distances that change fourfold. Its last steps tell a limit from
 * growth without bound.
 *
 * @param points those at which the ratio could be found, in order of approach
 */
record Approach(double[] points, double[] logs, double end) {
    /** Where both formulas vanish or blow up, as sin(x) and π − x do at π, rounding shows this far away. */
    static final double ULPS_FROM_A_GAP = 0x1p22;

    /** A power as small as x^0.0001 grows by this much in logs at each step. */
    private static final double GROWTH = 1e-4;

    private static final int STEADY_STEPS = 7;

    /** Toward a finite end, from a point on one side of it. */
    static Approach toward(LogRatio ratio, double end, double from) {
        double reach = Double.isFinite(from) ? Math.abs(from / 2 - end / 2) : Math.max(1, Math.abs(end));

        double least = Math.max(1e-150, (Double.isNaN(ratio.at(end)) ? ULPS_FROM_A_GAP : 256) * Math.ulp(end));
        return along(
                ratio,
                DoubleStream.iterate(
                                Math.scalb(1.0, Math.getExponent(reach)),
                                distance -> distance > least,
                                distance -> distance / 4)
                        .map(distance -> end + Math.copySign(distance, from - end))
                        .toArray(),
                end);
    }

    static Approach toInfinity(LogRatio ratio, double end, double origin) {
        return along(
                ratio,
                DoubleStream.iterate(
                                Math.max(0x1p-40, 0x1p12 * Math.ulp(origin)),
                                distance -> distance < 1e150,
                                distance -> 4 * distance)
                        .map(distance -> origin + Math.copySign(distance, end))
                        .toArray(),
                end);
    }

    static Approach along(LogRatio ratio, double[] x, double end) {
        double[] logs = ratio.at(x);
        int[] known =
                IntStream.range(0, x.length).filter(i -> !Double.isNaN(logs[i])).toArray();
        return new Approach(
                IntStream.of(known).mapToDouble(i -> x[i]).toArray(),
                IntStream.of(known).mapToDouble(i -> logs[i]).toArray(),
                end);
    }

    private double rise(int k) {
        return logs[k] - logs[k - 1];
    }

    private double highest(int from, int to) {
        return Arrays.stream(logs, from, to).max().orElse(Double.NEGATIVE_INFINITY);
    }

    /** The higher of the limit and of the points on the way. */
    Supremum highest() {
        return IntStream.range(0, logs.length)
                .mapToObj(k -> new Supremum(logs[k], points[k]))
                .reduce(limit(), Supremum::max);
    }

    /** Where the ratio is heading, if it is still rising at the last step. */
    Supremum limit() {
        int last = logs.length - 1;
        if (last < 2) {
            return Supremum.NONE;
        }
        if (logs[last] == Double.POSITIVE_INFINITY) {
            // A term that overflows says nothing if the ratio had already faded away.
            int finite = (int) DoubleStream.of(logs)
                    .takeWhile(log -> log < Double.POSITIVE_INFINITY)
                    .count();
            return finite > 1 && rise(finite - 1) <= 0 ? Supremum.NONE : new Supremum(Double.POSITIVE_INFINITY, end);
        }
        if (IntStream.rangeClosed(Math.max(1, last - STEADY_STEPS + 1), last).allMatch(k -> rise(k) > 0)) {
            double slowing = rise(last) / rise(last - 1);
            double rest = slowing < 0.95
                    ? rise(last) * slowing / (1 - slowing)
                    : rise(last) > GROWTH ? Double.POSITIVE_INFINITY : 0;
            return new Supremum(logs[last] + rest, end);
        }
        int quarter = logs.length / 4;
        boolean swelling = quarter >= 4
                && highest(3 * quarter, logs.length) > highest(2 * quarter, 3 * quarter) + 2
                && highest(2 * quarter, 3 * quarter) > highest(0, 2 * quarter) + 2;
        return swelling ? new Supremum(Double.POSITIVE_INFINITY, end) : Supremum.NONE;
    }
}
