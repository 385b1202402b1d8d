package montecarlo.sampling.bayes;

import java.util.function.BiConsumer;
import montecarlo.formula.Program;
import montecarlo.sampling.Sampler;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Draws from a proposal. The last column is the log of prior times likelihood over the proposal's density. */
public final class WeightedDraws implements Sampler {
    /** A draw this far below the heaviest of its block changes no digit of any result. */
    private static final double NEGLIGIBLE = 80;

    private final Proposal.Pass proposal;
    private final BiConsumer<double[][], double[]> likelihood;
    private final Completion.@Nullable Pass completion;
    private final int size;
    private final double cost;
    private final double[][] columns;
    private final double[] logRatio = new double[Program.BLOCK];

    /** @param completion null for the parameters alone */
    public WeightedDraws(Inference inference, Proposal proposal, @Nullable Completion completion) {
        this.proposal = proposal.pass();
        this.likelihood = inference.blockLikelihood();
        this.completion = completion == null ? null : completion.pass();
        size = inference.size();
        cost = proposal.cost()
                + inference.posterior().likelihood().cost()
                + (completion == null ? 0 : completion.cost());
        columns = new double
                [1
                        + (completion == null
                                ? size
                                : inference.posterior().variables().size())][Program.BLOCK];
    }

    @Override
    public int next(UniformRandomProvider random, int wanted, long[] counters) {
        double[][] draws = proposal.next(random, logRatio);
        double[] logs = columns[columns.length - 1];
        likelihood.accept(draws, logs);
        double heaviest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < Program.BLOCK; i++) {
            double log = logs[i] + logRatio[i];
            for (int p = 0; p < size; p++) {
                log += 0 * draws[p][i];
            }
            logs[i] = log < Double.POSITIVE_INFINITY ? log : Double.NEGATIVE_INFINITY;
            heaviest = Math.max(heaviest, logs[i]);
        }
        double least = heaviest - NEGLIGIBLE;
        double[][] all = completion == null
                ? draws
                : completion.complete(draws, row -> logs[row] > Double.NEGATIVE_INFINITY && logs[row] >= least, random);
        System.arraycopy(all, 0, columns, 0, columns.length - 1);
        return Math.min(wanted, Program.BLOCK);
    }

    /** The log of the prior's density over the proposal's, for the last block. */
    double[] logRatio() {
        return logRatio;
    }

    @Override
    public double[][] columns() {
        return columns;
    }

    @Override
    public double blockCost() {
        return cost * Program.BLOCK;
    }
}
