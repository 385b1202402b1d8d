package montecarlo.sampling.bayes;

import java.util.function.BiConsumer;
import montecarlo.base.Budget;
import montecarlo.formula.Program;
import montecarlo.model.posterior.Likelihood;
import montecarlo.model.posterior.MaximumLikelihood;
import montecarlo.model.posterior.Posterior;
import montecarlo.model.posterior.Survey;
import montecarlo.sampling.Engine;
import montecarlo.sampling.Streams;
import org.apache.commons.rng.UniformRandomProvider;

/** A posterior that has been surveyed, with the means to work on it. */
public record Inference(Posterior posterior, Survey survey, Engine engine, Budget budget) {
    /** The set-up owes nothing to the run's seed, so every seed gets the same sampler, bound and proposal. */
    private static final Streams SET_UP = Streams.of(0).branch("posterior set-up", 0);

    private static final int SLICE = 32;

    public static Inference of(Posterior posterior, Engine engine, Budget budget) {
        return new Inference(posterior, Survey.of(posterior, setUp("survey"), budget), engine, budget);
    }

    static UniformRandomProvider setUp(String purpose) {
        return SET_UP.branch(purpose, 0).chunk(0);
    }

    public MaximumLikelihood maximumLikelihood() {
        return MaximumLikelihood.of(posterior, survey, setUp("maximum"), budget);
    }

    public int size() {
        return posterior.parameters().size();
    }

    /** One thread's way to fill in the log likelihood of a block of draws. With many rows, even one block is worth sharing out. */
    BiConsumer<double[][], double[]> blockLikelihood() {
        Likelihood likelihood = posterior.likelihood();
        if (likelihood.cost() < 1e5) {
            Likelihood.Pass pass = likelihood.pass();
            return (draws, out) -> pass.fill(draws, 0, Program.BLOCK, out);
        }
        return (draws, out) -> engine.<Integer>run(
                Program.BLOCK / SLICE,
                () -> {
                    Likelihood.Pass pass = likelihood.pass();
                    return slice -> {
                        pass.fill(draws, slice * SLICE, (slice + 1) * SLICE, out);
                        return slice;
                    };
                },
                slice -> {});
    }
}
