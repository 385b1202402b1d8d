package montecarlo.method.mcmc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.method.Inputs;
import montecarlo.method.Report;
import montecarlo.method.Warning.Mend;
import montecarlo.sampling.chain.Chains;
import montecarlo.sampling.chain.Kernel;
import montecarlo.sampling.chain.Landscape;
import montecarlo.sampling.mcmc.Narrated;
import montecarlo.sampling.mcmc.Slice;
import org.apache.commons.rng.UniformRandomProvider;

/** Slice sampling along each axis in turn. */
final class SliceSetup extends TargetSetup {
    /** About how often one update evaluates the target when its width suits. */
    private static final double EVALUATIONS = 6;

    private final Optional<double[]> widths;
    private final List<double[]> starts;

    SliceSetup(Inputs inputs, Budget budget) {
        super(inputs, budget);
        widths = new Values(target.names()).steps(inputs);
        starts = spreadStarts(inputs);
    }

    @Override
    public String title() {
        return "Slice sampling";
    }

    @Override
    public List<double[]> starts() {
        return starts;
    }

    @Override
    public Narrated kernel(double[] start, UniformRandomProvider random) {
        double[] first = widths.orElseGet(() ->
                DoubleStream.of(start).map(x -> Math.max(1, 1e-9 * Math.abs(x))).toArray());
        return new Slice(new Landscape(target, budget), start, first, widths.isEmpty());
    }

    @Override
    public double cost() {
        return EVALUATIONS * target.size() * Landscape.cost(target);
    }

    @Override
    public void report(Report report, Chains.Outcome outcome) {
        double evaluations = outcome.kernels().stream()
                        .mapToDouble(kernel -> (double) ((Slice) kernel).evaluations())
                        .sum()
                / outcome.traces().get(0).moments().count();
        report.figure("evaluationsPerDraw", evaluations);
        report.fact("Evaluations per draw", Text.number(evaluations, 3));
    }

    @Override
    public Advice advice(Chains.Outcome outcome) {
        if (widths.isPresent()) {
            return new Advice(
                    "Try a wider bracket, or more draws.",
                    List.of(new Mend("Let warm-up tune the width", Map.of("step", ""))));
        }
        return new Advice(
                target.size() > 1
                        ? "Moving one variable at a time is slow when they are strongly related. A tuned random walk learns such a shape."
                        : "A slice seldom reaches across a gap between modes, and creeps near a pole. Take more draws, or try a tuned random walk.",
                List.of(new Mend("Use a tuned random walk", Map.of("sampler", "random-walk"))));
    }

    @Override
    public List<String> algorithm() {
        return List.of(
                "Pick a height under the target at the current point, and lay a bracket over the point",
                "Step the bracket out until the target is below that height at both ends",
                "Draw a point in the bracket. If the target is below the height there, shrink the bracket to it and try again",
                "Otherwise move there" + (target.size() > 1 ? ", and go on to the next variable" : ""));
    }

    @Override
    public void script(ChainScript script, Kernel warmedUp) {
        script.logTarget(target);
        StepScripts.slice(script, ((Slice) warmedUp).widths(), widths.isEmpty(), target.isDiscrete(0));
    }
}
