package montecarlo.sampling.resampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.distribution.Uniforms;
import montecarlo.sampling.Engine;
import montecarlo.sampling.Sampler;
import montecarlo.sampling.Sampling;
import montecarlo.sampling.Streams;
import montecarlo.summary.Estimate;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResamplerTest {
    private static final int N = 3 * Engine.CHUNK + 77;
    private static final Streams STREAMS = Streams.of(1);

    private record Uniform(DoubleUnaryOperator logWeight, double[][] columns) implements Sampler {
        @Override
        public int next(UniformRandomProvider random, int wanted, long[] counters) {
            Uniforms.fill(random, columns[0], 100);
            Arrays.setAll(columns[1], i -> logWeight.applyAsDouble(columns[0][i]));
            return Math.min(100, wanted);
        }

        @Override
        public double blockCost() {
            return 1;
        }
    }

    private static Resample resample(DoubleUnaryOperator logWeight, int size, Scheme scheme, int threads) {
        try (Engine engine = new Engine(threads)) {
            Resampler resampler = resampler(logWeight, engine);
            return resampler.pick(resampler.weigh(N), size, scheme);
        }
    }

    private static Resampler resampler(DoubleUnaryOperator logWeight, Engine engine) {
        return new Resampler(() -> new Uniform(logWeight, new double[2][100]), STREAMS, engine, Budget.standard());
    }

    private static double[] draws() {
        DoubleStream.Builder draws = DoubleStream.builder();
        new Sampling(() -> new Uniform(x -> 0, new double[2][100]), STREAMS, Budget.standard())
                .replay(
                        N,
                        (columns, count) -> Arrays.stream(columns[0], 0, count).forEach(draws));
        return draws.build().toArray();
    }

    @Test
    void weightsFarBelowTheSmallestDoubleAreSummedExactly() {
        double[] x = draws();
        double sum = DoubleStream.of(x).sum();
        try (Engine engine = new Engine(2)) {
            Weights weights = resampler(u -> Math.log(u) - 5000, engine).weigh(N);
            assertThat(weights.logMean()).isCloseTo(Math.log(sum / N) - 5000, within(1e-9));
            assertThat(weights.effectiveSize())
                    .isCloseTo(sum * sum / DoubleStream.of(x).map(u -> u * u).sum(), within(1e-5));
            assertThat(resampler(u -> Double.NaN, engine).weigh(N).anyPositive())
                    .isFalse();
        }
    }

    @Test
    void systematicResamplingCopiesEachDrawAsOftenAsItDeservesGiveOrTakeOne() {
        double[] x = draws();
        double sum = DoubleStream.of(x).sum();
        Resample resample = resample(Math::log, 200_000, Scheme.SYSTEMATIC, 2);
        int[] copies = new int[N];
        IntStream.of(resample.sources()).forEach(source -> copies[source]++);
        assertThat(IntStream.range(0, N).filter(i -> Math.abs(copies[i] - 200_000 * x[i] / sum) >= 1))
                .isEmpty();
        assertThat(resample.distinct())
                .isEqualTo(IntStream.of(copies).filter(count -> count > 0).count());
        assertThat(resample.columns()[0])
                .isEqualTo(
                        IntStream.of(resample.sources()).mapToDouble(i -> x[i]).toArray());
    }

    /** Five standard errors: a false alarm in under one run in a million. */
    @ParameterizedTest
    @EnumSource
    void picksFollowTheWeightsAndNeverTakeADrawWithNone(Scheme scheme) {
        Resample resample = resample(u -> Math.log(Math.max(0, u - 0.5)), 100_000, scheme, 2);
        Estimate mean = resample.mean(resample.columns()[0]);
        assertThat(DoubleStream.of(resample.columns()[0]).min().orElseThrow()).isGreaterThan(0.5);
        assertThat(mean.value()).isCloseTo(5.0 / 6, within(5 * mean.se()));
        // The variance is 1/72, and the weights add E[w (x − mean)²] = 4/135 for each proposal.
        assertThat(mean.se()).isCloseTo(Math.sqrt(1.0 / 72 / 100_000 + 4.0 / 135 / N), within(3e-5));
    }

    @ParameterizedTest
    @EnumSource
    void thePicksDoNotDependOnTheNumberOfThreads(Scheme scheme) {
        assertThat(resample(Math::log, 500, scheme, 3).sources())
                .isEqualTo(resample(Math::log, 500, scheme, 1).sources());
    }
}
