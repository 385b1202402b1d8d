package montecarlo.method.inversetransform;

import java.util.List;
import montecarlo.base.Refusal;
import montecarlo.method.Compute;
import montecarlo.method.Input;
import montecarlo.method.Input.Choice;
import montecarlo.method.Input.Kind;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Run;

/** Draws by carrying uniform numbers through a quantile function, found numerically where it is not typed. */
public final class InverseTransformMethod implements Method {
    private static final int MOST_KNOTS = 100_000;

    @Override
    public String id() {
        return "inverse-transform";
    }

    @Override
    public String title() {
        return "Inverse transform";
    }

    @Override
    public String summary() {
        return "Read a uniform number backwards through the cdf, and get a draw from any distribution: named, tabled or typed.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.choice(
                        "given",
                        "Start from",
                        "What you know of the distribution.",
                        new Choice("", "Whichever is filled in"),
                        new Choice("distribution", "Its name, or a table"),
                        new Choice("quantile", "Its quantile function"),
                        new Choice("cdf", "Its cdf"),
                        new Choice("density", "Its density")),
                source(
                        "distribution",
                        "Distribution",
                        Kind.DISTRIBUTION,
                        "Such as gamma(10, 5) or table(0: 0.3, 1: 0.7)."),
                source("quantile", "Quantile function", Kind.TARGET, "A formula in u, such as -log(1-u)/2."),
                source("cdf", "Cdf F", Kind.TARGET, "Such as 1 - exp(-2x). Jumps are allowed."),
                source("density", "Density", Kind.TARGET, "On any scale, such as exp(-x^4 + 3x^2)."),
                Input.LOWER,
                Input.UPPER,
                Input.draws("Draws", 10_000),
                Input.SEED,
                Input.count(
                                "grid",
                                "Knots of a crude inverse",
                                2,
                                MOST_KNOTS,
                                "Join this many points of the cdf by straight lines, to see the error. Blank: precise inversion.")
                        .folded());
    }

    private static Input source(String name, String label, Kind kind, String help) {
        return Input.of(name, label, kind, help).when("given", "", name);
    }

    @Override
    public boolean stepsThrough() {
        return true;
    }

    @Override
    public Run prepare(Inputs inputs, Compute compute) {
        Source source = Source.read(inputs, compute.budget());
        Inversion inversion = inputs.has("grid")
                ? Refusal.blaming("grid", () -> Inversion.crude(source, (int) inputs.count("grid"), compute.budget()))
                : Refusal.blaming(source.field(), () -> Inversion.precise(source, compute.budget()));
        compute.budget().plan((double) inputs.n(), inversion.cost());
        return new InverseTransformRun(source, inversion, inputs.n(), inputs.count("seed"), compute);
    }
}
