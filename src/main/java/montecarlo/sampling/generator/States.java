package montecarlo.sampling.generator;

import java.math.BigInteger;

/** Steps a generator exactly in unsigned 64-bit words, in which a modulus of 2^64 is 0. For one thread. */
public final class States {
    private final long a;
    private final long c;
    private final long m;
    private final double modulus;

    /** a/m in 64 binary places, which gives each quotient to within 1 with no division (Shoup's method). */
    private final long ratio;

    private long x;

    public States(Congruential generator, BigInteger start) {
        a = generator.a().longValue();
        c = generator.c().longValue();
        m = generator.m().longValue();
        modulus = generator.m().doubleValue();
        ratio = generator.a().shiftLeft(64).divide(generator.m()).longValue();
        x = start.longValue();
    }

    /** Steps once, and returns the new state over m. */
    public double next() {
        x = (m & (m - 1)) == 0 ? (a * x + c) & (m - 1) : plusC(timesA(x));
        double state = x >= 0 ? (double) x : 2 * (double) ((x >>> 1) | (x & 1));
        // Past 2^53, the last states would round up to 1.
        return Math.min(state / modulus, Math.nextDown(1.0));
    }

    public BigInteger state() {
        return BigInteger.valueOf(x).mod(Congruential.MAX_MODULUS);
    }

    private long timesA(long value) {
        long quotient = high(ratio, value);
        long low = a * value - quotient * m;
        long borrow = Long.compareUnsigned(a * value, quotient * m) < 0 ? 1 : 0;
        boolean over = high(a, value) - high(quotient, m) != borrow || Long.compareUnsigned(low, m) >= 0;
        return over ? low - m : low;
    }

    private long plusC(long value) {
        return Long.compareUnsigned(value, m - c) >= 0 ? value - (m - c) : value + c;
    }

    /** The upper word of an unsigned product. */
    private static long high(long p, long q) {
        return Math.multiplyHigh(p, q) + ((p >> 63) & q) + ((q >> 63) & p);
    }
}
