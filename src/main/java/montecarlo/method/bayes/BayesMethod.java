package montecarlo.method.bayes;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import montecarlo.base.Refusal;
import montecarlo.method.Compute;
import montecarlo.method.Input;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Reading;
import montecarlo.method.Run;
import montecarlo.model.posterior.ParameterDraws;
import montecarlo.model.posterior.Posterior;
import montecarlo.sampling.bayes.Inference;

/** Draws from the posterior of a typed model, given a table of data. */
public final class BayesMethod implements Method {
    @Override
    public String id() {
        return "bayes";
    }

    @Override
    public String title() {
        return "Bayesian inference";
    }

    @Override
    public String summary() {
        return "Write priors and a likelihood, paste your data, and draw from the posterior.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.of(
                        "model",
                        "Model",
                        Input.Kind.MODEL,
                        "Priors, then the likelihood: a ~ line for a column of the data."),
                Input.of(
                        "data",
                        "Data",
                        Input.Kind.DATA,
                        "A table with a header, or a list of numbers, which is called y."),
                Input.choice(
                        "sampler",
                        "Sampler",
                        "All four give the same posterior.",
                        new Input.Choice("", "Choose for me"),
                        new Input.Choice(SamplerChoice.REJECTION, "Rejection from the prior"),
                        new Input.Choice(SamplerChoice.IMPORTANCE, "Importance sampling"),
                        new Input.Choice(SamplerChoice.RESAMPLING, "Importance resampling"),
                        new Input.Choice(SamplerChoice.MCMC, "Markov chains (MCMC)")),
                Input.draws("Draws", 10_000),
                Input.SEED,
                Input.of(
                                "proposal",
                                "Proposal",
                                Input.Kind.MODEL,
                                "~ lines for parameters; the others come from their priors. Blank: fitted to the posterior.")
                        .when("sampler", "", SamplerChoice.IMPORTANCE, SamplerChoice.RESAMPLING)
                        .folded(),
                Input.count("size", "Resampled draws", 1, ByResampling.MOST_VALUES, "Blank: a tenth of the draws.")
                        .when("sampler", SamplerChoice.RESAMPLING)
                        .folded());
    }

    @Override
    public Run prepare(Inputs inputs, Compute compute) {
        Posterior posterior =
                Posterior.read(inputs.read("model", text -> text), inputs.read("data", text -> text), compute.budget());
        inputs.echo("model", ModelReading.of(posterior));
        inputs.echo("data", DataReport.reading(posterior.table()));
        Optional<ParameterDraws> typed = inputs.has("proposal")
                ? Optional.of(inputs.read("proposal", text -> ParameterDraws.read(text, posterior)))
                : Optional.empty();
        SetUp setUp = new SetUp(
                Refusal.blaming("model", () -> Inference.of(posterior, compute.engine(), compute.budget())),
                typed,
                inputs.n(),
                inputs.count("seed"));
        SamplerChoice choice = SamplerChoice.of(setUp);
        String sampler = inputs.has("sampler") ? inputs.text("sampler") : choice.sampler();
        inputs.choose("sampler", sampler);
        if (sampler.equals(choice.sampler())) {
            inputs.echo("sampler", Reading.inWords(choice.reason()));
        }
        Approach approach = switch (sampler) {
            case SamplerChoice.REJECTION -> new ByRejection(setUp, choice);
            case SamplerChoice.IMPORTANCE -> new ByImportance(new Weighing(setUp, choice));
            case SamplerChoice.RESAMPLING ->
                new ByResampling(
                        new Weighing(setUp, choice),
                        inputs.has("size") ? OptionalLong.of(inputs.count("size")) : OptionalLong.empty());
            default -> new ByChains(setUp, choice);
        };
        return new BayesRun(setUp, approach);
    }
}
