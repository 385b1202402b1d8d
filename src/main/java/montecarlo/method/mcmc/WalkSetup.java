package montecarlo.method.mcmc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Interval;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.method.Inputs;
import montecarlo.method.Report;
import montecarlo.method.Warning.Mend;
import montecarlo.sampling.chain.Chains;
import montecarlo.sampling.chain.Kernel;
import montecarlo.sampling.chain.Landscape;
import montecarlo.sampling.chain.Unbounded;
import montecarlo.sampling.mcmc.Narrated;
import montecarlo.sampling.mcmc.RandomWalk;
import org.apache.commons.rng.UniformRandomProvider;

/** Random-walk Metropolis, with a typed step or a tuned one. */
final class WalkSetup extends TargetSetup {
    private final Optional<double[]> steps;
    private final List<double[]> starts;
    private final boolean warmsUp;

    WalkSetup(Inputs inputs, Budget budget) {
        super(inputs, budget);
        steps = new Values(target.names()).steps(inputs);
        starts = spreadStarts(inputs);
        warmsUp = inputs.count("warmup") > 0;
    }

    @Override
    public String title() {
        return "Random-walk Metropolis";
    }

    @Override
    public List<double[]> starts() {
        return starts;
    }

    @Override
    public Narrated kernel(double[] start, UniformRandomProvider random) {
        return steps.map(typed -> RandomWalk.typed(target, start, typed, random, budget))
                .orElseGet(() -> RandomWalk.tuned(target, start, random, budget));
    }

    @Override
    public double cost() {
        return Landscape.cost(target);
    }

    @Override
    public double warmUpCost() {
        return cost() * (steps.isPresent() ? 1 : target.size());
    }

    /** The range that each variable's steps stretch over the whole line. */
    private List<Interval> stretched() {
        return target.coordinates().stream()
                .map(each -> steps.isPresent() || each.discrete() ? Interval.LINE : Unbounded.range(each))
                .toList();
    }

    private boolean isTransformed() {
        return !stretched().stream().allMatch(Interval.LINE::equals);
    }

    @Override
    public void report(Report report, Chains.Outcome outcome) {
        report.fact("Accepted", Text.percent(outcome.acceptanceRate()));
        if (steps.isEmpty()) {
            double[][] tuned = ((RandomWalk) outcome.kernels().get(0)).steps();
            report.fact(
                    warmsUp ? "Tuned step" : "Untuned step",
                    IntStream.range(0, Math.min(3, tuned.length))
                                    .mapToObj(i -> Text.number(
                                                    Stream.of(tuned)
                                                            .mapToDouble(row -> row[i])
                                                            .reduce(0, Math::hypot),
                                                    2)
                                            + scale(i))
                                    .collect(Collectors.joining(", "))
                            + (tuned.length > 3 ? ", …" : ""));
        }
    }

    private String scale(int axis) {
        Interval range = stretched().get(axis);
        return range.isFinite() ? " (logit scale)" : range.equals(Interval.LINE) ? "" : " (log scale)";
    }

    @Override
    public Advice advice(Chains.Outcome outcome) {
        double rate = outcome.acceptanceRate();
        double best = RandomWalk.bestRate(target.size());
        Mend slice = new Mend("Use the slice sampler", Map.of("sampler", "slice", "step", ""));
        if (steps.isEmpty()) {
            return warmsUp
                    ? new Advice(
                            "No one step size suits a target with separate modes, a narrow neck or a long tail. Take more draws, or try the slice sampler.",
                            List.of(slice))
                    : new Advice(
                            "Without a warm-up the step was not tuned.",
                            List.of(new Mend("Warm up for 1,000 steps", Map.of("warmup", "1000"))));
        }
        String fault =
                rate > best + 0.3 ? "The steps are too short: " : rate < best / 3 ? "The steps are too long: " : "";
        return new Advice(
                fault.isEmpty()
                        ? "Try another step size, or more draws."
                        : fault + Text.percent(rate) + " are accepted, where about " + Math.round(100 * best)
                                + "% is best.",
                List.of(new Mend(
                        "Let warm-up tune the step",
                        warmsUp ? Map.of("step", "") : Map.of("step", "", "warmup", "1000"))));
    }

    @Override
    public List<String> algorithm() {
        return List.of(
                "Take a random step from the current point, as a proposal"
                        + (isTransformed() ? ", on a scale without bounds" : ""),
                "Work out r = f(proposal) / f(current)" + (isTransformed() ? ", with f on that scale," : "")
                        + " and draw a uniform u",
                "If u < r, move to the proposal and record it",
                "Otherwise stay, and record the current point again");
    }

    @Override
    public void script(ChainScript script, Kernel warmedUp) {
        script.logTarget(target);
        StepScripts.randomWalk(
                script, ((RandomWalk) warmedUp).steps(), steps.isEmpty(), stretched(), target.isDiscrete(0));
    }
}
