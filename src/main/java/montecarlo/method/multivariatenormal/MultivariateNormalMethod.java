package montecarlo.method.multivariatenormal;

import java.util.List;
import montecarlo.method.Compute;
import montecarlo.method.Input;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Pair;
import montecarlo.method.Run;
import montecarlo.sampling.multivariate.Covariance;
import montecarlo.sampling.multivariate.MultivariateSampler;

/** Makes correlated normal draws from a root of their covariance. */
public final class MultivariateNormalMethod implements Method {
    @Override
    public String id() {
        return "multivariate-normal";
    }

    @Override
    public String title() {
        return "Multivariate normal";
    }

    @Override
    public String summary() {
        return "Stretch and turn a round cloud of independent normals into one with any covariance.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.of("mean", "Mean", Input.Kind.TEXT, "One number for each variable. Blank: zeros."),
                Input.of(
                        "covariance",
                        "Covariance matrix",
                        Input.Kind.LINES,
                        "A row to a line, up to " + Covariance.MAX_SIZE + ". The lower triangle is enough."),
                Input.choice(
                        "root",
                        "Matrix root",
                        "Both give the same distribution.",
                        new Input.Choice("svd", "Singular value decomposition"),
                        new Input.Choice("cholesky", "Cholesky")),
                Input.draws("Draws", 10_000),
                Input.SEED,
                Pair.input("Two variables for the scatter plot, such as x1, x3. Blank: the first two."));
    }

    @Override
    public Run prepare(Inputs inputs, Compute compute) {
        Problem problem = Problem.read(inputs);
        // The summaries cost about twice what the draws do.
        compute.budget().plan((double) inputs.n(), 3 * MultivariateSampler.cost(problem.size()));
        return new MultivariateRun(problem, inputs.n(), inputs.count("seed"), compute);
    }
}
