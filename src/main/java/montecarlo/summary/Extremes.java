package montecarlo.summary;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The largest and the smallest values seen. The outcome does not depend on their order. For one thread. */
public final class Extremes {
    /** Keeps the fit quick; its error is about 0.05 at this length. */
    private static final int LONGEST_TAIL = 1_000;

    private static final int BUNCH = 20;

    private final Side high;
    private final Side low;

    /** Keeps what a Pareto fit to {@code count} values needs. */
    public Extremes(long count) {
        high = new Side(tailLength(count) + 1);
        low = new Side(tailLength(count) + 1);
    }

    public static Extremes of(double[] values) {
        Extremes extremes = new Extremes(values.length);
        extremes.add(values, values.length);
        return extremes;
    }

    /** The length that R's loo uses, up to a limit. */
    public static int tailLength(long count) {
        return (int) Math.min(LONGEST_TAIL, Math.ceil(Math.min(0.2 * count, 3 * Math.sqrt((double) count))));
    }

    public void add(double[] values, int count) {
        double ceiling = high.threshold;
        double floor = -low.threshold;
        for (int i = 0; i < count; i++) {
            double value = values[i];
            if (value > ceiling) {
                ceiling = high.add(value);
            }
            if (value < floor) {
                floor = -low.add(-value);
            }
        }
    }

    public void merge(Extremes other) {
        DoubleStream.of(other.upperTail()).forEach(high::add);
        DoubleStream.of(other.lowerTail()).forEach(low::add);
    }

    /** The largest values in increasing order; the first is the cut-off below the tail. */
    public double[] upperTail() {
        return high.sorted();
    }

    /** The same for the negated values. */
    public double[] lowerTail() {
        return low.sorted();
    }

    /** The Pareto k of the heavier tail, or NaN if neither can be fitted. */
    public double paretoK() {
        return DoubleStream.of(shape(upperTail()), shape(lowerTail()))
                .filter(k -> !Double.isNaN(k))
                .max()
                .orElse(Double.NaN);
    }

    /**
     * A rare cluster of large values passes for a heavy tail, so where the largest are bunched they alone are fitted. With
     * k above 0.5, twenty would be that close with chance under (1 − 1.5⁻²)²⁰, which is 1e-5.
     */
    private static double shape(double[] tail) {
        double k = ParetoFit.shape(tail);
        int top = tail.length - 1 - BUNCH;
        boolean bunched = k > 0.5 && top > 0 && tail[tail.length - 1] - tail[0] < 1.5 * (tail[top] - tail[0]);
        return bunched ? ParetoFit.shape(Arrays.copyOfRange(tail, top, tail.length)) : k;
    }

    /** A heap whose root is the least of the largest. */
    private static final class Side {
        private final double[] heap;
        private double threshold = Double.NEGATIVE_INFINITY;

        Side(int size) {
            heap = new double[size];
            Arrays.fill(heap, Double.NEGATIVE_INFINITY);
        }

        double add(double value) {
            if (value > threshold) {
                int at = 0;
                for (int child = 1; child < heap.length; child = 2 * at + 1) {
                    child += child + 1 < heap.length && heap[child + 1] < heap[child] ? 1 : 0;
                    if (heap[child] >= value) {
                        break;
                    }
                    heap[at] = heap[child];
                    at = child;
                }
                heap[at] = value;
                threshold = heap[0];
            }
            return threshold;
        }

        double[] sorted() {
            return DoubleStream.of(heap)
                    .filter(value -> value > Double.NEGATIVE_INFINITY)
                    .sorted()
                    .toArray();
        }
    }
}
