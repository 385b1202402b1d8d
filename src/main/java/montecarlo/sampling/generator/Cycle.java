package montecarlo.sampling.generator;

import java.math.BigInteger;
import java.util.Set;
import java.util.TreeSet;

/**
 * Where a generator ends up, found by number theory rather than by running it.
 *
 * @param leadIn how many states, from x0 on, come before the cycle and never come again
 */
public record Cycle(BigInteger period, int leadIn) {
    /** Each step before the cycle loses a prime factor of m, which has at most 64. */
    private static final BigInteger LONGEST_LEAD_IN = BigInteger.valueOf(64);

    /** The period divides m·∏(p − 1) over m's primes, so primes are divided out of that while a jump still returns. */
    public static Cycle of(Congruential generator, BigInteger start, Set<BigInteger> primesOfModulus) {
        BigInteger period = generator.m();
        Set<BigInteger> primes = new TreeSet<>(primesOfModulus);
        for (BigInteger prime : primesOfModulus) {
            period = period.multiply(prime.subtract(BigInteger.ONE));
            primes.addAll(Factors.of(prime.subtract(BigInteger.ONE)).keySet());
        }
        BigInteger onCycle = entered(generator, start);
        for (BigInteger prime : primes) {
            while (period.mod(prime).signum() == 0
                    && generator.jump(onCycle, period.divide(prime)).equals(onCycle)) {
                period = period.divide(prime);
            }
        }
        int leadIn = 0;
        for (BigInteger x = start; !generator.jump(x, period).equals(x); x = generator.next(x)) {
            leadIn++;
        }
        return new Cycle(period, leadIn);
    }

    /** A state that is surely on the cycle. */
    static BigInteger entered(Congruential generator, BigInteger start) {
        return generator.jump(start, LONGEST_LEAD_IN);
    }

    /** How many of the states x1 to xn differ. */
    public long distinctAmong(long n) {
        return period.add(BigInteger.valueOf(Math.max(0, leadIn - 1)))
                .min(BigInteger.valueOf(n))
                .longValueExact();
    }
}
