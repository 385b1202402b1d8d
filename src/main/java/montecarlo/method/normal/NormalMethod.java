package montecarlo.method.normal;

import java.util.List;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.method.Compute;
import montecarlo.method.Input;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Run;
import montecarlo.sampling.normal.NormalSampler;

/** Makes normal draws from uniform ones, by the algorithm that the user picks. */
public final class NormalMethod implements Method {
    private static final int USUAL_LAYERS = 128;

    @Override
    public String id() {
        return "normal";
    }

    @Override
    public String title() {
        return "Normal draws";
    }

    @Override
    public String summary() {
        return "Five ways to turn uniform numbers into the bell curve, each with its own geometry.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.choice(
                        "algorithm",
                        "Algorithm",
                        "All five give exactly normal draws, at different costs.",
                        Stream.of(Way.values()).map(Way::choice).toArray(Input.Choice[]::new)),
                Input.of("mean", "Mean", Input.Kind.NUMBER, "The centre of the bell.")
                        .orElse("0"),
                Input.of("sd", "Standard deviation", Input.Kind.NUMBER, "Not the variance.")
                        .orElse("1"),
                Input.draws("Draws", 10_000),
                Input.SEED,
                Input.count("layers", "Layers", 2, 256, "From 2 to 256.")
                        .orElse(Integer.toString(USUAL_LAYERS))
                        .when("algorithm", Way.ZIGGURAT.choice().value()));
    }

    @Override
    public boolean stepsThrough() {
        return true;
    }

    @Override
    public Run prepare(Inputs inputs, Compute compute) {
        double mean = inputs.number("mean");
        double sd = inputs.number("sd");
        if (Math.abs(mean) > 1e150) {
            throw Refusal.of("mean", "The mean must be a finite number, between -1e150 and 1e150.");
        }
        if (!(sd >= 1e-150 && sd <= 1e150)) {
            throw Refusal.of("sd", "The standard deviation must be above 0 and finite: from 1e-150 to 1e150.");
        }
        if (sd < 1e-11 * Math.abs(mean)) {
            throw Refusal.of(
                    "sd",
                    "A number holds about 16 digits, so draws this close to so large a mean would be mostly rounding. "
                            + "Use a mean of 0, and think of the draws as deviations.");
        }
        compute.budget().plan((double) inputs.n(), 2 * NormalSampler.COST);
        return new NormalRun(
                Way.chosen(inputs.text("algorithm")),
                inputs.has("layers") ? (int) inputs.count("layers") : USUAL_LAYERS,
                mean,
                sd,
                inputs.n(),
                inputs.count("seed"),
                compute);
    }
}
