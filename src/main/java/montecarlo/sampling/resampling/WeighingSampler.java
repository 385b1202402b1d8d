package montecarlo.sampling.resampling;

import java.util.function.Supplier;
import montecarlo.analysis.Target;
import montecarlo.distribution.Distribution;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Law;
import montecarlo.formula.Program;
import montecarlo.sampling.Sampler;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws from a proposal, with the log of target over proposal for each. Its columns are x and that log weight. */
public final class WeighingSampler implements Sampler {
    private final Distribution proposal;
    private final BlockEvaluator logWeight;
    private final double blockCost;
    private final double[][] columns = new double[2][Program.BLOCK];

    private WeighingSampler(Distribution proposal, Program logWeight) {
        this.proposal = proposal;
        this.logWeight = logWeight.blocks();
        blockCost = Program.BLOCK * (proposal.drawCost() + logWeight.cost() + 15);
    }

    /** Gives each thread its own. */
    public static Supplier<WeighingSampler> of(Target target, Law proposal) {
        Program logWeight = Program.compile(Target.NAME, target.logDensity().minus(proposal.logDensity(Target.X)));
        Distribution drawn = proposal.distribution();
        return () -> new WeighingSampler(drawn, logWeight);
    }

    @Override
    public int next(UniformRandomProvider random, int wanted, long[] counters) {
        int count = Math.min(wanted, Program.BLOCK);
        proposal.fill(random, columns[0], Program.BLOCK);
        double[] logs = logWeight.run(count, columns);
        for (int i = 0; i < count; i++) {
            // Only rounding puts a draw on a pole, or where the proposal is 0.
            columns[1][i] = logs[i] < Double.POSITIVE_INFINITY ? logs[i] : Double.NEGATIVE_INFINITY;
        }
        return count;
    }

    @Override
    public double[][] columns() {
        return columns;
    }

    @Override
    public double blockCost() {
        return blockCost;
    }
}
