package montecarlo.method.resampling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import montecarlo.analysis.Target;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.Logs;
import montecarlo.method.Draws;
import montecarlo.method.Report;
import montecarlo.method.Run;
import montecarlo.method.Walkthrough;
import montecarlo.method.univariate.Comparison;
import montecarlo.method.univariate.Problem;
import montecarlo.sampling.Sampling;
import montecarlo.sampling.resampling.Resampler;
import montecarlo.sampling.resampling.Scheme;
import montecarlo.sampling.resampling.Weights;
import montecarlo.script.Language;
import montecarlo.script.Script;
import montecarlo.summary.Sample;

/** One run of sampling importance resampling. */
record ResamplingRun(Problem problem, Resampler resampler, long n, int size, Scheme scheme, long seed) implements Run {
    private static final int KEPT_DRAWS = 10_000;

    private Outcome sample() {
        Weights weights = resampler.weigh(n);
        if (!weights.anyPositive()) {
            throw problem.badProposal(
                    "None of the " + Text.count(n)
                            + " draws fell where the target is above 0, so there is nothing to resample. Move the proposal onto the target, or take more draws.",
                    resampler.budget());
        }
        DoubleStream.Builder first = DoubleStream.builder();
        DoubleStream.Builder logWeights = DoubleStream.builder();
        new Sampling(resampler.samplers(), resampler.streams(), resampler.budget())
                .replay(Math.min(n, KEPT_DRAWS), (columns, count) -> {
                    Arrays.stream(columns[0], 0, count).forEach(first);
                    Arrays.stream(columns[1], 0, count).forEach(logWeights);
                });
        return new Outcome(
                weights,
                resampler.pick(weights, size, scheme),
                first.build().toArray(),
                logWeights.build().toArray());
    }

    @Override
    public void report(Report report) {
        Outcome outcome = sample();
        Sample sample = Sample.of(outcome.resampled());
        double seenError = outcome.picks().mean(outcome.resampled()).se();
        ErrorBar errorBar =
                ErrorBar.of(problem.compare(sample, seenError, resampler.budget()), problem, n, resampler.budget());
        Comparison comparison = errorBar.widened();
        comparison.summarise(report);
        comparison.answer(report);
        double ess = outcome.weights().effectiveSize();
        double k = outcome.weights().paretoK();
        report.figure("ess", ess);
        report.figure("paretoK", k);
        report.count("distinct", outcome.picks().distinct());
        report.fact("Effective sample size", Text.count(Math.round(ess)) + " of " + Text.count(n));
        report.fact("Distinct draws picked", Text.count(outcome.picks().distinct()) + " of " + Text.count(size));
        report.fact("Pareto k of the weights", Double.isNaN(k) ? "No tail to fit" : Text.number(k, 2));

        new ResamplingChecks(problem, outcome, report, resampler.budget()).check(sample);
        errorBar.check(report, problem, resampler.budget());
        ResamplingCharts charts = new ResamplingCharts(problem, outcome, resampler.budget());
        report.chart(charts.after(sample));
        report.chart(charts.before());
        report.chart(charts.weights());
    }

    @Override
    public Draws draws(long most) {
        double[][] picks = sample().picks().columns();
        return Draws.ofBlocks(List.of(Target.NAME), sink -> sink.accept(picks, (int) Math.min(most, size)));
    }

    @Override
    public Optional<Walkthrough> walkthrough() {
        Outcome outcome = sample();
        return Optional.of(ResamplingSteps.of(
                problem.target().variable(),
                scheme,
                outcome,
                new ResamplingCharts(problem, outcome, resampler.budget())));
    }

    @Override
    public Optional<String> script(Language language) {
        Script script = new Script(language, "Sampling importance resampling", seed)
                .reserve("y", "w", "log_w", "log_f", "log_g", "size", "pointers", "picks");
        script.comment("The logs of the target, on any scale, and of the proposal's density")
                .function("log_f", readableLog(problem.target()), Target.NAME)
                .function("log_g", problem.proposal().logDensity(Target.X), Target.NAME)
                .assign("n", n)
                .assign("size", size);
        script.comment(
                        "Draw from the proposal, and weigh each draw. Taking out the largest log keeps the weights in range")
                .assign("y", script.draws(problem.proposal(), "n"))
                .lines("""
                log_w <- log_f(y) - log_g(y)
                w <- exp(log_w - max(log_w))
                w <- w / sum(w)""", """
                log_w = log_f(y) - log_g(y)
                w = np.exp(log_w - log_w.max())
                w /= w.sum()""");
        if (scheme == Scheme.MULTINOMIAL) {
            script.comment("Pick independently, with the weights as probabilities")
                    .lines(
                            "picks <- sample.int(n, size, replace = TRUE, prob = w)",
                            "picks = rng.choice(n, size=size, p=w)");
        } else {
            script.comment("Lay the weights end to end, and pick with evenly spaced pointers")
                    .lines(
                            "pointers <- (seq_len(size) - runif(1)) / size\npicks <- findInterval(pointers, cumsum(w)) + 1",
                            "pointers = (np.arange(size) + rng.random()) / size\npicks = np.searchsorted(np.cumsum(w), pointers)");
        }
        return Optional.of(script.comment("How much the weights are worth, and what came out")
                .print("effective sample size", "1 / sum(w^2)", "1 / np.sum(w**2)")
                .print("distinct picks", "length(unique(picks))", "len(np.unique(picks))")
                .printSummary(Target.NAME, "y[picks]")
                .text());
    }

    /** The target has been checked not to be negative, so the script need not carry its sign. */
    private static Expr readableLog(Target target) {
        return Logs.of(target.density()).log();
    }
}
