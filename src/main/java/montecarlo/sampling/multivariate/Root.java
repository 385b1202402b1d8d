package montecarlo.sampling.multivariate;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A matrix A with A·Aᵀ equal to a covariance.
 *
 * @param rescaled whether it came from the correlations, with each row then multiplied by its standard deviation
 */
public record Root(double[][] rows, boolean rescaled) {
    /** A root must give every correlation to within this. */
    private static final double ACCURACY = 1e-10;

    /** U·√D, from the singular value decomposition U·D·Uᵀ. */
    public static Root bySvd(Covariance covariance) {
        Root plain = new Root(axes(covariance.matrix(), covariance, i -> Math.signum(covariance.sd(i))), false);
        // Rounding in a large variance can swamp a small one, which cannot happen among correlations.
        return plain.error(covariance) < ACCURACY
                ? plain
                : new Root(axes(covariance.correlations(), covariance, covariance::sd), true);
    }

    private static double[][] axes(RealMatrix matrix, Covariance covariance, IntToDoubleFunction rowScale) {
        SingularValueDecomposition svd = new SingularValueDecomposition(matrix);
        double[][] rows = new double[covariance.size()][covariance.size()];
        for (int k = covariance.rank() - 1; k >= 0; k--) {
            double[] axis = svd.getU().getColumn(k);
            // Either sign would do. Fixing it keeps the draws apart from the library's habits.
            double lead = DoubleStream.of(axis)
                    .filter(x -> Math.abs(x) > 1e-6)
                    .findFirst()
                    .orElseThrow();
            double length = Math.copySign(Math.sqrt(svd.getSingularValues()[k]), lead);
            for (int i = 0; i < rows.length; i++) {
                rows[i][k] = rowScale.applyAsDouble(i) * axis[i] * length;
            }
        }
        return rows;
    }

    /** The lower triangular root, row by row. The covariance must have full rank. */
    public static Root byCholesky(Covariance covariance) {
        double[][] rows = new double[covariance.size()][covariance.size()];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                double left = covariance.entry(i, j);
                for (int k = 0; k < j; k++) {
                    left -= rows[i][k] * rows[j][k];
                }
                rows[i][j] = i == j ? Math.sqrt(left) : left / rows[j][j];
            }
        }
        return new Root(rows, false);
    }

    /** The largest gap between A·Aᵀ and the covariance, in units of correlation. */
    public double error(Covariance covariance) {
        double worst = 0;
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                double gap = -covariance.entry(i, j);
                for (int k = 0; k < rows.length; k++) {
                    gap += rows[i][k] * rows[j][k];
                }
                worst = gap == 0 ? worst : Math.max(worst, Math.abs(gap) / (covariance.sd(i) * covariance.sd(j)));
            }
        }
        return worst;
    }
}
