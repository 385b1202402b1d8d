package montecarlo.sampling.inversion;

import montecarlo.analysis.inversion.Inverse;
import montecarlo.distribution.Uniforms;
import montecarlo.formula.Program;
import montecarlo.sampling.Sampler;
import org.apache.commons.rng.UniformRandomProvider;

/** The inverse transform: one uniform for each draw, carried through the quantile function (Devroye 1986, chapter 2). */
public final class InversionSampler implements Sampler {
    private final Inverse inverse;
    private final double blockCost;
    private final double[] u = new double[Program.BLOCK];
    private final double[][] draws = {new double[Program.BLOCK]};

    /** @param cost the work of one draw */
    public InversionSampler(Inverse inverse, double cost) {
        this.inverse = inverse;
        blockCost = Program.BLOCK * cost;
    }

    @Override
    public int next(UniformRandomProvider random, int wanted, long[] counters) {
        int count = Math.min(wanted, Program.BLOCK);
        Uniforms.fill(random, u, count);
        inverse.map(u, draws[0], count);
        return count;
    }

    /** The uniforms behind the last call's draws. */
    public double[] uniforms() {
        return u;
    }

    @Override
    public double[][] columns() {
        return draws;
    }

    @Override
    public double blockCost() {
        return blockCost;
    }
}
