package montecarlo.sampling.multivariate;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A symmetric matrix with no negative eigenvalue. It is judged by its correlations, so that the variables' units play
 * no part.
 */
public final class Covariance {
    public static final int MAX_SIZE = 50;

    /** Eigenvalues of the correlations within this of 0 are rounding. */
    private static final double ZERO = 1e-11;

    private static final double ASYMMETRY = 1e-9;

    private final double[][] entries;
    private final double[] sds;
    private final EigenDecomposition spectrum;

    /** Refuses a square matrix that is no covariance, naming the entry or the eigenvalue at fault. */
    public Covariance(double[][] typed) {
        int size = typed.length;
        sds = IntStream.range(0, size).mapToDouble(i -> sdOf(typed[i][i], i)).toArray();
        entries = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                if (Math.abs(typed[i][j] - typed[j][i]) > ASYMMETRY * sds[i] * sds[j]) {
                    throw Refusal.of("A covariance matrix is symmetric, but " + place(i, j) + " is "
                            + Text.number(typed[i][j], 12) + " and " + place(j, i) + " is "
                            + Text.number(typed[j][i], 12) + ". Make them equal.");
                }
                entries[i][j] = typed[i][j];
                entries[j][i] = typed[i][j];
            }
        }
        requirePossiblePairs();
        spectrum = new EigenDecomposition(correlations());
        if (least(spectrum) < -ZERO) {
            throw indefinite("Each correlation is possible alone, but not all of them together. If they were rounded, "
                    + "type more digits.");
        }
    }

    private static double sdOf(double variance, int i) {
        if (variance < 0) {
            throw Refusal.of(
                    "A variance cannot be negative, but " + place(i, i) + " is " + Text.number(variance) + ".");
        }
        return Math.sqrt(variance);
    }

    private static String place(int row, int column) {
        return "row " + (row + 1) + ", column " + (column + 1);
    }

    private void requirePossiblePairs() {
        for (int i = 0; i < size(); i++) {
            for (int j = i + 1; j < size(); j++) {
                double most = sds[i] * sds[j];
                if (Math.abs(entries[i][j]) > most * (1 + ZERO)) {
                    throw indefinite("Look at " + place(i, j) + ": it is " + Text.number(entries[i][j], 12)
                            + ", but its size can be at most " + Text.number(most)
                            + ", the product of the two standard deviations.");
                }
            }
        }
    }

    private Refusal indefinite(String cause) {
        double eigenvalue = least(new EigenDecomposition(matrix()));
        return Refusal.of("No variables have this covariance: it has "
                + (eigenvalue < 0 ? "the negative eigenvalue " + Text.number(eigenvalue, 3) : "a negative eigenvalue")
                + ", so some combination of them would have a negative variance. " + cause);
    }

    private static double least(EigenDecomposition decomposition) {
        return DoubleStream.of(decomposition.getRealEigenvalues()).min().orElseThrow();
    }

    public int size() {
        return sds.length;
    }

    public double entry(int i, int j) {
        return entries[i][j];
    }

    public double sd(int i) {
        return sds[i];
    }

    /** 0 if either variable is constant. */
    public double correlation(int i, int j) {
        return sds[i] == 0 || sds[j] == 0
                ? 0
                : i == j ? 1 : Math.max(-1, Math.min(1, entries[i][j] / (sds[i] * sds[j])));
    }

    /** In how many independent directions the variables vary. */
    public int rank() {
        return (int) DoubleStream.of(spectrum.getRealEigenvalues())
                .filter(value -> value > ZERO)
                .count();
    }

    /**
     * Rows that turn standardised deviations back into independent standard normals. Directions too thin to be
     * recovered from rounded draws are left out.
     */
    public List<double[]> whitening() {
        return IntStream.range(0, size())
                .filter(k -> spectrum.getRealEigenvalue(k) > 1e-6)
                .mapToObj(k -> spectrum.getEigenvector(k)
                        .mapDivide(Math.sqrt(spectrum.getRealEigenvalue(k)))
                        .toArray())
                .toList();
    }

    RealMatrix matrix() {
        return MatrixUtils.createRealMatrix(entries);
    }

    RealMatrix correlations() {
        double[][] correlations = new double[size()][size()];
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                correlations[i][j] = correlation(i, j);
            }
        }
        return MatrixUtils.createRealMatrix(correlations);
    }
}
