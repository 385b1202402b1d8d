package montecarlo.method.integration;

import java.util.List;
import java.util.stream.Stream;
import montecarlo.method.Compute;
import montecarlo.method.Input;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Run;
import montecarlo.method.estimate.Replicates;
import montecarlo.sampling.estimate.Technique;

public final class IntegrationMethod implements Method {
    private static final List<Input> INPUTS = List.of(
            Input.of("integrand", "Integrand", Input.Kind.FORMULA, "A formula, such as exp(-x^2/2) or x^2 + y^2 <= 1."),
            Input.LOWER,
            Input.UPPER,
            Input.of(
                    "over",
                    "Or integrate over",
                    Input.Kind.MODEL,
                    "For several variables, or an expectation: “y from 0 to x” or “z ~ normal(0, 1)”, one to a line."),
            Input.choice(
                    "technique",
                    "Technique",
                    "",
                    Stream.of(Technique.values())
                            .map(each -> new Input.Choice(each.id(), each.label()))
                            .toArray(Input.Choice[]::new)),
            Input.of(
                            "control",
                            "Control variate",
                            Input.Kind.FORMULA,
                            "A formula that rises and falls with the integrand, and is easier to integrate.")
                    .when("technique", "control"),
            Input.draws("Draws, n", 10_000),
            Input.SEED,
            Input.choice(
                            "compare",
                            "Compare techniques",
                            "",
                            new Input.Choice("no", "No"),
                            new Input.Choice("yes", "Yes: all five, at equal cost"))
                    .folded(),
            Replicates.INPUT,
            Input.LEVEL);

    @Override
    public String id() {
        return "integration";
    }

    @Override
    public String title() {
        return "Integration";
    }

    @Override
    public String summary() {
        return "Estimate an integral or an expectation by averaging over random points.";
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
        return new IntegrationRun(IntegrationProblem.read(inputs), inputs, compute);
    }
}
