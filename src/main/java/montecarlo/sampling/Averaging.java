package montecarlo.sampling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import montecarlo.base.Budget;
import montecarlo.formula.Program;
import montecarlo.summary.Estimate;
import montecarlo.summary.Extremes;
import montecarlo.summary.PairMoments;
import montecarlo.summary.Segments;
import org.apache.commons.rng.UniformRandomProvider;

/** Runs an {@link Estimator}: once in full, many times over, or draw by draw. */
public record Averaging(Estimator estimator, Engine engine, Budget budget) {
    public record Outcome(List<Estimate> path, PairMoments moments, Extremes values, Extremes companions) {
        public Estimate estimate() {
            return path.get(path.size() - 1);
        }
    }

    private interface Block {
        void accept(double[] values, int count);
    }

    public Outcome run(Streams streams, long n) {
        long count = estimator.termCount(n);
        long[] ends = estimator.segmentEnds(n);
        Segments total = new Segments(ends, 0);
        List<Extremes[]> extremesOfThreads = Collections.synchronizedList(new ArrayList<>());
        engine.<Segments>run(
                Engine.chunks(count),
                () -> {
                    Estimator.Terms terms = estimator.terms();
                    terms.begin(streams, n);
                    Extremes[] extremes = {new Extremes(count), new Extremes(count)};
                    extremesOfThreads.add(extremes);
                    return chunk -> {
                        Segments segments = new Segments(ends, (long) chunk * Engine.CHUNK);
                        chunk(terms, streams, chunk, count, (values, used) -> {
                            double[] companion = terms.companion();
                            segments.add(values, companion, used);
                            extremes[0].add(values, used);
                            if (companion != null && estimator.watchesCompanion()) {
                                extremes[1].add(companion, used);
                            }
                        });
                        return segments;
                    };
                },
                total::merge);
        Extremes[] all = extremesOfThreads.get(0);
        for (Extremes[] other : extremesOfThreads.subList(1, extremesOfThreads.size())) {
            all[0].merge(other[0]);
            all[1].merge(other[1]);
        }
        return new Outcome(estimator.path(total), total.total(), all[0], all[1]);
    }

    /** The paths of independent runs. The first is the run that {@link #run} makes. */
    public List<List<Estimate>> replicate(Streams streams, long n, int replicates) {
        long count = estimator.termCount(n);
        long[] ends = estimator.segmentEnds(n);
        List<List<Estimate>> paths = new ArrayList<>();
        engine.<List<Estimate>>run(
                replicates,
                () -> {
                    Estimator.Terms terms = estimator.terms();
                    return replicate -> {
                        Streams own = replicate == 0 ? streams : streams.branch("replicate", replicate);
                        terms.begin(own, n);
                        Segments segments = new Segments(ends, 0);
                        for (int chunk = 0; chunk < Engine.chunks(count); chunk++) {
                            chunk(
                                    terms,
                                    own,
                                    chunk,
                                    count,
                                    (values, used) -> segments.add(values, terms.companion(), used));
                        }
                        return estimator.path(segments);
                    };
                },
                paths::add);
        return paths;
    }

    /** Hands over the draws behind the first terms of a run of n, on this thread. */
    public void replay(Streams streams, long n, long most, Sampling.Sink sink) {
        long count = Math.min(most, estimator.termCount(n));
        Estimator.Terms terms = estimator.terms();
        terms.begin(streams, n);
        for (int chunk = 0; chunk < Engine.chunks(count); chunk++) {
            chunk(terms, streams, chunk, count, (values, used) -> sink.accept(terms.columns(), used));
        }
    }

    /** The draws behind the first terms of a run of n, as one array for each column. */
    public double[][] firstDraws(Streams streams, long n, int most) {
        double[][] draws = new double[estimator.columnNames().size()][(int) Math.min(most, estimator.termCount(n))];
        int[] filled = {0};
        replay(streams, n, most, (columns, count) -> {
            for (int v = 0; v < draws.length; v++) {
                System.arraycopy(columns[v], 0, draws[v], filled[0], count);
            }
            filled[0] += count;
        });
        return draws;
    }

    private void chunk(Estimator.Terms terms, Streams streams, int chunk, long count, Block block) {
        UniformRandomProvider random = streams.chunk(chunk);
        int size = Engine.size(chunk, count);
        double blockCost = Program.BLOCK * estimator.cost();
        double unreported = 0;
        for (int done = 0; done < size; done += Program.BLOCK) {
            int used = Math.min(Program.BLOCK, size - done);
            block.accept(terms.next(random, (long) chunk * Engine.CHUNK + done, used), used);
            unreported += blockCost;
            if (unreported > 2e5 || done + used == size) {
                budget.spend(unreported);
                unreported = 0;
            }
        }
    }
}
