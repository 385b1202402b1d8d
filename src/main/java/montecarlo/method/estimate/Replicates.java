package montecarlo.method.estimate;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import montecarlo.analysis.Interval;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Family;
import montecarlo.formula.Law;
import montecarlo.method.Input;
import montecarlo.method.Inputs;
import montecarlo.method.Report;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.FitCharts;
import montecarlo.method.chart.Framing;
import montecarlo.method.chart.Histograms;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.RunningCharts;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.sampling.Averaging;
import montecarlo.summary.Estimate;
import montecarlo.summary.Moments;
import montecarlo.summary.Sample;

/** The same run made many times over with independent streams, to see whether its error bar holds. */
public final class Replicates {
    public static final Input INPUT = Input.count(
                    "replicates", "Replicates", 1, 1_000, "Repeat the run up to 1,000 times.")
            .folded();

    private static final int INTERVALS_SHOWN = 100;
    private static final int PATHS_SHOWN = 5;

    private final List<List<Estimate>> paths;
    private final List<Estimate> finals;
    private final double level;
    private final double reference;
    private final double critical;

    private Replicates(List<List<Estimate>> paths, double level, double reference) {
        this.paths = paths;
        this.finals = paths.stream().map(path -> path.get(path.size() - 1)).toList();
        this.level = level;
        this.reference = reference;
        this.critical = Estimate.critical(level, finals.get(0).freedom());
    }

    /** How many were asked for; 1 is just the run itself. */
    public static int count(Inputs inputs) {
        int count = inputs.has(INPUT.name()) ? (int) inputs.count(INPUT.name()) : 1;
        if (count * inputs.n() > Input.MAX_DRAWS) {
            throw Refusal.of(
                    INPUT.name(),
                    "All the replicates together may have 10^8 draws, so this n allows "
                            + Text.count(Input.MAX_DRAWS / inputs.n()) + " at most.");
        }
        return count;
    }

    public static Optional<Replicates> run(Averaging averaging, Inputs inputs, double reference) {
        int count = count(inputs);
        return count < 2
                ? Optional.empty()
                : Optional.of(new Replicates(
                        averaging.replicate(inputs.streams(), inputs.n(), count), inputs.level(), reference));
    }

    public void addTo(Report report) {
        double[] values = finals.stream()
                .mapToDouble(Estimate::value)
                .filter(Double::isFinite)
                .toArray();
        double sd = values.length > 1 ? Moments.of(values).sd() : Double.NaN;
        double coverage = Double.isNaN(reference)
                ? Double.NaN
                : finals.stream().filter(this::covers).count() / (double) finals.size();
        report.figure("replicateSd", sd);
        report.figure("coverage", coverage);
        report.fact("SD of " + Text.count(finals.size()) + " replicates", Text.number(sd, 2));
        if (!Double.isNaN(coverage)) {
            report.fact("Intervals that hold the reference", Text.percent(coverage));
        }
        report.chart(band());
        if (sd > 0) {
            report.chart(histogram(values));
        }
        report.chart(intervals(coverage));
    }

    private boolean covers(Estimate estimate) {
        return Math.abs(estimate.value() - reference) <= critical * estimate.se() + 1e-12 * Math.abs(reference);
    }

    private Chart band() {
        List<Estimate> shown = RunningCharts.settled(paths.get(0));
        int skipped = paths.get(0).size() - shown.size();
        double[] draws = shown.stream().mapToDouble(Estimate::draws).toArray();
        double[] low = new double[draws.length];
        double[] high = new double[draws.length];
        for (int i = 0; i < draws.length; i++) {
            int at = skipped + i;
            double[] sorted = paths.stream()
                    .mapToDouble(path -> path.get(at).value())
                    .sorted()
                    .toArray();
            int cut = (int) Math.round(0.025 * (sorted.length - 1));
            low[i] = sorted[cut];
            high[i] = sorted[sorted.length - 1 - cut];
        }
        Marks some = new Marks();
        paths.stream().limit(PATHS_SHOWN).forEach(path -> {
            path.stream().skip(skipped).forEach(estimate -> some.add((double) estimate.draws(), estimate.value()));
            some.lift();
        });
        Chart chart = Chart.of(
                "Where the replicates run",
                "At each n, 95% of the " + Text.count(paths.size())
                        + " running estimates lie in the band. With a finite variance it narrows as 1/√n.",
                RunningCharts.drawsScale(shown),
                Scale.linear(
                        "Estimate",
                        withReference(Framing.of(DoubleStream.concat(DoubleStream.of(low), DoubleStream.of(high))
                                        .toArray()))
                                .padded(0.08)),
                List.of(
                        Series.band("2.5% to 97.5%", Series.Tone.MAIN, draws, low, high),
                        some.as("A few replicates", Series.Mark.THIN, Series.Tone.SECOND)));
        return withReferenceLine(chart, draws[0], reference, draws[draws.length - 1], reference);
    }

    private Chart histogram(double[] values) {
        Sample sample = Sample.of(values);
        Chart bins = Histograms.of("the estimate", sample);
        double centre = Double.isNaN(reference) ? sample.quantile(0.5) : reference;
        double se = finals.stream().mapToDouble(Estimate::se).sorted().toArray()[finals.size() / 2];
        Chart chart = se > 0
                ? FitCharts.histogram(
                        "the estimate",
                        sample,
                        "Normal curve",
                        Law.of(Family.named("normal").orElseThrow(), centre, se).distribution())
                : bins;
        double outside = DoubleStream.of(values)
                        .filter(value -> !Histograms.view(sample).contains(value))
                        .count()
                / (double) values.length;
        return Chart.of(
                "The final estimates",
                "The curve is what the central limit theorem promises, given a typical replicate's standard error."
                        + Framing.outside(outside).replace("draws", "estimates"),
                new Scale("Estimate", false, chart.x().min(), chart.x().max()),
                chart.y(),
                chart.series().stream()
                        .map(series -> series.label().equals("Draws")
                                ? Series.of("Replicates", series.mark(), series.tone(), series.x(), series.y())
                                : series)
                        .toList());
    }

    private Chart intervals(double coverage) {
        List<Estimate> shown = finals.subList(0, Math.min(INTERVALS_SHOWN, finals.size()));
        Marks holding = new Marks();
        Marks missing = new Marks();
        Marks crosses = new Marks();
        DoubleStream.Builder ends = DoubleStream.builder();
        for (int i = 0; i < shown.size(); i++) {
            Estimate each = shown.get(i);
            double half = critical * each.se();
            boolean misses = !Double.isNaN(reference) && !covers(each);
            (misses ? missing : holding).stroke(each.value() - half, i + 1, each.value() + half, i + 1);
            crosses.add(misses ? each.value() : Double.NaN, i + 1);
            ends.add(each.value() - half).add(each.value() + half);
        }
        Chart chart = Chart.of(
                "The " + Text.percent(level) + " intervals",
                "The first " + shown.size() + " replicates. "
                        + (Double.isNaN(coverage)
                                ? "With no reference, their coverage is unknown."
                                : "Of all " + Text.count(finals.size()) + ", " + Text.percent(coverage)
                                        + " hold the reference."),
                Scale.linear(
                        "Estimate",
                        withReference(Framing.of(ends.build().toArray())).padded(0.04)),
                Scale.linear("Replicate", new Interval(0, shown.size() + 1)),
                List.of(
                        holding.as("Interval", Series.Mark.THIN, Series.Tone.MAIN),
                        missing.as("", Series.Mark.LINE, Series.Tone.ALERT),
                        crosses.as(Double.isNaN(coverage) ? "" : "Misses", Series.Mark.CROSSES, Series.Tone.ALERT)));
        return withReferenceLine(chart, reference, 0, reference, shown.size() + 1);
    }

    private Interval withReference(Interval view) {
        return Double.isNaN(reference) ? view : view.join(new Interval(reference, reference));
    }

    private Chart withReferenceLine(Chart chart, double x1, double y1, double x2, double y2) {
        return Double.isNaN(reference)
                ? chart
                : chart.with(Series.stroke("Reference", Series.Mark.DASHED, Series.Tone.INK, x1, y1, x2, y2));
    }
}
