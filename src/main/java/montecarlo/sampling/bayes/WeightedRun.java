package montecarlo.sampling.bayes;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Budget;
import montecarlo.formula.Program;
import montecarlo.sampling.Engine;
import montecarlo.sampling.Sampling;
import montecarlo.sampling.Streams;
import montecarlo.summary.Extremes;
import montecarlo.summary.ParetoFit;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A whole run of importance sampling.
 *
 * @param first the run's first draws: the variables, then their weights as shares of the heaviest among them
 * @param picked some of those, picked by weight, so that they can be shown as draws from the posterior
 */
public record WeightedRun(WeightedTally tally, double paretoK, double[][] first, double[][] picked) {
    private static final int KEPT_VALUES = 1_000_000;
    private static final int PICKS = 4_000;

    private record Part(WeightedTally tally, Extremes logs) {}

    /** Empty if none of the first draws has any weight. */
    public static Optional<WeightedRun> of(
            Inference inference, Supplier<WeightedDraws> samplers, Streams streams, long n) {
        int width = inference.posterior().variables().size();
        double[][] first = new double[width + 1][(int) Math.min(n, Math.min(Engine.CHUNK, KEPT_VALUES / width))];
        int[] filled = {0};
        new Sampling(samplers, streams, inference.budget()).replay(first[0].length, (columns, count) -> {
            IntStream.rangeClosed(0, width).forEach(v -> System.arraycopy(columns[v], 0, first[v], filled[0], count));
            filled[0] += count;
        });
        double heaviest = DoubleStream.of(first[width]).max().orElseThrow();
        if (heaviest == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        double[] weights = DoubleStream.of(first[width])
                .map(log -> Math.exp(log - heaviest))
                .map(weight -> weight < 1e-30 ? 0 : weight)
                .toArray();
        int[] picks = evenlyByWeight(weights);
        double[][] picked = IntStream.range(0, width)
                .mapToObj(v -> IntStream.of(picks).mapToDouble(i -> first[v][i]).toArray())
                .toArray(double[][]::new);
        Part total = new Part(
                new WeightedTally(Stream.of(picked)
                        .map(column -> DoubleStream.of(column).sorted().toArray())
                        .toList()),
                new Extremes(n));
        int done = weights.length == Engine.size(0, n) ? 1 : 0;
        if (done == 1) {
            add(total, first, weights.length);
        }
        inference
                .engine()
                .<Part>run(
                        Engine.chunks(n) - done,
                        () -> {
                            WeightedDraws sampler = samplers.get();
                            return index -> chunk(
                                    sampler,
                                    streams.chunk(index + done),
                                    Engine.size(index + done, n),
                                    new Part(total.tally.emptyCopy(), new Extremes(n)),
                                    inference.budget());
                        },
                        part -> {
                            total.tally.merge(part.tally);
                            total.logs.merge(part.logs);
                        });
        first[width] = weights;
        double[] tail = total.logs.upperTail();
        return Optional.of(new WeightedRun(
                total.tally,
                ParetoFit.shape(DoubleStream.of(tail)
                        .map(log -> Math.exp(log - tail[tail.length - 1]))
                        .toArray()),
                first,
                picked));
    }

    private static Part chunk(WeightedDraws sampler, UniformRandomProvider random, int size, Part part, Budget budget) {
        for (int left = size; left > 0; left -= Program.BLOCK) {
            int count = sampler.next(random, left, new long[0]);
            budget.spend(sampler.blockCost());
            add(part, sampler.columns(), count);
        }
        return part;
    }

    private static void add(Part part, double[][] columns, int count) {
        part.tally.add(columns, count);
        part.logs.add(columns[columns.length - 1], count);
    }

    private static int[] evenlyByWeight(double[] weights) {
        double step = DoubleStream.of(weights).sum() / PICKS;
        IntStream.Builder picks = IntStream.builder();
        double reached = step / 2;
        for (int i = 0; i < weights.length; i++) {
            for (reached += weights[i]; reached >= step; reached -= step) {
                picks.add(i);
            }
        }
        return picks.build().toArray();
    }
}
