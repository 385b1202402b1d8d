package montecarlo.sampling.multivariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

class RootTest {
    /** B·Bᵀ for a random B with this many columns, whose rows are on scales up to 10^±spread. */
    private static double[][] covariance(int size, int columns, int spread, long seed) {
        Random random = new Random(seed);
        RealMatrix factor = MatrixUtils.createRealMatrix(size, columns);
        for (int i = 0; i < size; i++) {
            double scale = Math.pow(10, spread * (2 * random.nextDouble() - 1));
            factor.setRow(i, random.doubles(columns, -scale, scale).toArray());
        }
        return factor.multiply(factor.transpose()).getData();
    }

    private static void assertIsRoot(Root root, double[][] typed) {
        RealMatrix a = MatrixUtils.createRealMatrix(root.rows());
        RealMatrix product = a.multiply(a.transpose());
        for (int i = 0; i < typed.length; i++) {
            for (int j = 0; j < typed.length; j++) {
                assertThat(product.getEntry(i, j))
                        .isCloseTo(typed[i][j], within(1e-9 * Math.sqrt(typed[i][i] * typed[j][j])));
            }
        }
    }

    @Property(tries = 150, seed = "1")
    void theSvdGivesARootAtAnyRankAndScale(
            @ForAll @IntRange(min = 1, max = 50) int size,
            @ForAll @IntRange(min = 1, max = 60) int columns,
            @ForAll @IntRange(max = 20) int spread,
            @ForAll long seed) {
        double[][] typed = covariance(size, columns, spread, seed);
        Covariance covariance = new Covariance(typed);
        assertThat(covariance.rank()).isEqualTo(Math.min(size, columns));
        assertIsRoot(Root.bySvd(covariance), typed);
    }

    @Property(tries = 60, seed = "2")
    void choleskyGivesATriangularRoot(
            @ForAll @IntRange(min = 1, max = 50) int size, @ForAll @IntRange(max = 20) int spread, @ForAll long seed) {
        double[][] typed = covariance(size, size + 3, spread, seed);
        Root root = Root.byCholesky(new Covariance(typed));
        assertIsRoot(root, typed);
        for (int i = 0; i + 1 < size; i++) {
            assertThat(Arrays.copyOfRange(root.rows()[i], i + 1, size)).containsOnly(0);
        }
    }

    @Property(tries = 60, seed = "3")
    void equalCorrelationsArePossibleDownToTheirKnownLimit(@ForAll @IntRange(min = 2, max = 50) int size) {
        DoubleFunction<double[][]> equal = rho -> IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToDouble(j -> i == j ? 1 : rho)
                        .toArray())
                .toArray(double[][]::new);
        double limit = -1.0 / (size - 1);
        for (double rho : new double[] {limit, 0, 0.5, 1}) {
            assertIsRoot(Root.bySvd(new Covariance(equal.apply(rho))), equal.apply(rho));
        }
        assertThatThrownBy(() -> new Covariance(equal.apply(limit - 1e-8))).hasMessageContaining("negative eigenvalue");
    }
}
