package montecarlo.sampling.resampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import montecarlo.base.Budget;
import montecarlo.sampling.Engine;
import montecarlo.sampling.Sampler;
import montecarlo.sampling.Sampling;
import montecarlo.sampling.Streams;
import montecarlo.summary.Extremes;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;

/**
 * Sampling importance resampling (Rubin 1987) in two passes. The first adds up the weights; the second makes the same
 * draws again and copies out those that a pointer falls on. So only the picks are ever stored.
 *
 * @param samplers their last column is the log weight, on any scale: −∞ or NaN for no weight, and never +∞
 */
public record Resampler(Supplier<? extends Sampler> samplers, Streams streams, Engine engine, Budget budget) {
    public Weights weigh(long n) {
        List<Weights.Chunk> chunks = new ArrayList<>();
        List<Extremes> extremesOfThreads = Collections.synchronizedList(new ArrayList<>());
        engine.<Weights.Chunk>run(
                Engine.chunks(n),
                () -> {
                    Sampler sampler = samplers.get();
                    double[] logs = new double[Engine.size(0, n)];
                    Extremes extremes = new Extremes(n);
                    extremesOfThreads.add(extremes);
                    return chunk -> {
                        int count = draw(sampler, chunk, n, new double[][] {logs});
                        extremes.add(logs, count);
                        return Weights.Chunk.of(logs, count);
                    };
                },
                chunks::add);
        Extremes all = new Extremes(n);
        extremesOfThreads.forEach(all::merge);
        return new Weights(n, chunks, all.upperTail());
    }

    /** @param weights from {@link #weigh}, some of them positive */
    public Resample pick(Weights weights, int size, Scheme scheme) {
        int width = samplers.get().columns().length;
        // The picks and their sources, and the sorted copies that summarise them.
        budget.hold((2L * width + 4) * Double.BYTES * size);
        UniformRandomProvider random = streams.branch("resample", 0).chunk(0);
        double[] pointers = scheme.pointers(random, size);
        int[] places = new PermutationSampler(random, size, size).sample();
        Picking picking = new Picking(
                weights,
                pointers,
                places,
                new Resample(new double[width - 1][size], new int[size], new double[size], new double[size], 0));
        int[] distinct = {0};
        engine.<Integer>run(
                Engine.chunks(weights.count()),
                () -> {
                    Sampler sampler = samplers.get();
                    double[][] draws = new double[width][Engine.size(0, weights.count())];
                    return chunk -> picking.fallsIn(chunk)
                            ? picking.copy(chunk, draws, draw(sampler, chunk, weights.count(), draws))
                            : 0;
                },
                found -> distinct[0] += found);
        Resample picks = picking.into;
        return new Resample(picks.columns(), picks.sources(), picks.shares(), picks.pointers(), distinct[0]);
    }

    /** Makes a chunk's draws, keeps as many of the sampler's last columns as there is room for, and counts them. */
    private int draw(Sampler sampler, int chunk, long n, double[][] into) {
        UniformRandomProvider random = streams.chunk(chunk);
        long[] counters = new long[Sampling.COUNTERS];
        int size = Engine.size(chunk, n);
        for (int done = 0; done < size; ) {
            int count = sampler.next(random, size - done, counters);
            budget.spend(sampler.blockCost());
            double[][] columns = sampler.columns();
            for (int v = 0; v < into.length; v++) {
                System.arraycopy(columns[columns.length - into.length + v], 0, into[v], done, count);
            }
            done += count;
        }
        return size;
    }

    /** Each pointer has a place of its own in the resample, so threads never write to the same one. */
    private record Picking(Weights weights, double[] pointers, int[] places, Resample into) {
        boolean fallsIn(int chunk) {
            return firstPointer(chunk) < firstPointer(chunk + 1);
        }

        private int firstPointer(int chunk) {
            double share = weights.shareBefore(chunk);
            int found = share < 1 ? Arrays.binarySearch(pointers, share) : pointers.length;
            return found >= 0 ? found : -found - 1;
        }

        /** Returns how many different draws were copied. */
        int copy(int chunk, double[][] draws, int count) {
            double[] weight = draws[draws.length - 1];
            double start = weights.shareBefore(chunk);
            double unit = (weights.shareBefore(chunk + 1) - start)
                    / Weights.Chunk.of(weight, count).sum();
            int distinct = 0;
            int source = -1;
            double reached = 0;
            for (int p = firstPointer(chunk), end = firstPointer(chunk + 1), next = 0; p < end; p++) {
                int previous = source;
                // Should rounding leave a pointer past the end, it takes the last draw with any weight.
                for (; next < count && start + unit * reached <= pointers[p]; next++) {
                    reached += weight[next];
                    source = weight[next] > 0 ? next : source;
                }
                distinct += source == previous ? 0 : 1;
                int place = places[p];
                for (int v = 0; v < into.columns().length; v++) {
                    into.columns()[v][place] = draws[v][source];
                }
                into.sources()[place] = chunk * Engine.CHUNK + source;
                into.shares()[place] = unit * weight[source];
                into.pointers()[place] = pointers[p];
            }
            return distinct;
        }
    }
}
