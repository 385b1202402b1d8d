package montecarlo.summary;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * One variable's draws, summarised.
 *
 * @param first the run's first draws, in order: all of them in a short run
 * @param sorted the same, sorted
 * @param running the moments up to each checkpoint
 */
public record Sample(double[] first, double[] sorted, List<Moments> running, Cells cells) {
    /** Summarises draws that are all at hand. */
    public static Sample of(double[] draws) {
        double[] sorted = RadixSort.sorted(draws);
        Cells cells = Cells.following(sorted);
        cells.addSorted(sorted);
        Segments segments = new Segments(Checkpoints.upTo(draws.length), 0);
        segments.add(draws, null, draws.length);
        return new Sample(
                draws,
                sorted,
                segments.cumulative().stream().map(PairMoments::first).toList(),
                cells);
    }

    public Moments moments() {
        return running.get(running.size() - 1);
    }

    public long count() {
        return moments().count();
    }

    private boolean isWhole() {
        return first.length == count();
    }

    /** Always a value that was drawn, in a short run; interpolated within a cell in a long one. */
    public double quantile(double p) {
        return isWhole() ? sorted[Math.max(0, (int) Math.ceil(p * sorted.length) - 1)] : cells.quantile(p);
    }

    /** The share of the draws that are at most x. */
    public double cdf(double x) {
        if (!isWhole()) {
            return cells.countUpTo(x) / count();
        }
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return (double) low / sorted.length;
    }

    /** The values drawn, if they repeat and are few enough to get a bar each. */
    public Optional<double[]> fewValues() {
        double[] distinct =
                DoubleStream.of(sorted).map(x -> x + 0.0).distinct().limit(121).toArray();
        return distinct.length <= 120 && 2 * distinct.length <= sorted.length
                ? Optional.of(distinct)
                : Optional.empty();
    }
}
