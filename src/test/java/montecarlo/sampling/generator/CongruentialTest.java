package montecarlo.sampling.generator;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import montecarlo.sampling.Streams;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CongruentialTest {
    private static Congruential generator(long a, long c, long m) {
        return new Congruential(BigInteger.valueOf(a % m), BigInteger.valueOf(c % m), BigInteger.valueOf(m));
    }

    @Property(tries = 400, seed = "1")
    void wordsAndJumpsAgreeWithLongArithmetic(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 64) int bits, @ForAll boolean nearTop) {
        Random random = new Random(seed);
        BigInteger m = BigInteger.ONE
                .shiftLeft(bits)
                .subtract(new BigInteger(Math.min(bits - 1, nearTop ? 2 : 63), random))
                .max(BigInteger.TWO);
        Supplier<BigInteger> residue = () -> new BigInteger(80, random).mod(m);
        Congruential generator = new Congruential(residue.get(), residue.get(), m);
        BigInteger start = residue.get();
        States states = new States(generator, start);
        BigInteger x = start;
        for (int step = 0; step < 100; step++) {
            x = generator.a().multiply(x).add(generator.c()).mod(m);
            assertThat(states.next()).isLessThan(1).isCloseTo(x.doubleValue() / m.doubleValue(), within(2e-16));
            assertThat(states.state()).isEqualTo(x);
        }
        assertThat(generator.jump(start, BigInteger.valueOf(100))).isEqualTo(x);
    }

    @Property(tries = 500, seed = "2")
    void theoryGivesTheCycleThatSteppingFinds(
            @ForAll @IntRange(max = 3000) int a,
            @ForAll @IntRange(max = 12) int c,
            @ForAll @IntRange(min = 2, max = 3000) int m,
            @ForAll @IntRange(max = 3000) int start) {
        Map<Integer, Integer> firstSeen = new HashMap<>();
        int x = start % m;
        while (firstSeen.putIfAbsent(x, firstSeen.size()) == null) {
            x = (a * x + c) % m;
        }
        int leadIn = requireNonNull(firstSeen.get(x));
        assertThat(Cycle.of(
                        generator(a, c, m),
                        BigInteger.valueOf(start % m),
                        Factors.of(BigInteger.valueOf(m)).keySet()))
                .isEqualTo(new Cycle(BigInteger.valueOf(firstSeen.size() - leadIn), leadIn));
    }

    @Property(tries = 40, seed = "3")
    void productsOfLargePrimesAreSplit(
            @ForAll long seed, @ForAll @IntRange(min = 11, max = 32) int bits, @ForAll boolean square) {
        Random random = new Random(seed);
        BigInteger p = BigInteger.probablePrime(bits, random);
        BigInteger q = square ? p : BigInteger.probablePrime(bits, random);
        assertThat(Factors.of(p.multiply(q))).isEqualTo(p.equals(q) ? Map.of(p, 2) : Map.of(p, 1, q, 1));
    }

    @Property(tries = 200, seed = "4")
    void theSpectralTestFindsWhatSearchingFinds(
            @ForAll @IntRange(max = 5000) int a,
            @ForAll @IntRange(min = 2, max = 5000) int m,
            @ForAll @IntRange(min = 2, max = 3) int dimensions) {
        Planes.of(generator(a, 1, m), BigInteger.ZERO, dimensions).ifPresent(planes -> {
            long modulus = planes.modulus().longValueExact();
            long least = modulus * modulus;
            int reach = dimensions == 2 ? 0 : 25;
            for (long second = -80; second <= 80; second++) {
                for (long third = -reach; third <= reach; third++) {
                    long first = Math.floorMod(second * a + third * a * a, modulus);
                    first = Math.min(first, modulus - first);
                    least = second == 0 && third == 0
                            ? least
                            : Math.min(least, first * first + second * second + third * third);
                }
            }
            assertThat(planes.spacing()).isEqualTo(1 / Math.sqrt((double) least));
        });
    }

    /** Under the hypothesis p is uniform, so each count is binomial; five standard errors give false alarms of 6e-7. */
    @ParameterizedTest
    @CsvSource({"1, 11", "2, 11", "3, 1000003"})
    void theSerialTestHoldsItsLevelEvenForAnOddModulus(int dimensions, int modulus) {
        UniformRandomProvider random = Streams.of(1).chunk(dimensions);
        int runs = 1000;
        int alarms = 0;
        for (int run = 0; run < runs; run++) {
            SerialTest test = new SerialTest(dimensions, 2000, BigInteger.valueOf(modulus));
            random.ints(2000, 0, modulus).forEach(state -> test.add((double) state / modulus));
            alarms += test.pValue() < 0.2 ? 1 : 0;
        }
        assertThat((double) alarms).isCloseTo(0.2 * runs, within(5 * Math.sqrt(runs * 0.2 * 0.8)));
    }
}
