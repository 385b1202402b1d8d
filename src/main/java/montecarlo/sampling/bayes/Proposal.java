package montecarlo.sampling.bayes;

import java.util.Arrays;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Program;
import montecarlo.model.posterior.ParameterDraws;
import montecarlo.model.posterior.Posterior;
import org.apache.commons.rng.UniformRandomProvider;

/** Where importance sampling draws the parameters from. Immutable. */
public interface Proposal {
    /** For one thread. */
    @FunctionalInterface
    interface Pass {
        /** Draws a block, and fills in the log of the prior's density over the proposal's. */
        double[][] next(UniformRandomProvider random, double[] logRatio);
    }

    Pass pass();

    /** The work of one draw. */
    double cost();

    /** Laws that were typed. */
    record Typed(Posterior posterior, ParameterDraws draws) implements Proposal {
        @Override
        public Pass pass() {
            ParameterDraws.Pass source = draws.pass();
            BlockEvaluator prior = posterior.prior().blocks();
            BlockEvaluator own = draws.logDensity().blocks();
            return (random, logRatio) -> {
                double[][] columns = source.next(random);
                double[] top = prior.run(Program.BLOCK, columns);
                double[] bottom = own.run(Program.BLOCK, columns);
                // A draw that underflows onto a pole of both is as likely under one as under the other.
                Arrays.setAll(
                        logRatio,
                        i -> top[i] == Double.POSITIVE_INFINITY && top[i] == bottom[i] ? 0 : top[i] - bottom[i]);
                return columns;
            };
        }

        @Override
        public double cost() {
            return draws.cost() + draws.logDensity().cost() + posterior.prior().cost();
        }
    }
}
