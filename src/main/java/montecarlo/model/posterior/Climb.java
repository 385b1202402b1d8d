package montecarlo.model.posterior;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * Maximises a log density by searches along lines, turning the lines after each round to the axes of the curvature. It needs no
 * gradient and no sense of scale, and copes with cliffs and whole numbers, which the library's optimisers do not.
 */
final class Climb {
    private static final int MOST_RESCALINGS = 40;
    private static final int MOST_DOUBLINGS = 200;
    private static final double PROBE = 0.05;
    private static final double LOWEST = -1e300;

    private final ToDoubleFunction<double[]> function;
    private final boolean[] whole;
    private final double precision;
    private final double[] point;
    private final double[] trial;
    private final double[][] axes;
    private double height;

    /**
     * @param start where the function is finite
     * @param whole the coordinates of which only the nearest whole number matters
     * @param precision how closely to find the top, in standard deviations
     */
    Climb(ToDoubleFunction<double[]> function, double[] start, double[] scales, boolean[] whole, double precision) {
        this.function = function;
        this.whole = whole;
        this.precision = precision;
        point = IntStream.range(0, start.length)
                .mapToDouble(i -> whole[i] ? Math.rint(start[i]) : start[i])
                .toArray();
        trial = start.clone();
        axes = new double[start.length][start.length];
        IntStream.range(0, start.length)
                .forEach(i -> axes[i][i] = scales[i] > 0 && Double.isFinite(scales[i]) ? scales[i] : 1);
        height = function.applyAsDouble(point);
    }

    Peak run(int rounds) {
        for (int round = 0; round < rounds; round++) {
            double before = height;
            for (int a = 0; a < axes.length; a++) {
                search(a);
            }
            if (round > 0 && height - before <= Math.max(precision * precision * 10, 4 * Math.ulp(height))) {
                break;
            }
            if (round + 1 < rounds) {
                turn();
            }
        }
        return new Peak(point, height, axes);
    }

    private double at(double[] direction, double amount) {
        for (int i = 0; i < point.length; i++) {
            trial[i] = point[i] + amount * direction[i];
        }
        return Math.max(LOWEST, function.applyAsDouble(trial));
    }

    private void search(int a) {
        double[] axis = axes[a];
        double side = findSlope(a);
        double low = -1;
        double best = 0;
        double high = 1;
        if (side != 0) {
            scale(a, side);
            low = 0;
            best = 1;
            high = 3;
            double top = at(axis, best);
            for (int k = 0; k < MOST_DOUBLINGS && at(axis, high) > top; k++) {
                low = best;
                best = high;
                high *= 3;
                top = at(axis, best);
            }
        }
        UnivariatePointValuePair found = new BrentOptimizer(1e-12, whole[a] ? 0.1 / Math.abs(axis[a]) : precision / 4)
                .optimize(
                        new MaxEval(1_000),
                        new UnivariateObjectiveFunction(amount -> at(axis, amount)),
                        GoalType.MAXIMIZE,
                        new SearchInterval(low, high, best));
        if (found.getValue() > height) {
            height = found.getValue();
            Arrays.setAll(
                    point,
                    i -> whole[i]
                            ? Math.rint(point[i] + found.getPoint() * axis[i])
                            : point[i] + found.getPoint() * axis[i]);
        }
        fitLength(a);
    }

    /** Rescales an axis until one end is higher, and returns which, or until both are a little lower, and returns 0. */
    private double findSlope(int a) {
        double last = 0;
        for (int k = 0; k < MOST_RESCALINGS; k++) {
            double up = at(axes[a], 1);
            double down = at(axes[a], -1);
            double fall = height - Math.max(up, down);
            double factor = fall > 2 ? 0.125 : fall < 1e-6 && k < 6 ? 8 : 1;
            if (fall < 0 || factor == 1 || factor * last == 1 || !scale(a, factor)) {
                return fall >= 0 ? 0 : up >= down ? 1 : -1;
            }
            last = factor;
        }
        return 0;
    }

    /** Makes an axis as long as it takes for the log density to fall by about a half. A cliff on one side is ignored. */
    private void fitLength(int a) {
        for (int k = 0; k < 8; k++) {
            double up = height - at(axes[a], 1);
            double down = height - at(axes[a], -1);
            double fall = Math.max(up, down) > 1e290 ? Math.min(up, down) : (up + down) / 2;
            boolean flat = fall <= 0 && k > 0;
            if (flat
                    || !scale(a, Math.min(8, Math.max(0.125, Math.sqrt(0.5 / Math.max(fall, 1e-9)))))
                    || Math.abs(fall - 0.6) < 0.4) {
                return;
            }
        }
    }

    /** Returns whether that changed the axis: a step along whole numbers is never below 1, and no step grows without limit. */
    private boolean scale(int a, double factor) {
        double length = DoubleStream.of(axes[a]).map(Math::abs).max().orElseThrow();
        double wanted = Math.min(1e100, Math.max(whole[a] ? 1 : 1e-150, length * Math.abs(factor)));
        Arrays.setAll(axes[a], i -> axes[a][i] * Math.copySign(wanted / length, factor));
        return Math.abs(wanted / length - 1) > 1e-9;
    }

    /** Along the eigenvectors of the curvature, one search each is a step of Newton's method. */
    private void turn() {
        int[] smooth = IntStream.range(0, axes.length).filter(a -> !whole[a]).toArray();
        int size = smooth.length;
        if (size < 2) {
            return;
        }
        double[][] curvature = new double[size][size];
        for (int i = 0; i < size; i++) {
            curvature[i][i] = bend(axes[smooth[i]]);
            for (int j = 0; j < i; j++) {
                double[] both = new ArrayRealVector(axes[smooth[i]])
                        .add(new ArrayRealVector(axes[smooth[j]]))
                        .toArray();
                curvature[i][j] = (bend(both) - curvature[i][i] - curvature[j][j]) / 2;
                curvature[j][i] = curvature[i][j];
            }
        }
        if (Stream.of(curvature).flatMapToDouble(DoubleStream::of).allMatch(value -> Math.abs(value) < 1e9)) {
            RealMatrix old = new Array2DRowRealMatrix(
                    IntStream.of(smooth).mapToObj(a -> axes[a]).toArray(double[][]::new));
            // For a symmetric matrix these are its eigenvectors, and unlike the eigenvalue routine this one always
            // ends.
            RealMatrix turned = new SingularValueDecomposition(new Array2DRowRealMatrix(curvature))
                    .getUT()
                    .multiply(old);
            IntStream.range(0, size).forEach(i -> axes[smooth[i]] = turned.getRow(i));
        }
    }

    private double bend(double[] direction) {
        return (2 * height - at(direction, PROBE) - at(direction, -PROBE)) / (PROBE * PROBE);
    }
}
