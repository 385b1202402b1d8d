package montecarlo.method.bayes;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.formula.Program;
import montecarlo.method.Draws;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.chart.Framing;
import montecarlo.method.chart.Histograms;
import montecarlo.sampling.Sampling;
import montecarlo.sampling.bayes.Completion;
import montecarlo.sampling.bayes.Proposal;
import montecarlo.sampling.bayes.WeightedDraws;
import montecarlo.sampling.bayes.WeightedRun;
import montecarlo.sampling.bayes.WeightedTally;
import montecarlo.summary.Estimate;

/** Self-normalised importance sampling. */
final class ByImportance implements Approach {
    private static final double SUMMARY_COST = 30;

    private final SetUp setUp;
    private final Weighing weighing;
    private final Supplier<WeightedDraws> samplers;

    ByImportance(Weighing weighing) {
        this.weighing = weighing;
        setUp = weighing.setUp();
        Proposal proposal = weighing.proposal();
        Completion completion = new Completion(setUp.posterior);
        samplers = () -> new WeightedDraws(setUp.inference, proposal, completion);
        setUp.budget.plan(
                (double) setUp.n,
                samplers.get().blockCost() / Program.BLOCK
                        + SUMMARY_COST * setUp.posterior.variables().size());
    }

    @Override
    public Outcome run(Report report) {
        WeightedRun run = WeightedRun.of(setUp.inference, samplers, setUp.streams(), setUp.n)
                .orElseThrow(weighing::weightless);
        WeightedTally tally = run.tally();
        report.fact("Sampler", "Importance sampling");
        Estimate logEvidence =
                weighing.judge(report, tally.logMean(), tally.effectiveSize(), tally.largestShare(), run.paretoK());
        return new Outcome(
                IntStream.range(0, run.picked().length)
                        .mapToObj(v -> marginal(run, v))
                        .toList(),
                tally.effectiveSize(),
                Optional.of(logEvidence),
                List.of(weighing.chart()));
    }

    private Marginal marginal(WeightedRun run, int v) {
        String name = setUp.posterior.variables().get(v);
        WeightedTally tally = run.tally();
        double[] values = run.first()[v];
        double[] weights = run.first()[run.first().length - 1];
        Estimate mean = tally.mean(v);
        DoubleUnaryOperator quantile = p -> tally.quantile(v, p);
        boolean discrete = v < setUp.inference.size()
                ? setUp.posterior.parameters().get(v).isDiscrete()
                : DoubleStream.of(run.picked()[v]).allMatch(x -> x == Math.rint(x));
        return new Marginal(
                name,
                mean,
                tally.sd(v),
                quantile,
                () -> Histograms.weighted(name, values, weights, Framing.ofQuantiles(quantile, 3e-4), discrete),
                run.picked()[v],
                () -> IntStream.range(0, values.length)
                        .filter(i -> weights[i] > 0)
                        .mapToDouble(i -> (discrete ? 1 : weights[i]) * (values[i] - mean.value()))
                        .filter(Double::isFinite)
                        .toArray());
    }

    @Override
    public Draws draws(long most) {
        return Draws.ofBlocks(
                Stream.concat(setUp.posterior.variables().stream(), Stream.of(".log_weight"))
                        .toList(),
                sink -> new Sampling(samplers, setUp.streams(), setUp.budget).replay(Math.min(setUp.n, most), sink));
    }

    @Override
    public boolean write(SamplerScript script) {
        script.importance();
        return true;
    }

    @Override
    public Warning.Mend mend() {
        return weighing.mend();
    }
}
