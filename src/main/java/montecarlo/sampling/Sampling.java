package montecarlo.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Budget;
import montecarlo.summary.Cells;
import montecarlo.summary.Checkpoints;
import montecarlo.summary.PairMoments;
import montecarlo.summary.Sample;
import montecarlo.summary.Segments;
import org.apache.commons.rng.UniformRandomProvider;

/** Runs a {@link Sampler} over a whole run, to summarise its draws or to list them. */
public record Sampling(Supplier<? extends Sampler> samplers, Streams streams, Budget budget) {
    /** One summary for each of the sampler's columns, and the totals of its counters. */
    public record Outcome(List<Sample> samples, long[] counters) {}

    /** Takes blocks of draws in order. */
    @FunctionalInterface
    public interface Sink {
        void accept(double[][] columns, int count);
    }

    public static final int COUNTERS = 8;

    private static final int KEPT_VALUES = 1_000_000;

    private record Part<T>(List<Segments> segments, long[] counters, T tally) {}

    private record NoTally() implements Tally<NoTally> {
        @Override
        public void accept(double[][] columns, int count) {}

        @Override
        public NoTally emptyCopy() {
            return this;
        }

        @Override
        public void merge(NoTally next) {}
    }

    /** Hands over the first n draws, on this thread, and returns the counters. */
    public long[] replay(long n, Sink sink) {
        Sampler sampler = samplers.get();
        long[] counters = new long[COUNTERS];
        for (int chunk = 0; chunk < Engine.chunks(n); chunk++) {
            chunk(sampler, chunk, n, counters, sink);
        }
        return counters;
    }

    private void chunk(Sampler sampler, int chunk, long n, long[] counters, Sink sink) {
        UniformRandomProvider random = streams.chunk(chunk);
        for (int left = Engine.size(chunk, n); left > 0; ) {
            int count = sampler.next(random, left, counters);
            budget.spend(sampler.blockCost());
            sink.accept(sampler.columns(), count);
            left -= count;
        }
    }

    public Outcome run(Engine engine, long n) {
        return run(engine, n, new NoTally());
    }

    /** Also adds every draw to an empty tally. */
    public <T extends Tally<T>> Outcome run(Engine engine, long n, T tally) {
        int width = samplers.get().columns().length;
        double[][] first = new double[width][(int) Math.min(n, Math.min(Engine.CHUNK, KEPT_VALUES / width))];
        int[] filled = {0};
        long[] counters = replay(first[0].length, (columns, count) -> {
            for (int v = 0; v < width; v++) {
                System.arraycopy(columns[v], 0, first[v], filled[0], count);
            }
            filled[0] += count;
        });
        List<Sample> start = Stream.of(first).map(Sample::of).toList();
        if (n > first[0].length) {
            return runAll(engine, n, start, tally);
        }
        tally.accept(first, first[0].length);
        return new Outcome(start, counters);
    }

    /** Runs every chunk, now that the first draws have shown where the cells belong. */
    private <T extends Tally<T>> Outcome runAll(Engine engine, long n, List<Sample> start, T tally) {
        long[] checkpoints = Checkpoints.upTo(n);
        List<List<Cells>> cellsOfThreads = Collections.synchronizedList(new ArrayList<>());
        Part<T> total = part(start.size(), checkpoints, 0, tally);
        engine.<Part<T>>run(
                Engine.chunks(n),
                () -> {
                    Sampler sampler = samplers.get();
                    List<Cells> cells = start.stream()
                            .map(sample -> sample.cells().emptyCopy())
                            .toList();
                    cellsOfThreads.add(cells);
                    return chunk -> {
                        Part<T> part = part(start.size(), checkpoints, (long) chunk * Engine.CHUNK, tally.emptyCopy());
                        chunk(sampler, chunk, n, part.counters, (columns, count) -> {
                            for (int v = 0; v < columns.length; v++) {
                                part.segments.get(v).add(columns[v], null, count);
                                cells.get(v).add(columns[v], count);
                            }
                            part.tally.accept(columns, count);
                        });
                        return part;
                    };
                },
                part -> {
                    IntStream.range(0, start.size())
                            .forEach(v -> total.segments.get(v).merge(part.segments.get(v)));
                    Arrays.setAll(total.counters, c -> total.counters[c] + part.counters[c]);
                    tally.merge(part.tally);
                });
        List<Sample> samples = new ArrayList<>();
        for (Sample first : start) {
            int v = samples.size();
            Cells cells = first.cells().emptyCopy();
            cellsOfThreads.forEach(own -> cells.merge(own.get(v)));
            samples.add(new Sample(
                    first.first(),
                    first.sorted(),
                    total.segments.get(v).cumulative().stream()
                            .map(PairMoments::first)
                            .toList(),
                    cells));
        }
        return new Outcome(samples, total.counters);
    }

    private static <T> Part<T> part(int width, long[] checkpoints, long start, T tally) {
        return new Part<>(
                IntStream.range(0, width)
                        .mapToObj(v -> new Segments(checkpoints, start))
                        .toList(),
                new long[COUNTERS],
                tally);
    }
}
