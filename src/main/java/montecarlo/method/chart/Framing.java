package montecarlo.method.chart;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import montecarlo.analysis.Interval;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;

/** Chooses what range a chart shows, so that a heavy tail or a pole does not flatten the rest. */
public final class Framing {
    private Framing() {}

    /** The range of the finite values, less any that lie far out from the bulk. */
    public static Interval of(double... values) {
        double[] sorted =
                DoubleStream.of(values).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return new Interval(0, 1);
        }
        return ofQuantiles(p -> sorted[(int) Math.round(p * (sorted.length - 1))], 0);
    }

    public static Interval of(Distribution distribution) {
        Interval whole = Interval.of(distribution);
        Interval bulk = ofQuantiles(distribution::quantile, 0.0005);
        return snapped(bulk, whole);
    }

    /** From a quantile function, leaving out at least {@code tail} on each side. */
    public static Interval ofQuantiles(DoubleUnaryOperator quantile, double tail) {
        Interval all = new Interval(quantile.applyAsDouble(tail), quantile.applyAsDouble(1 - tail));
        Interval bulk = new Interval(quantile.applyAsDouble(0.05), quantile.applyAsDouble(0.95));
        Interval view = bulk.width() > 0 ? all.intersect(bulk.padded(1.2)) : all;
        return view.width() > 0 ? view : view.padded(0.1);
    }

    /** Moves each end out to the limit's, where that is near. */
    public static Interval snapped(Interval view, Interval limits) {
        Interval reach = view.padded(0.25);
        return new Interval(
                reach.contains(limits.lower()) ? limits.lower() : view.lower(),
                reach.contains(limits.upper()) ? limits.upper() : view.upper());
    }

    /** A vertical range from 0 that holds curves' heights, but cuts off a pole. */
    public static Interval heights(double[]... curves) {
        double top = 0;
        double bottom = 0;
        for (double[] curve : curves) {
            double[] sorted =
                    DoubleStream.of(curve).filter(Double::isFinite).sorted().toArray();
            if (sorted.length > 0) {
                top = Math.max(top, unlessPole(sorted[sorted.length - 1], sorted[(int) (0.96 * (sorted.length - 1))]));
                bottom =
                        Math.min(bottom, -unlessPole(-sorted[0], -sorted[(int) Math.ceil(0.04 * (sorted.length - 1))]));
            }
        }
        return top > bottom ? new Interval(1.06 * bottom, 1.06 * top) : new Interval(0, 1);
    }

    private static double unlessPole(double highest, double high) {
        return high > 1e-9 * highest && highest > 12 * high ? 3 * high : highest;
    }

    /** A sentence on the share that a chart leaves out, with a space before it; empty if there is none. */
    public static String outside(double share) {
        return share > 1e-12 ? " " + Text.percent(share) + " of the draws lie outside this range." : "";
    }
}
