package montecarlo.sampling.estimate;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import montecarlo.sampling.Streams;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Sobol points, scrambled afresh for each batch. As in Owen's nested scrambling, each digit is flipped according to
 * those before it; a hash stands in for his tree of permutations (Laine and Karras 2011, Burley 2020).
 */
final class SobolPoints implements Points {
    static final int MOST_DIMENSIONS = 1_000;

    /** Enough for the largest batch. */
    private static final int DIGITS = 24;

    private static final int KEYS = 6;

    /** For each digit of the index, each axis's direction number with its bits reversed. Made on first use. */
    private static final class Directions {
        static final long[][] REVERSED = new long[DIGITS][];

        static {
            SobolSequenceGenerator sobol = new SobolSequenceGenerator(MOST_DIMENSIONS);
            // The generator goes in Gray code order, where 2^(d+1) − 1 has only digit d set.
            Arrays.setAll(
                    REVERSED,
                    digit -> DoubleStream.of(sobol.skipTo((2 << digit) - 1))
                            .mapToLong(u -> Long.reverse((long) (u * 0x1p52) << 12))
                            .toArray());
        }
    }

    private Batches batches = Batches.ofPowersOfTwo(1);
    private Streams streams = Streams.of(0);

    @Override
    public void begin(Streams run, long n) {
        batches = Batches.ofPowersOfTwo(n);
        streams = run;
    }

    @Override
    public void fill(UniformRandomProvider random, long index, double[][] columns, int dimensions) {
        batches.cover(index, (batch, first, from, to) -> {
            UniformRandomProvider keys = streams.branch("scramble", batch).chunk(0);
            long[] key = new long[KEYS];
            for (int axis = 0; axis < dimensions; axis++) {
                Arrays.setAll(key, i -> keys.nextLong());
                long digits = point(first, axis);
                for (int row = from; row < to; row++) {
                    columns[axis][row] = ((Long.reverse(scrambled(digits, key)) >>> 12) + 0.5) * 0x1p-52;
                    digits ^= Directions.REVERSED[Integer.numberOfTrailingZeros(first + row - from + 1)][axis];
                }
            }
        });
    }

    static int direction(int digit, int axis) {
        return (int) (Long.reverse(Directions.REVERSED[digit][axis]) >>> (63 - digit));
    }

    private static long point(int index, int axis) {
        long digits = 0;
        for (int gray = index ^ index >>> 1; gray != 0; gray &= gray - 1) {
            digits ^= Directions.REVERSED[Integer.numberOfTrailingZeros(gray)][axis];
        }
        return digits;
    }

    /** Adding and multiplying carry only towards higher bits, which here are the later digits. */
    private static long scrambled(long digits, long[] key) {
        long mixed = digits;
        for (int i = 0; i < KEYS; i += 3) {
            mixed = (mixed + key[i]) * (key[i + 1] | 1);
            mixed ^= mixed * (key[i + 2] << 1);
        }
        return mixed;
    }
}
