package montecarlo.method.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import montecarlo.base.Text;
import montecarlo.method.Report;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.RunningCharts;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.method.verdict.MeanChecks;
import montecarlo.summary.Estimate;

/** Several ways to estimate one number at equal cost, side by side, each with its own verdict. */
public final class Comparison {
    private static final List<Series.Tone> TONES = List.of(
            Series.Tone.MAIN,
            Series.Tone.SECOND,
            Series.Tone.THIRD,
            Series.Tone.FOURTH,
            Series.Tone.ALERT,
            Series.Tone.INK);
    private static final List<Series.Mark> MARKS = List.of(Series.Mark.LINE, Series.Mark.DASHED, Series.Mark.DOTTED);

    private final List<List<String>> rows = new ArrayList<>();
    private final List<Series> errors = new ArrayList<>();
    private List<Estimate> longest = List.of();

    /** @param path its estimates for several n */
    public void add(
            String label,
            MeanChecks checks,
            Consumer<Report> judge,
            List<Estimate> path,
            double level,
            double plainSd) {
        EstimateReport estimate = EstimateReport.of(checks, level);
        String verdict = Report.warningsOf(judge).stream()
                .map(warning -> "⚠ " + warning.code().heading())
                .findFirst()
                .orElse("✓ No problem found");
        double se = estimate.estimate().se();
        rows.add(List.of(
                label, estimate.shown(), se > 0 ? Text.number(se, 2) : "–", estimate.ratioInWords(plainSd), verdict));
        List<Estimate> shown = RunningCharts.settled(path);
        longest = shown.size() > longest.size() ? shown : longest;
        errors.add(Series.of(
                label,
                MARKS.get(errors.size() % MARKS.size()),
                TONES.get(errors.size() % TONES.size()),
                shown.stream().mapToDouble(Estimate::draws).toArray(),
                shown.stream()
                        .mapToDouble(each -> each.se() > 1e-15 * Math.abs(each.value()) ? each.se() : Double.NaN)
                        .toArray()));
    }

    /** One that could not be run. */
    public void skip(String label, String why) {
        rows.add(List.of(label, "–", "–", "–", why));
    }

    public void addTo(Report report, String title, String heading) {
        report.chart(Chart.of(
                title,
                "Lower is better. A steady slope is a sign of health; upward jumps mark a heavy tail.",
                RunningCharts.drawsScale(longest),
                Scale.logarithmic("Standard error"),
                errors));
        report.table(
                title,
                List.of(heading, "Estimate", "Standard error", "Variance against plain", "Verdict"),
                rows,
                "Each has the same number of evaluations. A variance 100× smaller is worth 100 times the draws.");
    }
}
