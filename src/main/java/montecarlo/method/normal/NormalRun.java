package montecarlo.method.normal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.method.Compute;
import montecarlo.method.Draws;
import montecarlo.method.Report;
import montecarlo.method.Run;
import montecarlo.method.Walkthrough;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.FitCharts;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.RunningCharts;
import montecarlo.method.chart.Series;
import montecarlo.method.verdict.SampleChecks;
import montecarlo.sampling.Sampling;
import montecarlo.sampling.Streams;
import montecarlo.sampling.normal.Attempt;
import montecarlo.sampling.normal.NormalAlgorithm;
import montecarlo.sampling.normal.NormalSampler;
import montecarlo.script.Language;
import montecarlo.script.Script;
import montecarlo.summary.FitTest;
import montecarlo.summary.Sample;
import org.apache.commons.rng.UniformRandomProvider;

/** One run of one algorithm. */
record NormalRun(Way way, int layers, double mean, double sd, long n, long seed, Compute compute) implements Run {
    private static final int PICTURED_DRAWS = 1_000;
    private static final int COMPARED_DRAWS = 10_000;

    private Sampling sampling(Way by, Streams streams) {
        NormalAlgorithm algorithm = by.exhibit(layers).algorithm();
        return new Sampling(() -> new NormalSampler(algorithm, mean, sd), streams, compute.budget());
    }

    @Override
    public void report(Report report) {
        Sampling.Outcome outcome = sampling(way, Streams.of(seed)).run(compute.engine(), n);
        Sample sample = outcome.samples().get(0);
        Distribution asked = Family.NORMAL.make(mean, sd);
        double acceptance = acceptance(outcome.counters());
        double uniforms = (double) outcome.counters()[NormalSampler.UNIFORMS] / n;
        report.figure("acceptanceRate", acceptance);
        report.figure("uniformsPerDraw", uniforms);
        report.quantity("x", sample);

        double error = sd / Math.sqrt((double) n);
        report.answer(
                "Mean and standard deviation of the draws",
                Text.toError(sample.moments().mean(), error)
                        + (n > 1 ? " and " + Text.toError(sample.moments().sd(), error) : ""),
                "Chance moves a mean of " + Text.count(n) + " by about " + Text.number(error, 2) + ".",
                "Asked for: " + asked.description() + ".");
        report.fact("Uniforms per draw", Text.number(uniforms, 4));
        report.fact("Attempts accepted", Text.percent(acceptance));
        SampleChecks.fit(
                report,
                FitTest.pValue(sample.cells(), asked::cdf),
                "the normal distribution",
                "The algorithm is exact, so this is the one run in 10,000 that fails by chance. Try a new seed.");

        report.chart(picture());
        report.chart(FitCharts.histogram("x", sample, "Normal density", asked));
        report.chart(FitCharts.quantiles("x", sample, "the normal", asked::quantile));
        report.chart(RunningCharts.mean("x", sample, mean));
        compareCosts(report, outcome.counters());
    }

    private static double acceptance(long[] counters) {
        return (double) counters[NormalSampler.ACCEPTED] / counters[NormalSampler.ATTEMPTS];
    }

    private void compareCosts(Report report, long[] own) {
        List<List<String>> rows = new ArrayList<>();
        for (Way each : Way.values()) {
            NormalAlgorithm algorithm = each.exhibit(layers).algorithm();
            long[] counters = each == way
                    ? own
                    : sampling(
                                    each,
                                    Streams.of(seed)
                                            .branch("costs", each.title().hashCode()))
                            .replay(COMPARED_DRAWS, (columns, count) -> {});
            rows.add(List.of(
                    each.title()
                            + (each == Way.ZIGGURAT ? ", " + layers + " layers" : "")
                            + (each == way ? " (this run)" : ""),
                    Text.toError((double) counters[NormalSampler.UNIFORMS] / (each == way ? n : COMPARED_DRAWS), 0.01),
                    Text.toError(algorithm.uniformsPerDraw(), 0.01),
                    Text.percent(acceptance(counters)),
                    Text.percent(algorithm.acceptance()),
                    each.arithmetic()));
        }
        report.table(
                "What a draw costs",
                List.of("Algorithm", "Uniforms per draw", "In theory", "Accepted", "In theory", "Arithmetic"),
                rows,
                "The other algorithms were counted over " + Text.count(COMPARED_DRAWS) + " draws each.");
    }

    /** The attempts behind the run's first draws, which all come from its first stream. */
    private void attempts(int draws, Consumer<Attempt> each) {
        NormalAlgorithm algorithm = way.exhibit(layers).algorithm();
        UniformRandomProvider random = Streams.of(seed).chunk(0);
        Attempt attempt = new Attempt();
        for (int made = 0; made < Math.min(n, draws); made += attempt.made()) {
            attempt.run(algorithm, random);
            each.accept(attempt);
        }
    }

    private Chart picture() {
        Exhibit exhibit = way.exhibit(layers);
        Map<String, List<Series>> byLabel = new TreeMap<>(Comparator.reverseOrder());
        attempts(way == Way.INVERSION ? PICTURED_DRAWS / 10 : PICTURED_DRAWS, attempt -> {
            Series mark = exhibit.mark(attempt);
            byLabel.computeIfAbsent(mark.label(), label -> new ArrayList<>()).add(mark);
        });
        return exhibit.backdrop()
                .with(byLabel.values().stream().map(NormalRun::joined).toArray(Series[]::new));
    }

    private static Series joined(List<Series> points) {
        Marks marks = new Marks();
        points.forEach(point -> marks.add(point.x()[0], point.y()[0]));
        return marks.as(
                points.get(0).label(), points.get(0).mark(), points.get(0).tone());
    }

    @Override
    public Draws draws(long most) {
        return Draws.ofBlocks(
                List.of("x"), sink -> sampling(way, Streams.of(seed)).replay(Math.min(n, most), sink));
    }

    @Override
    public Optional<Walkthrough> walkthrough() {
        Exhibit exhibit = way.exhibit(layers);
        Story story = new Story(mean, sd);
        attempts(Walkthrough.DRAWS, attempt -> exhibit.tell(attempt, story));
        return Optional.of(new Walkthrough(exhibit.lines(), exhibit.backdrop(), story.steps()));
    }

    @Override
    public Optional<String> script(Language language) {
        Script script = new Script(language, "Normal draws: " + way.title(), seed).assign("n", n);
        way.exhibit(layers).write(script);
        return Optional.of(script.comment("Stretch by the standard deviation, and shift to the mean.")
                .lines("x <- $1 + $2 * z", "x = $1 + $2 * z", mean, sd)
                .printSummary("x", "x")
                .text());
    }
}
