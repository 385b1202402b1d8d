package montecarlo.method.mcmc;

import java.util.List;
import montecarlo.base.Budget;
import montecarlo.method.Compute;
import montecarlo.method.Input;
import montecarlo.method.Input.Choice;
import montecarlo.method.Input.Kind;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Pair;
import montecarlo.method.Run;

/** Random-walk Metropolis, the independence sampler, slice sampling and Gibbs sampling. */
public final class McmcMethod implements Method {
    static final int MAX_VARIABLES = 50;

    private static final List<Input> INPUTS = List.of(
            Input.of("target", "Target", Kind.TARGET, "A distribution, or a density in one or more variables."),
            Input.of("logTarget", "Or its log", Kind.FORMULA, ""),
            Input.choice(
                    "sampler",
                    "Sampler",
                    "",
                    new Choice("random-walk", "Random-walk Metropolis"),
                    new Choice("independence", "Independence sampler"),
                    new Choice("slice", "Slice sampler"),
                    new Choice("gibbs", "Gibbs sampler")),
            Input.of(
                            "step",
                            "Step size",
                            Kind.TEXT,
                            "The sd of a step, or the width of a slice's bracket. Blank: tuned in warm-up.")
                    .when("sampler", "random-walk", "slice"),
            Input.of(
                            "proposal",
                            "Proposal",
                            Kind.TEXT,
                            "A distribution, or one for each variable: x ~ t(3); y ~ normal(x, 2).")
                    .when("sampler", "independence"),
            Input.of(
                            "conditionals",
                            "Full conditionals",
                            Kind.MODEL,
                            "One line for each variable, given the others. The target may then be blank.")
                    .when("sampler", "gibbs"),
            Input.draws("Draws kept", 20_000),
            Input.SEED,
            Input.of(
                            "start",
                            "Start",
                            Kind.TEXT,
                            "Such as x = 1, y = 2. Put ; between the starts of different chains. Blank: spread out.")
                    .folded(),
            Input.of("lower", "Lower limit", Kind.TEXT, "One for all variables, or by name: sigma = 0.")
                    .folded(),
            Input.of("upper", "Upper limit", Kind.TEXT, "One for all variables, or by name: p = 1.")
                    .folded(),
            Input.count("chains", "Chains", 1, 32, "They share the draws.")
                    .orElse("4")
                    .folded(),
            Input.count("warmup", "Warm-up", 0, 1_000_000, "Steps that each chain discards.")
                    .orElse("1000")
                    .folded(),
            Pair.input("Two variables for the chart of the path, such as x, z."));

    @Override
    public String id() {
        return "mcmc";
    }

    @Override
    public String title() {
        return "Markov chain Monte Carlo";
    }

    @Override
    public String summary() {
        return "Wander through a distribution that you know only up to a constant, and check that the chains have mixed.";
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
        Budget budget = compute.budget();
        Setup setup = switch (inputs.text("sampler")) {
            case "independence" -> new IndependenceSetup(inputs, budget);
            case "slice" -> new SliceSetup(inputs, budget);
            case "gibbs" -> new GibbsSetup(inputs, budget);
            default -> new WalkSetup(inputs, budget);
        };
        return new McmcRun(setup, inputs, compute);
    }
}
