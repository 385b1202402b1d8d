package montecarlo.sampling.chain;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.summary.Moments;

/**
 * How well one variable's chains have mixed, after Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021). A figure is
 * NaN where it has no meaning, as when all the draws are equal.
 *
 * @param rhat rank-normalised split R-hat: the larger of that of the draws and that of their distances from the median
 * @param tailEss the smaller effective sample size of the 5% and 95% quantiles
 * @param se the Monte Carlo standard error of the mean
 */
public record Diagnostics(double rhat, double bulkEss, double tailEss, double se) {
    static final double TAIL = 0.05;

    private static final Diagnostics NONE = new Diagnostics(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** Each row of {@code chains} is a chain, and all are of one length. */
    public static Diagnostics of(double[][] chains) {
        double[] pooled = pooled(chains);
        return of(pooled, Ranks.of(pooled), chains.length);
    }

    static Diagnostics of(double[] pooled, Ranks ranks, int chains) {
        if (!isUsable(pooled, chains)) {
            return NONE;
        }
        Correlogram bulk = ofScores(ranks, pooled.length, chains);
        return new Diagnostics(
                rhat(bulk, ranks, pooled.length, chains),
                bulk.effectiveSize(),
                smaller(
                        essBelow(pooled, ranks.quantile(TAIL), chains),
                        essBelow(pooled, ranks.quantile(1 - TAIL), chains)),
                se(pooled, chains));
    }

    static double rhat(double[] pooled, Ranks ranks, int chains) {
        return isUsable(pooled, chains)
                ? rhat(ofScores(ranks, pooled.length, chains), ranks, pooled.length, chains)
                : Double.NaN;
    }

    /** Distances from the median can all be equal, as for a fair coin. They then have nothing to add. */
    private static double rhat(Correlogram bulk, Ranks ranks, int count, int chains) {
        double folded = ofScores(ranks.folded(), count, chains).rhat();
        return folded > bulk.rhat() ? folded : bulk.rhat();
    }

    /** A tail that is all one value, as a count's lower tail may be, leaves the other to decide. */
    static double smaller(double ess, double other) {
        return Double.isNaN(ess) || other < ess ? other : ess;
    }

    /** The standard error of the mean of chains laid end to end. */
    static double se(double[] pooled, int chains) {
        return isUsable(pooled, chains)
                ? Moments.of(pooled).sd() / Math.sqrt(split(pooled, chains).effectiveSize())
                : Double.NaN;
    }

    private static boolean isUsable(double[] pooled, int chains) {
        return pooled.length >= 4 * chains && DoubleStream.of(pooled).allMatch(Double::isFinite);
    }

    private static double essBelow(double[] pooled, double limit, int chains) {
        double[] below = new double[pooled.length];
        Arrays.setAll(below, i -> pooled[i] <= limit ? 1 : 0);
        return split(below, chains).effectiveSize();
    }

    private static Correlogram ofScores(Ranks ranks, int count, int chains) {
        int length = count / chains;
        return split(ranks.scores(i -> length % 2 == 0 || i % length != length / 2), chains);
    }

    /** Each chain as two, so that a drift shows as disagreement. A middle draw is left out. */
    private static Correlogram split(double[] pooled, int chains) {
        int length = pooled.length / chains;
        int half = length / 2;
        return new Correlogram(IntStream.range(0, 2 * chains)
                .map(part -> part / 2 * length + part % 2 * (length - half))
                .mapToObj(from -> Arrays.copyOfRange(pooled, from, from + half))
                .toArray(double[][]::new));
    }

    /** End to end, each cut to the length of the last, which is the shortest. */
    static double[] pooled(double[][] chains) {
        int length = chains[chains.length - 1].length;
        double[] pooled = new double[chains.length * length];
        for (int c = 0; c < chains.length; c++) {
            System.arraycopy(chains[c], 0, pooled, c * length, length);
        }
        return pooled;
    }
}
