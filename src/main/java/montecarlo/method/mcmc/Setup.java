package montecarlo.method.mcmc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import montecarlo.formula.Expr;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.sampling.chain.Chains;
import montecarlo.sampling.chain.Kernel;
import montecarlo.sampling.mcmc.Narrated;
import org.apache.commons.rng.UniformRandomProvider;

/** One sampler, set up for the problem that was typed. */
interface Setup {
    /** What to try when the chains do not mix. */
    record Advice(String sentence, List<Warning.Mend> mends) {}

    String title();

    /** The variables of the chain's state. */
    List<String> variables();

    /** Formulas in those variables that are recorded with them. */
    default Map<String, Expr> derived() {
        return Map.of();
    }

    /** Empty for a Gibbs sampler whose joint density is not known. */
    Optional<Problem> problem();

    /** One for each chain. */
    List<double[]> starts();

    Narrated kernel(double[] start, UniformRandomProvider random);

    /** The work of one step. */
    double cost();

    /** The work of a warm-up step. */
    default double warmUpCost() {
        return cost();
    }

    /** Reports what is particular to this sampler, before the checks that all share. */
    void report(Report report, Chains.Outcome outcome);

    Advice advice(Chains.Outcome outcome);

    /** The lines of the algorithm, for the step-through. */
    List<String> algorithm();

    /** Writes the script's function that runs one chain. */
    void script(ChainScript script, Kernel warmedUp);
}
