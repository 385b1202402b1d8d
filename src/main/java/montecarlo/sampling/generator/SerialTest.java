package montecarlo.sampling.generator;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Pearson's test that single values, pairs or triples, taken without overlap, fill a grid evenly. For one thread. */
public final class SerialTest {
    private static final int LEAST_IN_A_CELL = 10;
    private static final List<Integer> MOST_BITS = List.of(6, 5, 4);

    private final int dimensions;
    private final BigInteger modulus;
    private final int bits;
    private final long[] counts;
    private int cell;
    private int filled;

    /** For {@code count} values that are whole numbers over a modulus. */
    public SerialTest(int dimensions, long count, BigInteger modulus) {
        this.dimensions = dimensions;
        this.modulus = modulus;
        // Powers of two put a value in the same cell whether it is worked out exactly or in floating point.
        int affordable =
                (BigInteger.valueOf(count / dimensions / LEAST_IN_A_CELL).bitLength() - 1) / dimensions;
        this.bits = Math.max(0, Math.min(Math.min(affordable, MOST_BITS.get(dimensions - 1)), modulus.bitLength() - 1));
        this.counts = new long[1 << (bits * dimensions)];
    }

    public void add(double u) {
        cell = (cell << bits) | (int) (u * (1 << bits));
        if (++filled == dimensions) {
            counts[cell]++;
            cell = 0;
            filled = 0;
        }
    }

    /** How many cells lie along each axis. */
    public int side() {
        return 1 << bits;
    }

    public long[] counts() {
        return counts.clone();
    }

    /** NaN if there are too few values for two cells a side. */
    public double pValue() {
        if (bits == 0) {
            return Double.NaN;
        }
        double[] shares = IntStream.range(0, side())
                .mapToDouble(i -> statesBelow(i + 1).subtract(statesBelow(i)).doubleValue() / modulus.doubleValue())
                .toArray();
        long total = LongStream.of(counts).sum();
        double statistic = 0;
        for (int each = 0; each < counts.length; each++) {
            double expected = (double) total;
            for (int axis = 0; axis < dimensions; axis++) {
                expected *= shares[(each >> (axis * bits)) % side()];
            }
            statistic += Math.pow(counts[each] - expected, 2) / expected;
        }
        return ChiSquaredDistribution.of(counts.length - 1).survivalProbability(statistic);
    }

    /** A small modulus gives some cells more states than others. */
    private BigInteger statesBelow(int edge) {
        return modulus.multiply(BigInteger.valueOf(edge))
                .negate()
                .shiftRight(bits)
                .negate();
    }
}
