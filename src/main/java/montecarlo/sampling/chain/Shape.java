package montecarlo.sampling.chain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.correlation.Covariance;

/** Finds directions in which a density is about uncorrelated, each about one standard deviation long. */
final class Shape {
    /** No direction grows or shrinks by more than the root of this at a time. */
    private static final double MOST_CHANGE = 1e4;

    private Shape() {}

    /**
     * From the curvature where the walker stands, by differences along the present directions. It sees a narrow ridge
     * at once, which the draws show only after they have crept along it. Empty if an edge is too near.
     */
    static Optional<double[][]> byCurvature(Walker walker, double[][] directions) {
        int size = directions.length;
        double[][] curvature = new double[size][size];
        double[] both = new double[size];
        for (int a = 0; a < size; a++) {
            curvature[a][a] = bend(walker, directions[a]);
            for (int b = 0; b < a; b++) {
                for (int i = 0; i < size; i++) {
                    both[i] = directions[a][i] + directions[b][i];
                }
                curvature[a][b] = (bend(walker, both) - curvature[a][a] - curvature[b][b]) / 2;
                curvature[b][a] = curvature[a][b];
            }
        }
        return reshaped(directions, curvature, -0.5);
    }

    private static double bend(Walker walker, double[] direction) {
        double step = 0.25;
        return -(walker.rise(direction, step) + walker.rise(direction, -step)) / (step * step);
    }

    /**
     * From the covariance of some draws, measured along the present directions. Correlations are shrunk by as much as
     * the two halves of the draws disagree about them, so noise does not spoil directions that were good.
     */
    static Optional<double[][]> byDraws(List<double[]> draws, double[][] directions) {
        int size = directions.length;
        DecompositionSolver solver =
                new LUDecomposition(new Array2DRowRealMatrix(directions).transpose(), 0).getSolver();
        if (draws.size() < 20 || !solver.isNonSingular()) {
            return Optional.empty();
        }
        RealVector origin = new ArrayRealVector(draws.get(0));
        double[][] along = draws.stream()
                .map(draw ->
                        solver.solve(new ArrayRealVector(draw).subtract(origin)).toArray())
                .toArray(double[][]::new);
        double[][] all = covariance(along, 0, along.length);
        double[][] early = covariance(along, 0, along.length / 2);
        double[][] late = covariance(along, along.length / 2, along.length);
        double signal = 0;
        double noise = 0;
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                signal += Math.pow(correlation(all, a, b), 2);
                noise += Math.pow((correlation(early, a, b) - correlation(late, a, b)) / 2, 2);
            }
        }
        double kept = Math.max(0, 1 - noise / signal);
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                all[a][b] *= a == b ? 1 : kept;
            }
        }
        return reshaped(directions, all, 0.5);
    }

    private static double[][] covariance(double[][] rows, int from, int to) {
        return new Covariance(Arrays.copyOfRange(rows, from, to))
                .getCovarianceMatrix()
                .getData();
    }

    private static double correlation(double[][] covariance, int a, int b) {
        return covariance[a][b] / Math.sqrt(covariance[a][a] * covariance[b][b]);
    }

    /** A symmetric power turns the directions as little as it can, so uncorrelated axes stay axes. */
    private static Optional<double[][]> reshaped(double[][] directions, double[][] symmetric, double power) {
        if (!Stream.of(symmetric).flatMapToDouble(DoubleStream::of).allMatch(entry -> Math.abs(entry) < 1e100)) {
            return Optional.empty();
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(new Array2DRowRealMatrix(symmetric));
        double[] factors = DoubleStream.of(parts.getSingularValues())
                .map(value -> Math.pow(Math.max(1 / MOST_CHANGE, Math.min(MOST_CHANGE, value)), power))
                .toArray();
        return Optional.of(parts.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(factors))
                .multiply(parts.getVT())
                .multiply(new Array2DRowRealMatrix(directions))
                .getData());
    }
}
