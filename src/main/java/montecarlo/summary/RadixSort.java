package montecarlo.summary;

import java.util.Arrays;

/** Sorts as {@link Arrays#sort(double[])} does, without its unpredictable branches. */
final class RadixSort {
    private static final int DIGIT = 11;
    private static final int SHORT = 512;

    private RadixSort() {}

    static double[] sorted(double[] values) {
        if (values.length < SHORT) {
            double[] copy = values.clone();
            Arrays.sort(copy);
            return copy;
        }
        long[] keys = new long[values.length];
        for (int i = 0; i < keys.length; i++) {
            long bits = Double.doubleToLongBits(values[i]);
            keys[i] = bits ^ (bits >> 63 | Long.MIN_VALUE);
        }
        long[] spare = new long[keys.length];
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT) {
            distribute(keys, spare, shift);
            long[] emptied = keys;
            keys = spare;
            spare = emptied;
        }
        double[] sorted = new double[keys.length];
        for (int i = 0; i < keys.length; i++) {
            sorted[i] = Double.longBitsToDouble(keys[i] ^ (~keys[i] >> 63 | Long.MIN_VALUE));
        }
        return sorted;
    }

    private static void distribute(long[] from, long[] to, int shift) {
        int[] places = new int[1 << DIGIT];
        int mask = places.length - 1;
        for (long key : from) {
            places[(int) (key >>> shift) & mask]++;
        }
        for (int digit = 0, start = 0; digit < places.length; digit++) {
            int count = places[digit];
            places[digit] = start;
            start += count;
        }
        for (long key : from) {
            to[places[(int) (key >>> shift) & mask]++] = key;
        }
    }
}
