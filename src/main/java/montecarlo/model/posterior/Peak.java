package montecarlo.model.posterior;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A local maximum of a log density.
 *
 * @param axes directions in which it falls independently, each about one standard deviation long
 */
public record Peak(double[] point, double height, double[][] axes) {
    /** The point that many axes' lengths away along each. */
    public double[] offset(double[] amounts) {
        double[] moved = point.clone();
        for (int a = 0; a < axes.length; a++) {
            for (int i = 0; i < moved.length; i++) {
                moved[i] += amounts[a] * axes[a][i];
            }
        }
        return moved;
    }

    /** Of the normal curve with this shape. */
    public double covariance(int i, int j) {
        return Stream.of(axes).mapToDouble(axis -> axis[i] * axis[j]).sum();
    }

    public double sd(int i) {
        return Math.sqrt(covariance(i, i));
    }

    /** Laplace's estimate of the mass here, up to a factor that all peaks share. */
    public double logMass() {
        RealMatrix triangle = new QRDecomposition(new Array2DRowRealMatrix(axes)).getR();
        return height
                + IntStream.range(0, axes.length)
                        .mapToDouble(i -> Math.log(Math.abs(triangle.getEntry(i, i))))
                        .sum();
    }
}
