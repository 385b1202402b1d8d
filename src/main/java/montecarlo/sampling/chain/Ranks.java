package montecarlo.sampling.chain;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Draws in order, and the normal scores of their ranks. */
final class Ranks {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private final double[] values;
    private final int[] order;

    private Ranks(double[] values, int[] order) {
        this.values = values;
        this.order = order;
    }

    /** Sorts each index under the high half of its value's bits, and then any ties under the low half. */
    static Ranks of(double[] values) {
        long[] keys = new long[values.length];
        Arrays.setAll(keys, i -> orderedBits(values[i]) >> 32 << 32 | i);
        Arrays.sort(keys);
        for (int from = 0, to = 1; from < keys.length; from = to++) {
            while (to < keys.length && keys[to] >> 32 == keys[from] >> 32) {
                to++;
            }
            if (to - from > 1) {
                for (int k = from; k < to; k++) {
                    int index = (int) keys[k];
                    keys[k] = (orderedBits(values[index]) << 32 ^ Long.MIN_VALUE) | index;
                }
                Arrays.sort(keys, from, to);
            }
        }
        int[] order = new int[keys.length];
        Arrays.setAll(order, k -> (int) keys[k]);
        return new Ranks(values, order);
    }

    private static long orderedBits(double value) {
        long bits = Double.doubleToLongBits(value + 0.0);
        return bits ^ (bits >> 63 & Long.MAX_VALUE);
    }

    double[] sorted() {
        double[] sorted = new double[order.length];
        Arrays.setAll(sorted, k -> values[order[k]]);
        return sorted;
    }

    /** Interpolated, as R's is by default. */
    double quantile(double p) {
        double place = p * (order.length - 1);
        double below = values[order[(int) place]];
        double above = values[order[(int) Math.ceil(place)]];
        double share = place - Math.floor(place);
        return below == above ? below : (1 - share) * below + share * above;
    }

    /** The distances from the median, put in order by walking in from both ends. */
    Ranks folded() {
        double median = quantile(0.5);
        double[] distances = new double[values.length];
        Arrays.setAll(distances, i -> Math.abs(values[i] - median));
        int[] outward = new int[order.length];
        for (int low = 0, high = order.length - 1; low <= high; ) {
            int place = high - low;
            outward[place] = distances[order[low]] > distances[order[high]] ? order[low++] : order[high--];
        }
        return new Ranks(distances, outward);
    }

    /** Blom's scores among the draws that count, with ties sharing their average rank. */
    double[] scores(IntPredicate counts) {
        int[] ranked = IntStream.of(order).filter(counts).toArray();
        double[] scores = new double[values.length];
        for (int from = 0, to = 1; from < ranked.length; from = to++) {
            while (to < ranked.length && values[ranked[to]] == values[ranked[from]]) {
                to++;
            }
            double score = score(from, to, ranked.length);
            for (int k = from; k < to; k++) {
                scores[ranked[k]] = score;
            }
        }
        return scores;
    }

    /** The score shared by the draws in places from to to − 1, counted from 0. */
    static double score(long from, long to, long count) {
        return NORMAL.inverseCumulativeProbability(((from + 1 + to) / 2.0 - 0.375) / (count + 0.25));
    }
}
