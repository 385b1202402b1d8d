package montecarlo.sampling.chain;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.summary.Cells;
import montecarlo.summary.Estimate;
import montecarlo.summary.Moments;
import montecarlo.summary.Sample;

/**
 * What the chains drew for one variable. In each array of arrays, a row is a chain.
 *
 * @param moments of all the draws
 * @param sample for quantiles and histograms
 * @param first each chain's first draws: all of them in a short run
 * @param spaced every {@code spacing}-th draw of each chain, from start to end
 */
public record Trace(
        String name,
        Moments moments,
        Diagnostics diagnostics,
        Sample sample,
        double[][] first,
        double[][] spaced,
        long spacing) {

    /** Of chains that are all at hand. The earlier ones may be a draw longer than the rest. */
    static Trace of(String name, double[][] chains) {
        double[] pooled = Diagnostics.pooled(chains);
        Ranks ranks = Ranks.of(pooled);
        Sample sample = Stream.of(chains).mapToInt(chain -> chain.length).sum() == pooled.length
                ? sample(pooled, ranks)
                : Sample.of(Stream.of(chains).flatMapToDouble(DoubleStream::of).toArray());
        return new Trace(
                name, sample.moments(), Diagnostics.of(pooled, ranks, chains.length), sample, chains, chains, 1);
    }

    static Sample sample(double[] pooled, Ranks ranks) {
        double[] sorted = ranks.sorted();
        Cells cells = Cells.following(sorted);
        cells.add(sorted, sorted.length);
        return new Sample(pooled, sorted, List.of(Moments.of(pooled)), cells);
    }

    /** The mean, with degrees of freedom that allow for the noise in an error estimated from correlated draws. */
    public Estimate mean() {
        return new Estimate(moments.count(), moments.mean(), diagnostics.se(), Math.max(3, diagnostics.bulkEss() / 10));
    }

    /** Draws far enough apart to be nearly independent, at most about {@code most} of them. */
    public double[] thinned(int most) {
        double[] pooled = Diagnostics.pooled(spaced);
        double worth = Math.min(most, Diagnostics.smaller(diagnostics.bulkEss(), diagnostics.tailEss()));
        int gap = (int) Math.ceil(pooled.length / (worth >= 1 ? worth : most));
        return IntStream.iterate(0, i -> i < pooled.length, i -> i + gap)
                .mapToDouble(i -> pooled[i])
                .toArray();
    }
}
