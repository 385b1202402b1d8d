package montecarlo.sampling.mcmc;

import java.util.Arrays;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.sampling.chain.Density;
import montecarlo.sampling.chain.Sweeps;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Where a short self-tuning chain settles.
 *
 * @param centre the mean of its last positions
 * @param logMass a rough log of the mass of the mode that it is in, up to a constant that all scouts share
 */
public record Scout(double[] position, double[] centre, double logMass) {
    private static final int SETTLING = 200;
    private static final int LOOKING = 60;

    /** @param start a point at which the density is positive */
    public static Scout from(Density density, double[] start, UniformRandomProvider random, Budget budget) {
        Sweeps kernel = new Sweeps(density, start, start.length, random, budget);
        for (int step = 0; step < SETTLING; step++) {
            kernel.warmUp(random, step, SETTLING);
        }
        double[] centre = new double[start.length];
        double height = 0;
        for (int step = 0; step < LOOKING; step++) {
            kernel.move(random);
            Arrays.setAll(centre, i -> centre[i] + kernel.position()[i] / LOOKING);
            height += kernel.walker().height() / LOOKING;
        }
        RealMatrix triangle = new LUDecomposition(new Array2DRowRealMatrix(kernel.directions()), 0).getU();
        double logVolume = triangle == null
                ? Double.NEGATIVE_INFINITY
                : IntStream.range(0, start.length)
                        .mapToDouble(i -> Math.log(Math.abs(triangle.getEntry(i, i))))
                        .sum();
        return new Scout(kernel.position(), centre, height + logVolume);
    }
}
