package montecarlo.method.generators;

import java.math.BigInteger;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import montecarlo.base.Budget;
import montecarlo.distribution.Uniforms;
import montecarlo.sampling.Engine;
import montecarlo.sampling.Streams;
import montecarlo.sampling.generator.Congruential;
import montecarlo.sampling.generator.SerialTest;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * What a stretch of a generator's output looks like.
 *
 * @param first its first values, for pictures
 * @param tests of single values, pairs and triples
 */
record Survey(double[] first, long count, double mean, List<SerialTest> tests) {
    /** The work of one value. */
    static final double COST = 15;

    private static final int LEAST_BINS = 10;
    private static final int PICTURED = 1_500;

    /** @param more how many values follow those that are counted; two of them close a cycle's last pair and triple */
    static Survey of(DoubleSupplier values, long count, long more, BigInteger modulus, Budget budget) {
        SerialTest singles = new SerialTest(1, count, modulus);
        SerialTest pairs = new SerialTest(2, count, modulus);
        SerialTest triples = new SerialTest(3, count, modulus);
        double[] first = new double[(int) Math.min(count + Math.min(2, more), PICTURED)];
        double sum = 0;
        for (long i = 0; i < count; i++) {
            double u = values.getAsDouble();
            if (i < first.length) {
                first[(int) i] = u;
            }
            singles.add(u);
            pairs.add(u);
            triples.add(u);
            sum += u;
            if (i % Engine.CHUNK == 0) {
                budget.spend(Math.min(Engine.CHUNK, count - i) * COST);
            }
        }
        for (long i = count; i < first.length; i++) {
            first[(int) i] = values.getAsDouble();
        }
        return new Survey(first, count, sum / count, List.of(singles, pairs, triples));
    }

    /** The generator behind every other page, from a fixed seed. */
    static Survey ofOwnGenerator(long count, Budget budget) {
        UniformRandomProvider random = Streams.of(1).chunk(0);
        return of(() -> Uniforms.next(random), count, 0, Congruential.MAX_MODULUS, budget);
    }

    /** Counts in equal bins: those of the test, unless there are too few values for it to have ten. */
    long[] histogram() {
        if (tests.get(0).side() >= LEAST_BINS) {
            return tests.get(0).counts();
        }
        long[] counts = new long[LEAST_BINS];
        DoubleStream.of(first).limit(count).forEach(u -> counts[(int) (u * LEAST_BINS)]++);
        return counts;
    }

    /** The least p-value times the number of tests that could be made, or NaN if none could. */
    double overallP() {
        DoubleSummaryStatistics made = tests.stream()
                .mapToDouble(SerialTest::pValue)
                .filter(Double::isFinite)
                .summaryStatistics();
        return made.getCount() == 0 ? Double.NaN : Math.min(1, made.getMin() * made.getCount());
    }
}
