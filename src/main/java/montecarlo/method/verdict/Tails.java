package montecarlo.method.verdict;

import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.summary.Extremes;
import montecarlo.summary.Moments;

/** What the most extreme of some averaged values say about their mean. */
public final class Tails {
    /** Fewer draws than this are too few for the central limit theorem. */
    private static final int HANDFUL = 10;

    private final Moments moments;
    private final Extremes extremes;
    private final double paretoK;

    public Tails(Moments moments, Extremes extremes) {
        this.moments = moments;
        this.extremes = extremes;
        this.paretoK = areAllEqual() ? Double.NaN : extremes.paretoK();
    }

    /** NaN for values that have no tail to fit. */
    public double paretoK() {
        return paretoK;
    }

    /** But for rounding. */
    public boolean areAllEqual() {
        return moments.spread() <= 1e-13 * Math.abs(moments.mean()) * Math.sqrt((double) moments.count());
    }

    /** About how many draws make most of the variance, if a handful do. */
    OptionalInt handful() {
        if (moments.count() < HANDFUL) {
            return OptionalInt.of((int) moments.count());
        }
        if (areAllEqual()) {
            return OptionalInt.empty();
        }
        double[] excesses = Stream.of(extremes.upperTail(), extremes.lowerTail())
                .flatMapToDouble(tail -> DoubleStream.of(tail).map(value -> (value - tail[0]) / moments.spread()))
                .toArray();
        double sum = DoubleStream.of(excesses).sum();
        double squares =
                DoubleStream.of(excesses).map(excess -> excess * excess).sum();
        // Kish's count, which for a rare event is its number of hits. A short tail has few even when all is well.
        double carriers = sum * sum / squares;
        long standingOut =
                DoubleStream.of(excesses).filter(excess -> excess > 0).count();
        boolean mostlyTies = standingOut < Extremes.tailLength(moments.count());
        double least = mostlyTies ? HANDFUL : Math.min(HANDFUL, Extremes.tailLength(moments.count()) / 8.0);
        return squares > 0.5 && carriers < least - 1e-6
                ? OptionalInt.of((int) Math.max(1, Math.round(carriers)))
                : OptionalInt.empty();
    }
}
