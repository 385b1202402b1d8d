package montecarlo.method.importance;

import java.util.List;
import montecarlo.method.Compute;
import montecarlo.method.Input;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Run;
import montecarlo.method.estimate.Replicates;

public final class ImportanceMethod implements Method {
    private static final List<Input> INPUTS = List.of(
            Input.of("h", "Function to average, h", Input.Kind.FORMULA, "Such as x^2, or x > 3 for a probability.")
                    .orElse("1"),
            Input.of("target", "Target, f", Input.Kind.TARGET, "A distribution, or a formula on any scale."),
            Input.LOWER,
            Input.UPPER,
            Input.of(
                    "proposal",
                    "Proposal, g",
                    Input.Kind.TARGET,
                    "What to draw from: a distribution, or a density formula on the range."),
            Input.draws("Draws, n", 10_000),
            Input.SEED,
            Input.choice(
                            "normalize",
                            "Self-normalise",
                            "",
                            new Input.Choice("no", "No: the integral of h·f"),
                            new Input.Choice("yes", "Yes: divide by the integral of f"))
                    .folded(),
            Input.of("alternatives", "Other proposals to compare", Input.Kind.LINES, "Up to five, one to a line.")
                    .folded(),
            Replicates.INPUT,
            Input.LEVEL);

    @Override
    public String id() {
        return "importance";
    }

    @Override
    public String title() {
        return "Importance sampling";
    }

    @Override
    public String summary() {
        return "Draw where it matters, and weigh each draw to make up for it.";
    }

    @Override
    public List<Input> inputs() {
        return INPUTS;
    }

    @Override
    public boolean stepsThrough() {
        return true;
    }

    @Override
    public Run prepare(Inputs inputs, Compute compute) {
        return new ImportanceRun(ImportanceProblem.read(inputs, compute.budget()), inputs, compute);
    }
}
