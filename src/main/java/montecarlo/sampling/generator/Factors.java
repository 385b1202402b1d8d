package montecarlo.sampling.generator;

import java.math.BigInteger;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Prime factors of numbers up to 2^64. */
public final class Factors {
    private static final int TRIAL_LIMIT = 1_000;
    private static final int CERTAINTY = 100;

    /** Steps whose differences are multiplied together, to share one gcd. */
    private static final int BATCH = 64;

    private Factors() {}

    /** Each prime with its exponent. */
    public static SortedMap<BigInteger, Integer> of(BigInteger number) {
        SortedMap<BigInteger, Integer> factors = new TreeMap<>();
        BigInteger left = number;
        for (int trial = 2; trial < TRIAL_LIMIT; trial++) {
            BigInteger divisor = BigInteger.valueOf(trial);
            while (left.mod(divisor).signum() == 0) {
                factors.merge(divisor, 1, Integer::sum);
                left = left.divide(divisor);
            }
        }
        split(left, factors);
        return factors;
    }

    private static void split(BigInteger number, Map<BigInteger, Integer> factors) {
        if (number.isProbablePrime(CERTAINTY)) {
            factors.merge(number, 1, Integer::sum);
        } else if (!number.equals(BigInteger.ONE)) {
            BigInteger divisor = divisor(number);
            split(divisor, factors);
            split(number.divide(divisor), factors);
        }
    }

    /** Pollard's (1975) rho, which takes about the fourth root of a composite number in steps. */
    private static BigInteger divisor(BigInteger composite) {
        for (int shift = 1; shift < 100; shift++) {
            BigInteger added = BigInteger.valueOf(shift);
            UnaryOperator<BigInteger> step = x -> x.multiply(x).add(added).mod(composite);
            // A batch can catch two small factors at once, so later tries go step by step.
            int batch = shift == 1 ? BATCH : 1;
            BigInteger slow = BigInteger.TWO;
            BigInteger fast = BigInteger.TWO;
            BigInteger product = BigInteger.ONE;
            while (product.gcd(composite).equals(BigInteger.ONE)) {
                for (int i = 0; i < batch; i++) {
                    slow = step.apply(slow);
                    fast = step.apply(step.apply(fast));
                    product = product.multiply(slow.subtract(fast)).mod(composite);
                }
            }
            if (product.signum() != 0) {
                return product.gcd(composite);
            }
        }
        throw new IllegalStateException("Pollard's rho failed a hundred times on " + composite);
    }
}
