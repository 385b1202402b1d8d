package montecarlo.method.rejection;

import java.util.List;
import montecarlo.method.Compute;
import montecarlo.method.Input;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Run;
import montecarlo.method.univariate.Problem;

/** Draws from a target by keeping the proposals that fall under it. */
public final class RejectionMethod implements Method {
    @Override
    public String id() {
        return "rejection";
    }

    @Override
    public String title() {
        return "Rejection sampling";
    }

    @Override
    public String summary() {
        return "Throw points under an envelope and keep those under your curve: exact draws from any density you can evaluate.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Problem.TARGET,
                Input.LOWER,
                Input.UPPER,
                Problem.PROPOSAL,
                Input.draws("Accepted draws", 10_000),
                Input.SEED,
                Input.of("bound", "Bound M", Input.Kind.NUMBER, "With f ≤ M·g. Blank: found.")
                        .folded(),
                Input.of(
                                "squeeze",
                                "Squeeze s",
                                Input.Kind.FORMULA,
                                "A cheap formula under the target. Points under it are accepted without evaluating f.")
                        .folded());
    }

    @Override
    public boolean stepsThrough() {
        return true;
    }

    @Override
    public Run prepare(Inputs inputs, Compute compute) {
        return new RejectionRun(Setup.read(inputs, compute.budget()), inputs.n(), inputs.count("seed"), compute);
    }
}
