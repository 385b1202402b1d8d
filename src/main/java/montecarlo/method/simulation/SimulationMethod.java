package montecarlo.method.simulation;

import java.util.List;
import montecarlo.method.Compute;
import montecarlo.method.Input;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Pair;
import montecarlo.method.Run;

/** Runs a model that the user writes, and summarises every variable in it. */
public final class SimulationMethod implements Method {
    @Override
    public String id() {
        return "simulation";
    }

    @Override
    public String title() {
        return "Simulation";
    }

    @Override
    public String summary() {
        return "Write a few lines of chance and arithmetic, and see how every variable is distributed.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.of(
                        "model",
                        "Model",
                        Input.Kind.MODEL,
                        "A line draws (x ~ normal(0, 1)), computes (y = x^2) or discards (keep y < 4)."),
                Input.of(
                        "compare",
                        "Compare with",
                        Input.Kind.DISTRIBUTION,
                        "Optional: the distribution that the last variable should follow."),
                Input.draws("Draws to keep", 10_000),
                Input.SEED,
                Pair.input("Two variables for the scatter plot, such as u[1], x. Blank: chosen for you."));
    }

    @Override
    public Run prepare(Inputs inputs, Compute compute) {
        return new SimulationRun(Problem.read(inputs), inputs.n(), inputs.count("seed"), compute);
    }
}
