package montecarlo.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import montecarlo.base.Budget;
import montecarlo.distribution.Family;
import montecarlo.formula.Program;
import montecarlo.summary.Sample;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
    private static Sampling sampling(long seed) {
        return new Sampling(
                () -> new Sampler() {
                    private final double[][] columns = new double[1][Program.BLOCK];

                    @Override
                    public int next(UniformRandomProvider random, int wanted, long[] counters) {
                        Family.EXPONENTIAL.make(1).fill(random, columns[0], Program.BLOCK);
                        int count = Math.min(wanted, Program.BLOCK);
                        counters[0] += count;
                        return count;
                    }

                    @Override
                    public double[][] columns() {
                        return columns;
                    }

                    @Override
                    public double blockCost() {
                        return Program.BLOCK;
                    }
                },
                Streams.of(seed),
                Budget.standard());
    }

    private static Sample run(int threads, long n) {
        try (Engine engine = new Engine(threads)) {
            Sampling.Outcome outcome = sampling(1).run(engine, n);
            assertThat(outcome.counters()[0]).isEqualTo(n);
            return outcome.samples().get(0);
        }
    }

    private static double[] listed(long seed, long n) {
        DoubleStream.Builder draws = DoubleStream.builder();
        sampling(seed)
                .replay(
                        n,
                        (columns, count) -> Arrays.stream(columns[0], 0, count).forEach(draws));
        return draws.build().toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 16})
    void theNumbersDoNotDependOnTheThreads(int threads) {
        Sample alone = run(1, 700_001);
        Sample shared = run(threads, 700_001);
        assertThat(shared.running()).isEqualTo(alone.running());
        assertThat(shared.quantile(0.975)).isEqualTo(alone.quantile(0.975));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 513, Engine.CHUNK, Engine.CHUNK + 1})
    void aLongerRunExtendsAShorterOne(int n) {
        assertThat(Arrays.copyOf(listed(1, 40_000), n)).isEqualTo(listed(1, n));
    }

    @Test
    void aLongRunsSummaryIsThatOfItsDraws() {
        Sample whole = Sample.of(listed(1, 100_000));
        Sample merged = run(2, 100_000);
        assertThat(merged.moments().mean()).isCloseTo(whole.moments().mean(), within(1e-12));
        assertThat(merged.moments().sd()).isCloseTo(whole.moments().sd(), within(1e-12));
        assertThat(merged.first()).hasSize(Engine.CHUNK);
        // A quantile is right to within its cell, and no cell holds as much as 1%.
        assertThat(whole.cdf(merged.quantile(0.5))).isCloseTo(0.5, within(0.01));
    }

    @Test
    void seedsChunksAndBranchesGiveStreamsOfTheirOwn() {
        assertThat(LongStream.range(-30, 30)
                        .mapToObj(Streams::of)
                        .flatMap(streams -> Stream.of(
                                streams, streams.branch("a", 0), streams.branch("a", 1), streams.branch("b", 0)))
                        .flatMap(streams -> LongStream.range(0, 30)
                                .mapToObj(chunk -> streams.chunk(chunk).nextLong()))
                        .distinct()
                        .count())
                .isEqualTo(60 * 4 * 30);
    }

    /** Saved links rest on this derivation. The first is SplitMix64's first output from state 0. */
    @Test
    void streamsNeverChange() {
        assertThat(List.of(
                        Streams.mix(0),
                        Streams.of(1).chunk(0).nextLong(),
                        Streams.of(-7).branch("pilot", 3).chunk(5).nextLong()))
                .containsExactly(0xE220A8397B1DCDAFL, 7087911113833261730L, 1999467269975189334L);
    }
}
