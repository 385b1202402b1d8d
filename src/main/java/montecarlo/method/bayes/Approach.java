package montecarlo.method.bayes;

import java.util.List;
import java.util.Optional;
import montecarlo.method.Draws;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.chart.Chart;
import montecarlo.summary.Estimate;

/** One of the four ways to draw from the posterior. */
interface Approach {
    /**
     * @param marginals one for each of the posterior's variables
     * @param effective about how many independent draws the run is worth
     * @param logEvidence where the sampler gives it
     * @param charts of how the sampler worked
     */
    record Outcome(List<Marginal> marginals, double effective, Optional<Estimate> logEvidence, List<Chart> charts) {}

    /** Runs, and reports the sampler's own figures and checks. */
    Outcome run(Report report);

    Draws draws(long most);

    /** Writes the lines that leave draws of the parameters in p, and returns whether they have weights w. */
    boolean write(SamplerScript script);

    /** A rerun that should do better if this one goes wrong. */
    Warning.Mend mend();
}
