package montecarlo.sampling.generator;

import java.math.BigInteger;

/** Lehmer's (1951) rule x ← (a·x + c) mod m, for m from 2 to 2^64, with a and c below m. */
public record Congruential(BigInteger a, BigInteger c, BigInteger m) {
    public static final BigInteger MAX_MODULUS = BigInteger.ONE.shiftLeft(64);

    public BigInteger next(BigInteger x) {
        return a.multiply(x).add(c).mod(m);
    }

    /** The state after any number of steps, by squaring the rule: two steps are one step of another such rule. */
    public BigInteger jump(BigInteger start, BigInteger steps) {
        BigInteger x = start;
        Congruential power = this;
        for (int bit = 0; bit < steps.bitLength(); bit++) {
            x = steps.testBit(bit) ? power.next(x) : x;
            power = new Congruential(power.a.multiply(power.a).mod(m), power.next(power.c), m);
        }
        return x;
    }
}
