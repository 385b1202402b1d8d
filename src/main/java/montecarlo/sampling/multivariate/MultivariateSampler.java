package montecarlo.sampling.multivariate;

import java.util.Arrays;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.formula.Program;
import montecarlo.sampling.Sampler;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws mean + A·z, where z holds independent standard normals. */
public final class MultivariateSampler implements Sampler {
    private static final Distribution STANDARD = Family.NORMAL.make(0, 1);

    private final double[] mean;
    private final double[][] root;
    private final double[] z = new double[Program.BLOCK];
    private final double[][] columns;

    public MultivariateSampler(double[] mean, Root root) {
        this.mean = mean;
        this.root = root.rows();
        this.columns = new double[mean.length][Program.BLOCK];
    }

    /** The work of one draw in this many dimensions. */
    public static double cost(int size) {
        return size * (STANDARD.drawCost() + size / 2.0);
    }

    @Override
    public int next(UniformRandomProvider random, int wanted, long[] counters) {
        for (int i = 0; i < mean.length; i++) {
            Arrays.fill(columns[i], mean[i]);
        }
        for (int k = 0; k < mean.length; k++) {
            STANDARD.fill(random, z, Program.BLOCK);
            for (int i = 0; i < mean.length; i++) {
                addTimes(columns[i], root[i][k]);
            }
        }
        return Math.min(wanted, Program.BLOCK);
    }

    private void addTimes(double[] column, double factor) {
        if (factor != 0) {
            for (int row = 0; row < Program.BLOCK; row++) {
                column[row] += factor * z[row];
            }
        }
    }

    @Override
    public double[][] columns() {
        return columns;
    }

    @Override
    public double blockCost() {
        return Program.BLOCK * cost(mean.length);
    }
}
