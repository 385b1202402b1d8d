package montecarlo.method.rejection;

import java.util.List;
import java.util.Optional;
import montecarlo.analysis.Target;
import montecarlo.base.Text;
import montecarlo.method.Compute;
import montecarlo.method.Draws;
import montecarlo.method.Report;
import montecarlo.method.Run;
import montecarlo.method.Walkthrough;
import montecarlo.method.univariate.Comparison;
import montecarlo.sampling.Sampling;
import montecarlo.sampling.Streams;
import montecarlo.sampling.rejection.RejectionSampler;
import montecarlo.sampling.rejection.Trial;
import montecarlo.script.Language;
import montecarlo.summary.Sample;

/** One run of rejection sampling. */
record RejectionRun(Setup setup, long n, long seed, Compute compute) implements Run {
    private static final int PLOTTED = 700;

    private Sampling sampling() {
        return new Sampling(() -> new RejectionSampler(setup.envelope()), Streams.of(seed), compute.budget());
    }

    private List<Trial> trials(int most) {
        return RejectionSampler.firstTrials(setup.envelope(), Streams.of(seed), n, most);
    }

    @Override
    public void report(Report report) {
        Sampling.Outcome outcome = sampling().run(compute.engine(), n);
        Sample sample = outcome.samples().get(0);
        figures(report, outcome.counters());
        new RejectionChecks(setup, report, compute.budget()).check(sample, outcome.counters());
        Comparison comparison = setup.problem().compare(sample, sample.moments().se(), compute.budget());
        comparison.summarise(report);
        RejectionCharts charts = new RejectionCharts(setup, compute.budget());
        report.chart(charts.darts(trials(PLOTTED)));
        report.chart(charts.histogram(comparison));
        report.chart(charts.chances());
    }

    private void figures(Report report, long[] counters) {
        long proposals = counters[RejectionSampler.PROPOSALS];
        long evaluations = counters[RejectionSampler.EVALUATIONS];
        double rate = (double) n / proposals;
        report.figure("bound", setup.bound());
        report.figure("logBound", setup.envelope().logBound());
        report.figure("acceptanceRate", rate);
        report.figure("expectedAcceptanceRate", setup.expectedRate());
        report.count("proposals", proposals);
        report.count("targetEvaluations", evaluations);
        report.answer(
                "Acceptance rate",
                Text.percent(rate),
                Text.count(n) + " accepted out of " + Text.count(proposals) + " proposed",
                Double.isNaN(setup.expectedRate())
                        ? "The expected rate could not be worked out."
                        : "Expected: " + Text.percent(setup.expectedRate()));
        report.fact(setup.isBoundTyped() ? "Bound M, as typed" : "Bound M, as found", setup.boundText());
        if (setup.isBoundTyped() && !setup.highest().isUnbounded()) {
            report.fact("Smallest M that works", setup.leastBoundText());
        }
        report.fact("Proposals per draw", Text.number(1 / rate, 3));
        if (setup.squeeze().isPresent()) {
            report.fact("Target evaluations", Text.count(evaluations));
            report.fact("Saved by the squeeze", Text.percent(1 - (double) evaluations / proposals));
        }
    }

    @Override
    public Draws draws(long most) {
        return Draws.ofBlocks(List.of(Target.NAME), sink -> sampling().replay(Math.min(n, most), sink));
    }

    @Override
    public Optional<Walkthrough> walkthrough() {
        return Optional.of(
                RejectionSteps.of(setup, new RejectionCharts(setup, compute.budget()), trials(Walkthrough.DRAWS)));
    }

    @Override
    public Optional<String> script(Language language) {
        return Optional.of(RejectionScript.write(setup, n, seed, language));
    }
}
