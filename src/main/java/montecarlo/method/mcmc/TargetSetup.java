package montecarlo.method.mcmc;

import java.util.List;
import java.util.Optional;
import montecarlo.base.Budget;
import montecarlo.method.Inputs;

/** What the samplers that work from a typed target have in common. */
abstract class TargetSetup implements Setup {
    final Joint target;
    final Problem problem;
    final Budget budget;

    TargetSetup(Inputs inputs, Budget budget) {
        this.budget = budget;
        target = new TargetReader(inputs, budget).read();
        problem = Problem.of(target, budget);
    }

    @Override
    public final List<String> variables() {
        return target.names();
    }

    @Override
    public final Optional<Problem> problem() {
        return Optional.of(problem);
    }

    /** For a sampler that moves by steps. */
    final List<double[]> spreadStarts(Inputs inputs) {
        problem.requireWholeAtoms();
        return new Starts(inputs, target.names()).within(target, problem.exact(), budget);
    }
}
