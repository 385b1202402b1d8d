package montecarlo.sampling.chain;

import java.util.List;
import java.util.stream.IntStream;
import montecarlo.summary.Cells;
import montecarlo.summary.Moments;
import montecarlo.summary.Sample;

/**
 * One variable of one chain that is too long to keep. It holds evenly spaced draws, counts in cells, and the means of
 * batches, whose own mean has the same error as that of all the draws. For one thread at a time.
 */
final class Digest {
    /** The series whose batch means are kept: the draws, their normal scores, and whether each is in either tail. */
    private static final int SERIES = 4;

    /** Spaced draws to a batch. */
    private static final int BATCH = 4;

    /** A rank scale for one variable, fixed by the first draws of all the chains. */
    record Ruler(Cells cells, double[] scores, double origin, double low, double high) {
        static Ruler of(double[][] first) {
            double[] pooled = Diagnostics.pooled(first);
            // A few thousand draws place the cells well enough, and spare a long sort.
            int gap = 1 + pooled.length / 16_384;
            double[] some = IntStream.range(0, pooled.length / gap)
                    .mapToDouble(i -> pooled[i * gap])
                    .toArray();
            Ranks ranks = Ranks.of(some);
            Cells cells = Trace.sample(some, ranks).cells();
            double[] scores = new double[cells.size()];
            long below = 0;
            for (int cell = 0; cell < scores.length; cell++) {
                scores[cell] = Ranks.score(below, below + cells.count(cell), some.length);
                below += cells.count(cell);
            }
            return new Ruler(
                    cells,
                    scores,
                    ranks.quantile(0.5),
                    ranks.quantile(Diagnostics.TAIL),
                    ranks.quantile(1 - Diagnostics.TAIL));
        }
    }

    private final Ruler ruler;
    private final Cells cells;
    private final long spacing;
    private final double[] spaced;
    private final double[][] sums;
    private Moments moments = Moments.NONE;
    private long lowCount;
    private long highCount;

    /** @param length that of the shortest chain */
    Digest(Ruler ruler, long length, int mostKept) {
        this.ruler = ruler;
        cells = ruler.cells.emptyCopy();
        spacing = (length + mostKept - 1) / mostKept;
        spaced = new double[(int) (length / spacing)];
        sums = new double[SERIES][spaced.length / BATCH];
    }

    void add(double[] values, int count) {
        long seen = moments.count();
        for (long next = (seen + spacing - 1) / spacing;
                next < spaced.length && next * spacing < seen + count;
                next++) {
            spaced[(int) next] = values[(int) (next * spacing - seen)];
        }
        long batchLength = BATCH * spacing;
        for (int from = 0; from < count; ) {
            int batch = (int) ((seen + from) / batchLength);
            int to = (int) Math.min(count, (batch + 1) * batchLength - seen);
            addToBatch(batch, values, from, to);
            from = to;
        }
        moments = moments.merge(Moments.of(values, 0, count));
    }

    private void addToBatch(int batch, double[] values, int from, int to) {
        double sum = 0;
        double scores = 0;
        int low = 0;
        int high = 0;
        for (int i = from; i < to; i++) {
            double value = values[i];
            sum += value - ruler.origin;
            scores += ruler.scores[cells.add(value)];
            low += value <= ruler.low ? 1 : 0;
            high += value <= ruler.high ? 0 : 1;
        }
        lowCount += low;
        highCount += high;
        if (batch < sums[0].length) {
            sums[0][batch] += sum;
            sums[1][batch] += scores;
            sums[2][batch] += low;
            sums[3][batch] += high;
        }
    }

    /** Puts one variable's chains together. */
    static Trace trace(String name, double[][] first, List<Digest> chains) {
        Digest one = chains.get(0);
        Moments moments = chains.stream().map(chain -> chain.moments).reduce(Moments.NONE, Moments::merge);
        Cells cells = one.cells.emptyCopy();
        chains.forEach(chain -> cells.merge(chain.cells));
        double[][] spaced = chains.stream().map(chain -> chain.spaced).toArray(double[][]::new);
        double[] pooled = Diagnostics.pooled(spaced);
        Ranks ranks = Ranks.of(pooled);
        double low = chains.stream().mapToDouble(chain -> chain.lowCount).sum() / moments.count();
        double high = chains.stream().mapToDouble(chain -> chain.highCount).sum() / moments.count();
        Diagnostics diagnostics = new Diagnostics(
                Diagnostics.rhat(pooled, ranks, chains.size()),
                scoreVariance(cells, one.ruler.scores) / Math.pow(se(chains, 1), 2),
                Diagnostics.smaller(
                        low * (1 - low) / Math.pow(se(chains, 2), 2), high * (1 - high) / Math.pow(se(chains, 3), 2)),
                se(chains, 0));
        // Chains that have left the ground of their first draws are not described by cells placed there.
        boolean cellsFit = IntStream.range(0, cells.size())
                .allMatch(cell -> (double) cells.count(cell) / moments.count()
                        < 0.005 + 2.0 * one.ruler.cells.count(cell) / one.ruler.cells.total());
        Sample sample =
                cellsFit ? new Sample(pooled, ranks.sorted(), List.of(moments), cells) : Trace.sample(pooled, ranks);
        return new Trace(name, moments, diagnostics, sample, first, spaced, one.spacing);
    }

    private static double se(List<Digest> chains, int series) {
        double[][] sums = chains.stream().map(chain -> chain.sums[series]).toArray(double[][]::new);
        return Diagnostics.se(Diagnostics.pooled(sums), sums.length) / (BATCH * chains.get(0).spacing);
    }

    private static double scoreVariance(Cells cells, double[] scores) {
        return Math.pow(
                IntStream.range(0, scores.length)
                        .mapToObj(cell -> new Moments(cells.count(cell), scores[cell], 0))
                        .reduce(Moments.NONE, Moments::merge)
                        .sd(),
                2);
    }
}
