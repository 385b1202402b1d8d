package montecarlo.summary;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * The likelihood-ratio (G) test of draws against a cdf. It compares counts in cells, so it is as valid for discrete and
 * mixed distributions as for continuous ones, and it uses every draw of a run of any length.
 */
public final class FitTest {
    private static final int LEAST_IN_A_GROUP = 20;
    private static final int MOST_GROUPS = 48;

    private FitTest() {}

    /** The p-value, or NaN if there are too few draws or only one possible value. */
    public static double pValue(Cells cells, DoubleUnaryOperator cdf) {
        double ofGaps = ofGaps(cells, cdf);
        return ofGaps < 1e-7 ? ofGaps : ofGroups(cells, cdf);
    }

    /** Grouping hides draws that repeat the wrong values. This bounds the chance that the empty cells would be empty. */
    private static double ofGaps(Cells cells, DoubleUnaryOperator cdf) {
        double widest = 0;
        for (int i = 0; i < cells.size(); i++) {
            double from = i == 0 ? Double.NEGATIVE_INFINITY : cells.upperEdge(i - 1) + rounding(cells.upperEdge(i - 1));
            double to = cells.upperEdge(i) - rounding(cells.upperEdge(i));
            if (cells.count(i) == 0 && from < to) {
                widest = Math.max(
                        widest,
                        (to == Double.POSITIVE_INFINITY ? 1 : cdf.applyAsDouble(to))
                                - (i == 0 ? 0 : cdf.applyAsDouble(from)));
            }
        }
        return cells.size() * Math.pow(1 - Math.min(1, widest), (double) cells.total());
    }

    private static double rounding(double value) {
        return Double.isFinite(value) ? 1e-8 * Math.max(1, Math.abs(value)) : 0;
    }

    private static double ofGroups(Cells cells, DoubleUnaryOperator cdf) {
        long total = cells.total();
        int used = (int)
                IntStream.range(0, cells.size()).filter(i -> cells.count(i) > 0).count();
        int cellsInAGroup = (used + MOST_GROUPS - 1) / MOST_GROUPS;
        double statistic = 0;
        double reciprocals = 0;
        double below = 0;
        int groups = 0;
        int gathered = 0;
        long inGroup = 0;
        long left = total;
        for (int i = 0; i < cells.size() && left > 0; i++) {
            inGroup += cells.count(i);
            left -= cells.count(i);
            gathered += cells.count(i) > 0 ? 1 : 0;
            // A cdf that forgives rounding cannot tell the edge just below an atom from the atom itself.
            boolean clear = i + 1 == cells.size() || cells.upperEdge(i + 1) != Math.nextUp(cells.upperEdge(i));
            if (left == 0
                    || clear && inGroup >= LEAST_IN_A_GROUP && left >= LEAST_IN_A_GROUP && gathered >= cellsInAGroup) {
                double upTo = left == 0 ? 1 : cdf.applyAsDouble(cells.upperEdge(i));
                statistic += 2.0 * inGroup * Math.log(inGroup / (total * Math.max(0, upTo - below)));
                reciprocals += 1.0 / inGroup;
                below = upTo;
                groups++;
                gathered = 0;
                inGroup = 0;
            }
        }
        if (groups < 2) {
            return ofOneGroup(cells, cdf);
        }
        // Williams's correction, which matters with small counts.
        double corrected = statistic / (1 + (reciprocals - 1.0 / total) / (6 * (groups - 1)));
        return Double.isNaN(corrected)
                ? Double.NaN
                : Double.isInfinite(corrected)
                        ? 0
                        : ChiSquaredDistribution.of(groups - 1).survivalProbability(corrected);
    }

    /** Nearly all the draws share one value: an exact binomial test of how many. */
    private static double ofOneGroup(Cells cells, DoubleUnaryOperator cdf) {
        int fullest = IntStream.range(0, cells.size())
                .boxed()
                .max(Comparator.comparingLong(cells::count))
                .orElseThrow();
        double value = cells.upperEdge(fullest);
        double chance = cdf.applyAsDouble(value) - cdf.applyAsDouble(value - rounding(value));
        if (cells.total() < 2 * LEAST_IN_A_GROUP
                || 2 * cells.count(fullest) < cells.total()
                || !(chance >= 0 && chance <= 1)) {
            return Double.NaN;
        }
        BinomialDistribution hits = BinomialDistribution.of((int) cells.total(), chance);
        int seen = (int) cells.count(fullest);
        return Math.min(1, 2 * Math.min(hits.cumulativeProbability(seen), hits.survivalProbability(seen - 1)));
    }
}
