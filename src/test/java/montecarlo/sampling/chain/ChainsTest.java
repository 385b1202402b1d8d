package montecarlo.sampling.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Budget;
import montecarlo.sampling.Engine;
import montecarlo.sampling.Streams;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds on means are five standard errors wide, so each fails by chance about once in a million seeds. */
class ChainsTest {
    private static final Engine ENGINE = new Engine(2);
    private static final double INF = Double.POSITIVE_INFINITY;

    /** x ← ρx + noise, whose stationary law is standard normal and whose draws are worth (1 − ρ)/(1 + ρ) each. */
    private static Chains autoregressive(double rho) {
        Kernel.Launch launch = (chain, random) -> new Kernel() {
            private final double[] x = {3};

            @Override
            public double[] position() {
                return x;
            }

            @Override
            public double move(UniformRandomProvider own) {
                x[0] = rho * x[0]
                        + Math.sqrt(1 - rho * rho)
                                * ZigguratSampler.NormalizedGaussian.of(own).sample();
                return 1;
            }
        };
        return new Chains(
                launch, List.of("x"), () -> Chains.Outputs.POSITIONS, 4, 200, Streams.of(1), Budget.standard());
    }

    private record Given(List<Coordinate> coordinates, ToDoubleFunction<double[]> logDensity, List<Density.Move> moves)
            implements Density {
        @Override
        public double cost() {
            return 100;
        }
    }

    private static List<Trace> sweep(Density density, double start, int n) {
        Budget budget = Budget.standard();
        int size = density.coordinates().size();
        double[] point = DoubleStream.generate(() -> start).limit(size).toArray();
        return new Chains(
                        (chain, random) -> new Sweeps(density, point, size, random, budget),
                        density.coordinates().stream().map(Coordinate::name).toList(),
                        () -> Chains.Outputs.POSITIONS,
                        4,
                        1_000,
                        Streams.of(1),
                        budget)
                .run(ENGINE, n)
                .traces();
    }

    private static List<Coordinate> open(int size) {
        return IntStream.range(0, size)
                .mapToObj(i -> new Coordinate("x" + i, -INF, INF, false))
                .toList();
    }

    private static void assertMean(Trace trace, double mean, double leastEss) {
        assertThat(trace.diagnostics().bulkEss()).as(trace.name()).isGreaterThan(leastEss);
        assertThat(trace.moments().mean())
                .as(trace.name())
                .isCloseTo(mean, within(5 * trace.diagnostics().se()));
    }

    /** An effective size's own error is under 4% at these lengths, so 20% is five of those. */
    @ParameterizedTest
    @ValueSource(ints = {100_001, 140_000, 2_000_003})
    void findsTheEffectiveSizeWhetherDrawsAreKeptOrDigested(int n) {
        Trace trace = autoregressive(0.8).run(ENGINE, n).traces().get(0);
        double ess = n / 9.0;
        assertThat(trace.moments().count()).isEqualTo(n);
        assertThat(trace.sample().count()).isEqualTo(n);
        assertThat(trace.diagnostics().bulkEss()).isCloseTo(ess, within(0.2 * ess));
        assertThat(trace.diagnostics().tailEss()).isBetween(ess, 3 * ess);
        assertThat(trace.diagnostics().se()).isCloseTo(1 / Math.sqrt(ess), within(0.1 / Math.sqrt(ess)));
        assertThat(trace.diagnostics().rhat()).isBetween(0.999, 1.002);
        assertThat(trace.sample().quantile(0.975)).isCloseTo(1.959964, within(5 * 2.7 / Math.sqrt(ess)));
        assertThat(trace.first()[0].length + trace.spaced()[0].length).isLessThanOrEqualTo(65_536);
    }

    @Test
    void replaysTheDrawsOfTheRunOnAnyNumberOfThreads() {
        Chains chains = autoregressive(0.5);
        Trace trace = chains.run(ENGINE, 2_402).traces().get(0);
        DoubleStream.Builder replayed = DoubleStream.builder();
        chains.replay(
                2_402,
                1_000_000,
                (columns, count) -> Arrays.stream(columns[0], 0, count).forEach(replayed));
        assertThat(replayed.build().toArray())
                .containsExactly(Stream.of(trace.first())
                        .flatMapToDouble(DoubleStream::of)
                        .toArray());
        try (Engine alone = new Engine(1)) {
            assertThat(chains.run(alone, 200_000).traces().get(0).diagnostics())
                    .isEqualTo(chains.run(ENGINE, 200_000).traces().get(0).diagnostics());
        }
    }

    @Test
    void sweepsRespectBoundsPolesAndWholeNumbers() {
        List<Trace> traces = sweep(
                new Given(
                        List.of(
                                new Coordinate("gamma", 0, INF, false),
                                new Coordinate("beta", 0, 1, false),
                                new Coordinate("below", -INF, 2, false),
                                new Coordinate("geometric", 0, INF, true),
                                new Coordinate("coin", 0, 1, true)),
                        x -> -0.8 * Math.log(x[0])
                                - x[0]
                                - 0.5 * Math.log(x[1])
                                + Math.log1p(-x[1])
                                + x[2]
                                + x[3] * Math.log(0.75)
                                + x[4] * Math.log(0.25),
                        List.of()),
                1,
                40_000);
        double[] means = {0.2, 0.2, 1, 3, 0.2};
        IntStream.range(0, 5).forEach(i -> assertMean(traces.get(i), means[i], 4_000));
    }

    @Test
    void sweepsFindAFarNarrowRidge() {
        List<Trace> traces = sweep(
                new Given(
                        open(3),
                        x -> -(Math.pow((x[0] + 2000 * x[1] - 5e4) / 0.01, 2)
                                        + Math.pow((x[1] - 3) / 0.1, 2)
                                        + Math.pow((x[2] - x[0]) / 1e-3, 2))
                                / 2,
                        List.of()),
                0,
                10_000);
        assertMean(traces.get(0), 44_000, 1_000);
        assertMean(traces.get(1), 3, 1_000);
    }

    @Test
    void sweepsMixInFiftyCorrelatedCoordinates() {
        ToDoubleFunction<double[]> chained = x -> {
            double squares = x[0] * x[0];
            for (int i = 1; i < x.length; i++) {
                double innovation = x[i] - 0.99 * x[i - 1];
                squares += innovation * innovation / (1 - 0.99 * 0.99);
            }
            return -squares / 2;
        };
        sweep(new Given(open(50), chained, List.of()), 5, 8_000).forEach(trace -> assertMean(trace, 0, 600));
    }

    @Test
    void aDensitysOwnMoveGetsThroughAFunnel() {
        List<Coordinate> coordinates = new ArrayList<>(open(20));
        coordinates.set(0, new Coordinate("scale", 0, INF, false));
        ToDoubleFunction<double[]> funnel = x -> -x[0]
                - 19 * Math.log(x[0])
                - Arrays.stream(x, 1, 20).map(effect -> effect * effect).sum() / (2 * x[0] * x[0]);
        Density.Move stretch = (x, amount) -> {
            Arrays.setAll(x, i -> x[i] * Math.exp(amount));
            return 20 * amount;
        };
        assertMean(
                sweep(new Given(coordinates, funnel, List.of(stretch)), 1, 10_000)
                        .get(0),
                1,
                1_000);
    }
}
