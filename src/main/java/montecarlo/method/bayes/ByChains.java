package montecarlo.method.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Text;
import montecarlo.method.Draws;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.chart.ChainCharts;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Histograms;
import montecarlo.method.verdict.ChainChecks;
import montecarlo.sampling.bayes.PosteriorChains;
import montecarlo.sampling.chain.Chains;
import montecarlo.sampling.chain.Trace;

/** Markov chains, tuned in warm-up. */
final class ByChains implements Approach {
    private static final int MOST_CHARTED = 6;

    private final SetUp setUp;
    private final SamplerChoice choice;
    private final PosteriorChains density;

    ByChains(SetUp setUp, SamplerChoice choice) {
        this.setUp = setUp;
        this.choice = choice;
        density = new PosteriorChains(setUp.inference, setUp.n);
        density.plan();
    }

    @Override
    public Outcome run(Report report) {
        Chains.Outcome outcome = density.chains(setUp.streams()).run(setUp.inference.engine(), setUp.n);
        List<Trace> traces = outcome.traces();
        traces.forEach(trace -> ChainChecks.quantity(report, trace));
        // The data may rightly leave a discrete parameter only one value.
        List<Trace> moving = IntStream.range(0, setUp.inference.size())
                .filter(p -> !setUp.posterior.parameters().get(p).isDiscrete()
                        || traces.get(p).moments().spread() > 0)
                .mapToObj(traces::get)
                .toList();
        if (!moving.isEmpty()) {
            ChainChecks.mixing(
                    report,
                    moving,
                    "If more draws do not help, look for parameters that the data cannot tell apart, and give them firmer priors.",
                    choice.sampler().equals(SamplerChoice.MCMC) ? new Warning.Mend[0] : new Warning.Mend[] {mend()});
        }
        double ess = moving.stream()
                .mapToDouble(trace -> trace.diagnostics().bulkEss())
                .min()
                .orElse(Double.NaN);
        report.figure("acceptanceRate", outcome.acceptanceRate());
        report.figure("ess", ess);
        report.fact(
                "Sampler",
                PosteriorChains.CHAINS + " Metropolis chains, each after " + Text.count(density.warmUp())
                        + " steps of warm-up");
        report.fact(
                "Effective sample size",
                ess > 0 ? "At least " + Text.count(Math.round(ess)) + " of " + Text.count(setUp.n) : "Not available");
        List<Chart> charts = new ArrayList<>();
        Set<String> charted = Set.copyOf(PosteriorCharts.charted(setUp.posterior));
        moving.stream()
                .filter(trace -> charted.contains(trace.name()))
                .limit(MOST_CHARTED)
                .forEach(trace -> Stream.concat(
                                Stream.of(ChainCharts.trace(trace, 800)), ChainCharts.autocorrelation(trace).stream())
                        .forEach(
                                chart -> charts.add(chart.concerning(setUp.inference.size() > 1 ? trace.name() : ""))));
        return new Outcome(
                traces.stream().map(ByChains::marginal).toList(),
                ess > 0 ? ess : (double) setUp.n,
                Optional.empty(),
                charts);
    }

    private static Marginal marginal(Trace trace) {
        return new Marginal(
                trace.name(),
                trace.mean(),
                trace.moments().sd(),
                trace.sample()::quantile,
                () -> Histograms.of(trace.name(), trace.sample()),
                trace.sample().first(),
                () -> trace.thinned(20_000));
    }

    @Override
    public Draws draws(long most) {
        Chains chains = density.chains(setUp.streams());
        return Draws.ofBlocks(chains.columnNames(), sink -> chains.replay(setUp.n, most, sink));
    }

    @Override
    public boolean write(SamplerScript script) {
        script.metropolis(density.start(0, setUp.streams().chunk(0)));
        return false;
    }

    @Override
    public Warning.Mend mend() {
        return choice.instead(SamplerChoice.MCMC);
    }
}
