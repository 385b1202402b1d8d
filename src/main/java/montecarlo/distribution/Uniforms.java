package montecarlo.distribution;

import org.apache.commons.rng.UniformRandomProvider;

/** Uniform numbers strictly between 0 and 1, so that logs and quantiles of them are finite. */
public final class Uniforms {
    private static final long BITS_OF_ONE = 0x3FF0000000000000L;
    private static final double ONE_LESS_HALF_A_STEP = 1 - 0x1p-53;

    private Uniforms() {}

    /** The midpoint of one of 2^52 equal cells, so 1 − u is exact and as likely as u. */
    public static double next(UniformRandomProvider random) {
        return Double.longBitsToDouble(random.nextLong() >>> 12 | BITS_OF_ONE) - ONE_LESS_HALF_A_STEP;
    }

    public static void fill(UniformRandomProvider random, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = next(random);
        }
    }
}
