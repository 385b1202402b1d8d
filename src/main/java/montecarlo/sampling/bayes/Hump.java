package montecarlo.sampling.bayes;

import java.util.Optional;
import java.util.stream.IntStream;
import montecarlo.distribution.Uniforms;
import montecarlo.model.posterior.Peak;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A multivariate t distribution, whose tails are heavier than those of the posterior that it is fitted to. */
final class Hump {
    static final int FREEDOM = 6;

    private final double[] centre;
    private final RealMatrix scale;
    private final double[][] root;
    private final double logConstant;

    private Hump(double[] centre, RealMatrix scale) {
        int size = centre.length;
        this.centre = centre;
        this.scale = scale;
        root = new CholeskyDecomposition(scale, 1, 0).getL().getData();
        logConstant = Gamma.logGamma((FREEDOM + size) / 2.0)
                - Gamma.logGamma(FREEDOM / 2.0)
                - size / 2.0 * Math.log(FREEDOM * Math.PI)
                - IntStream.range(0, size)
                        .mapToDouble(i -> Math.log(root[i][i]))
                        .sum();
    }

    /** Empty if the matrix is not a covariance. */
    static Optional<Hump> of(double[] centre, RealMatrix scale) {
        IntStream.range(0, centre.length).forEach(i -> scale.multiplyEntry(i, i, 1 + 1e-13));
        try {
            return Optional.of(new Hump(centre, scale)).filter(hump -> Double.isFinite(hump.logConstant));
        } catch (NonPositiveDefiniteMatrixException flat) {
            return Optional.empty();
        }
    }

    static Optional<Hump> at(Peak peak) {
        RealMatrix axes = new Array2DRowRealMatrix(peak.axes());
        return of(peak.point(), axes.transpose().multiply(axes));
    }

    /** Part of the way from this one to another. */
    Optional<Hump> toward(Hump other, double share) {
        return of(
                IntStream.range(0, centre.length)
                        .mapToDouble(i -> centre[i] + share * (other.centre[i] - centre[i]))
                        .toArray(),
                scale.scalarMultiply(1 - share).add(other.scale.scalarMultiply(share)));
    }

    void draw(UniformRandomProvider random, ZigguratSampler.NormalizedGaussian normal, double[] out) {
        double product = 1;
        for (int i = 0; i < FREEDOM / 2; i++) {
            product *= Uniforms.next(random);
        }
        double stretch = Math.sqrt(FREEDOM / (-2 * Math.log(product)));
        for (int i = 0; i < out.length; i++) {
            out[i] = stretch * normal.sample();
        }
        for (int i = out.length - 1; i >= 0; i--) {
            double sum = centre[i];
            for (int j = 0; j <= i; j++) {
                sum += root[i][j] * out[j];
            }
            out[i] = sum;
        }
    }

    double logDensity(double[] point, double[] scratch) {
        double squares = 0;
        for (int i = 0; i < point.length; i++) {
            double rest = point[i] - centre[i];
            for (int j = 0; j < i; j++) {
                rest -= root[i][j] * scratch[j];
            }
            scratch[i] = rest / root[i][i];
            squares += scratch[i] * scratch[i];
        }
        return logConstant - (FREEDOM + point.length) / 2.0 * Math.log(1 + squares / FREEDOM);
    }
}
