package montecarlo.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Trees;
import montecarlo.numeric.Search;

/**
 * The least upper bound of a ratio of two formulas, over the points at which both are positive.
 *
 * @param log its log: +∞ if the ratio grows without bound, −∞ if there is no such point
 * @param where the point at or toward which it is reached, which may be infinite
 */
public record Supremum(double log, double where) {
    static final Supremum NONE = new Supremum(Double.NEGATIVE_INFINITY, Double.NaN);

    private static final int EVEN_POINTS = 1_024;
    private static final int MANY_POINTS = 65_536;
    private static final int PEAKS_CLIMBED = 24;

    public boolean isUnbounded() {
        return log == Double.POSITIVE_INFINITY;
    }

    Supremum max(Supremum other) {
        return other.log > log ? other : this;
    }

    /** Over a range. The formulas' landmarks lead the search to peaks of any width, and show where a pole may be. */
    public static Supremum of(Expr top, Expr bottom, Interval range, Budget budget) {
        LogRatio ratio = new LogRatio(top, bottom, budget);
        Expr quotient = top.over(bottom);
        double[] marks = Trees.size(quotient) > Integrals.MAX_SIZE
                ? new double[] {range.lower(), range.upper()}
                : Landmarks.of(quotient, Target.NAME, range, budget).points();
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(marks), DoubleStream.of(0).filter(range::contains))
                .map(x -> x + 0.0)
                .sorted()
                .distinct()
                .toArray();
        cuts = clearOfGaps(cuts, ratio);
        Supremum best = NONE;
        DoubleStream.Builder seen = DoubleStream.builder();
        for (Approach approach : approaches(ratio, cuts)) {
            best = best.max(approach.limit());
            DoubleStream.of(approach.points()).forEach(seen);
        }
        if (best.isUnbounded()) {
            return best;
        }
        double[] known = DoubleStream.concat(seen.build(), DoubleStream.of(cuts).filter(Double::isFinite))
                .toArray();
        return climb(ratio, known, cuts, EVEN_POINTS).max(best);
    }

    /** Without the landmarks that rounding leaves right beside a point at which the ratio has no value. */
    private static double[] clearOfGaps(double[] cuts, LogRatio ratio) {
        double[] gaps = DoubleStream.of(cuts)
                .filter(x -> Double.isFinite(x) && Double.isNaN(ratio.at(x)))
                .toArray();
        return IntStream.range(0, cuts.length)
                .filter(i -> i == 0
                        || i == cuts.length - 1
                        || Arrays.binarySearch(gaps, cuts[i]) >= 0
                        || DoubleStream.of(gaps)
                                .noneMatch(gap -> Math.abs(cuts[i] - gap) < Approach.ULPS_FROM_A_GAP * Math.ulp(gap)))
                .mapToDouble(i -> cuts[i])
                .toArray();
    }

    private static List<Approach> approaches(LogRatio ratio, double[] cuts) {
        List<Approach> all = new ArrayList<>();
        // Noise far out in a tail passes for landmarks, from which nothing can be seen.
        double[] sound = DoubleStream.of(cuts)
                .filter(x -> Double.isFinite(x)
                        && (x == 0 || x == cuts[0] || x == cuts[cuts.length - 1] || !Double.isNaN(ratio.at(x))))
                .toArray();
        for (int i = cuts.length - 1; i >= 0; i--) {
            if (Double.isInfinite(cuts[i])) {
                double nearestZero = DoubleStream.of(sound)
                        .reduce((a, b) -> Math.abs(a) <= Math.abs(b) ? a : b)
                        .orElseThrow();
                for (double origin : DoubleStream.of(sound[i == 0 ? 0 : sound.length - 1], nearestZero)
                        .distinct()
                        .toArray()) {
                    all.add(Approach.toInfinity(ratio, cuts[i], origin));
                }
                continue;
            }
            if (i > 0) {
                all.add(Approach.toward(ratio, cuts[i], cuts[i - 1]));
            }
            if (i + 1 < cuts.length) {
                all.add(Approach.toward(ratio, cuts[i], cuts[i + 1]));
            }
        }
        return all;
    }

    /** Over a discrete distribution's values, as far as they lie in a range. */
    public static Supremum of(Expr top, Expr bottom, Distribution values, Interval range, Budget budget) {
        LogRatio ratio = new LogRatio(top, bottom, budget);
        double[] listed = values.atoms(1e-300).or(() -> values.atoms(1e-18)).orElseGet(() -> spreadOver(values));
        Interval span = range.intersect(Interval.of(values));
        double[] x = DoubleStream.concat(DoubleStream.of(listed), DoubleStream.of(span.lower(), span.upper()))
                .filter(at -> Double.isFinite(at) && span.contains(at))
                .sorted()
                .distinct()
                .toArray();
        double[] log = ratio.at(x);
        Supremum best = NONE;
        for (int i = 0; i < x.length; i++) {
            best = best.max(new Supremum(log[i], x[i]));
        }
        return best.max(pastTheLast(ratio, values, x, span));
    }

    /** Follows the values' own spacing outward on each open side. */
    private static Supremum pastTheLast(LogRatio ratio, Distribution values, double[] x, Interval span) {
        Supremum best = NONE;
        for (int side = 0; side < 2 && x.length > 1; side++) {
            double end = side == 0 ? span.lower() : span.upper();
            double last = side == 0 ? x[0] : x[x.length - 1];
            double step = last - (side == 0 ? x[1] : x[x.length - 2]);
            if (Double.isInfinite(end)) {
                double[] far = IntStream.range(0, 15)
                        .mapToDouble(k -> values.snap(last + Math.scalb(step, 2 * k)))
                        .toArray();
                best = best.max(Approach.along(ratio, far, end).highest());
            }
        }
        return best;
    }

    private static double[] spreadOver(Distribution values) {
        return DoubleStream.concat(
                        DoubleStream.of(new Interval(1e-3, 0.5).grid(500)),
                        IntStream.range(12, 72).mapToDouble(k -> Math.pow(10, -k / 4.0)))
                .flatMap(p -> DoubleStream.of(values.quantile(p), values.upperQuantile(p)))
                .toArray();
    }

    /** Looks over a grid and climbs its highest peaks, with a finer grid if there are many. */
    private static Supremum climb(LogRatio ratio, double[] known, double[] cuts, int points) {
        double[] inside = Grids.inside(cuts, Math.max(16, points / (cuts.length - 1)));
        double[] x = Arrays.copyOf(known, known.length + inside.length);
        System.arraycopy(inside, 0, x, known.length, inside.length);
        Arrays.sort(x);
        double[] log = ratio.at(x);
        Supremum best = NONE;
        List<Integer> peaks = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            best = log[i] > best.log && log[i] < Double.POSITIVE_INFINITY ? new Supremum(log[i], x[i]) : best;
            if (i > 0
                    && i + 1 < x.length
                    && log[i] >= Math.max(log[i - 1], log[i + 1])
                    && log[i] > Math.min(log[i - 1], log[i + 1]) + 1e-9) {
                peaks.add(i);
            }
        }
        peaks.sort(Comparator.comparingDouble(i -> -log[i]));
        for (int i : peaks.subList(0, Math.min(peaks.size(), PEAKS_CLIMBED))) {
            double top = Search.peak(ratio::at, x[i - 1], x[i], x[i + 1]);
            double height = ratio.at(top);
            best = Double.isFinite(height) ? best.max(new Supremum(height, top)) : best;
        }
        return peaks.size() > PEAKS_CLIMBED && points < MANY_POINTS
                ? best.max(climb(ratio, known, cuts, MANY_POINTS))
                : best;
    }
}
