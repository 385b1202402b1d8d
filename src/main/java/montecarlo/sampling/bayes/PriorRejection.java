package montecarlo.sampling.bayes;

import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import montecarlo.distribution.Uniforms;
import montecarlo.formula.Program;
import montecarlo.model.posterior.ParameterDraws;
import montecarlo.sampling.Sampler;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws from the prior, and keeps a draw with probability likelihood over maximum likelihood (Smith and Gelfand 1992). */
public final class PriorRejection implements Sampler {
    /** The counter of proposals. */
    public static final int PROPOSALS = 0;

    /** The counter of kept draws at which the likelihood was above the bound. */
    public static final int VIOLATIONS = 1;

    private static final double ROUNDING = 1e-4;
    private static final int MOST_BLOCKS = 64;

    /** The first proposals of a run, with each one's likelihood and its uniform number, both as shares of the bound. */
    public record Trials(double[] firstParameter, double[] likelihood, double[] uniform) {}

    private final Inference inference;
    private final double logBound;
    private final ParameterDraws.Pass priors;
    private final BiConsumer<double[][], double[]> likelihood;
    private final Completion.Pass completion;
    private final double proposalCost;
    private final double completionCost;
    private final double[][] kept;
    private final double[] logs = new double[Program.BLOCK];
    private final double[] uniforms = new double[Program.BLOCK];

    public PriorRejection(Inference inference, ParameterDraws priors, Completion completion, double logBound) {
        this.inference = inference;
        this.logBound = logBound;
        this.priors = priors.pass();
        this.likelihood = inference.blockLikelihood();
        this.completion = completion.pass();
        proposalCost = proposalCost(inference, priors);
        completionCost = completion.cost();
        kept = new double[inference.size()][Program.BLOCK];
    }

    public static double proposalCost(Inference inference, ParameterDraws priors) {
        return priors.cost() + inference.posterior().likelihood().cost() + 15;
    }

    private double[][] propose(UniformRandomProvider random) {
        double[][] proposals = priors.next(random);
        likelihood.accept(proposals, logs);
        Uniforms.fill(random, uniforms, Program.BLOCK);
        inference.budget().spend(proposalCost * Program.BLOCK);
        return proposals;
    }

    public Trials firstTrials(UniformRandomProvider random) {
        return new Trials(
                propose(random)[0].clone(),
                DoubleStream.of(logs).map(log -> Math.exp(log - logBound)).toArray(),
                uniforms.clone());
    }

    @Override
    public int next(UniformRandomProvider random, int wanted, long[] counters) {
        int count = 0;
        for (int block = 0; block < MOST_BLOCKS && count < Program.BLOCK; block++) {
            double[][] proposals = propose(random);
            for (int i = 0; i < Program.BLOCK && count < Program.BLOCK; i++) {
                counters[PROPOSALS] += count < wanted ? 1 : 0;
                // No uniform number is below e^−40, so most rejections need no exponential.
                if (logs[i] - logBound > -40 && uniforms[i] < Math.exp(logs[i] - logBound) && isValid(proposals, i)) {
                    counters[VIOLATIONS] += count < wanted && logs[i] > logBound + ROUNDING ? 1 : 0;
                    for (int p = 0; p < kept.length; p++) {
                        kept[p][count] = proposals[p][i];
                    }
                    count++;
                }
            }
        }
        int filled = count;
        completion.complete(kept, row -> row < filled, random);
        return Math.min(count, wanted);
    }

    private static boolean isValid(double[][] proposals, int row) {
        for (double[] column : proposals) {
            if (!Double.isFinite(column[row])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double[][] columns() {
        return completion.columns();
    }

    @Override
    public double blockCost() {
        return completionCost * Program.BLOCK;
    }
}
