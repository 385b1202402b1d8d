package montecarlo.sampling.normal;

import montecarlo.formula.Program;
import montecarlo.sampling.Sampler;
import org.apache.commons.rng.UniformRandomProvider;

/** Repeats an algorithm's attempts, and shifts and scales what they give. */
public final class NormalSampler implements Sampler {
    public static final int ATTEMPTS = 0;
    public static final int ACCEPTED = 1;
    public static final int UNIFORMS = 2;

    /** The work of one attempt, at the most. */
    public static final double COST = 40;

    private static final int ATTEMPTS_IN_BLOCK = Program.BLOCK / 2;

    private final NormalAlgorithm algorithm;
    private final double mean;
    private final double sd;
    private final Attempt attempt = new Attempt();
    private final double[][] columns = {new double[Program.BLOCK]};

    public NormalSampler(NormalAlgorithm algorithm, double mean, double sd) {
        this.algorithm = algorithm;
        this.mean = mean;
        this.sd = sd;
    }

    @Override
    public int next(UniformRandomProvider random, int wanted, long[] counters) {
        double[] out = columns[0];
        int count = 0;
        int attempts = 0;
        int accepted = 0;
        int uniforms = 0;
        for (; attempts < ATTEMPTS_IN_BLOCK && count < wanted; attempts++) {
            attempt.run(algorithm, random);
            out[count] = mean + sd * attempt.z(0);
            out[count + 1] = mean + sd * attempt.z(1);
            count += attempt.made();
            accepted += Math.min(1, attempt.made());
            uniforms += attempt.uniformsUsed();
        }
        counters[ATTEMPTS] += attempts;
        counters[ACCEPTED] += accepted;
        counters[UNIFORMS] += uniforms;
        return Math.min(count, wanted);
    }

    @Override
    public double[][] columns() {
        return columns;
    }

    @Override
    public double blockCost() {
        return ATTEMPTS_IN_BLOCK * COST;
    }
}
