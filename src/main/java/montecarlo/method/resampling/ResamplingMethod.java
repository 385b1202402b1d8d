package montecarlo.method.resampling;

import java.util.List;
import java.util.Locale;
import montecarlo.formula.Program;
import montecarlo.method.Compute;
import montecarlo.method.Input;
import montecarlo.method.Input.Choice;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Run;
import montecarlo.method.univariate.Problem;
import montecarlo.sampling.resampling.Resampler;
import montecarlo.sampling.resampling.Scheme;
import montecarlo.sampling.resampling.WeighingSampler;

/** Draws from a proposal, weighs the draws by target over proposal, and picks among them by weight. */
public final class ResamplingMethod implements Method {
    private static final int MOST_PICKS = 1_000_000;

    @Override
    public String id() {
        return "resampling";
    }

    @Override
    public String title() {
        return "Resampling";
    }

    @Override
    public String summary() {
        return "Draw from something easy, weigh each draw by the target, and pick among them by weight. No bound is needed.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Problem.TARGET,
                Input.LOWER,
                Input.UPPER,
                Problem.PROPOSAL,
                Input.draws("Draws to weigh", 20_000),
                Input.count("size", "Draws to resample", 1, MOST_PICKS, "Up to 10⁶.")
                        .orElse("1000"),
                Input.choice(
                        "scheme",
                        "Scheme",
                        "Even spacing adds less noise.",
                        new Choice("multinomial", "Multinomial: independent picks"),
                        new Choice("systematic", "Systematic: evenly spaced picks")),
                Input.SEED);
    }

    @Override
    public boolean stepsThrough() {
        return true;
    }

    @Override
    public Run prepare(Inputs inputs, Compute compute) {
        Problem problem = Problem.read(inputs, compute.budget());
        Resampler resampler = new Resampler(
                WeighingSampler.of(problem.target(), problem.proposal()),
                inputs.streams(),
                compute.engine(),
                compute.budget());
        // The draws are made twice: once to add up the weights, and once to copy out the picks.
        compute.budget()
                .plan((double) inputs.n(), 2 * resampler.samplers().get().blockCost() / Program.BLOCK);
        Scheme scheme = Scheme.valueOf(inputs.text("scheme").toUpperCase(Locale.ROOT));
        return new ResamplingRun(
                problem, resampler, inputs.n(), (int) inputs.count("size"), scheme, inputs.count("seed"));
    }
}
