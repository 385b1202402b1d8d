package montecarlo.method.estimate;

import java.util.ArrayList;
import java.util.List;
import montecarlo.base.Text;
import montecarlo.method.Report;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.RunningCharts;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.method.verdict.MeanChecks;
import montecarlo.numeric.Integral;
import montecarlo.summary.Estimate;

/** An estimator's figures, its answer in words, and how it settled. */
public record EstimateReport(Estimate estimate, double level, Integral reference) {
    /** An estimate cannot be more exact than the arithmetic that made it. */
    private static final double ROUNDING = 1e-15;

    /** The final estimate as it is reported: with no error bar if the draws saw nothing. */
    public static EstimateReport of(MeanChecks checks, double level) {
        Estimate raw = checks.estimate();
        double se = checks.sawNothing()
                ? Double.NaN
                : Math.max(raw.se(), ROUNDING * Math.max(Math.abs(raw.value()), checks.drawSd()));
        return new EstimateReport(
                new Estimate(raw.draws(), raw.value(), se, raw.freedom()),
                level,
                checks.theory().answer());
    }

    public void addAnswer(Report report, double paretoK, double plainSd) {
        double half = estimate.halfWidth(level);
        report.figure("estimate", estimate.value());
        report.figure("se", estimate.se());
        report.figure("intervalLower", estimate.value() - half);
        report.figure("intervalUpper", estimate.value() + half);
        report.figure("variance", estimate.variance());
        report.figure("reference", reference.value());
        report.figure("paretoK", paretoK);
        report.figure("varianceRatio", varianceRatio(plainSd));
        String detail = Text.percent(level) + " interval: " + Text.toError(estimate.value() - half, half) + " to "
                + Text.toError(estimate.value() + half, half);
        report.answer(
                "Estimate",
                shown(),
                Double.isNaN(half)
                        ? "These draws give no error bar."
                        : isExact() ? "No sampling error is left." : detail,
                referenceInWords());
        if (estimate.se() > 0 && !isExact()) {
            report.fact("Standard error", Text.number(estimate.se(), 2));
        }
    }

    /** Plain Monte Carlo's variance over this run's, for as many evaluations. */
    public double varianceRatio(double plainSd) {
        return Math.pow(plainSd / estimate.se(), 2) / estimate.draws();
    }

    public String ratioInWords(double plainSd) {
        double ratio = varianceRatio(plainSd);
        if (isExact()) {
            return "none left";
        }
        if (!(ratio > 0 && Double.isFinite(ratio))) {
            return "not available";
        }
        String rounded = Text.number(Math.max(ratio, 1 / ratio), 3);
        String size = rounded.matches("\\d+") ? Text.count(Long.parseLong(rounded)) : rounded;
        return size.equals("1") ? "the same" : size + (ratio > 1 ? "× smaller" : "× larger");
    }

    private boolean isExact() {
        return estimate.se() <= 1e-13 * Math.abs(estimate.value());
    }

    /** The estimate and its margin, rounded to what the margin supports. */
    public String shown() {
        double half = estimate.halfWidth(level);
        if (!Double.isFinite(estimate.value())) {
            return "Not available";
        }
        if (Double.isNaN(half) || isExact()) {
            return estimate.value() == 0 && Double.isNaN(half)
                    ? "No hits"
                    : Text.number(estimate.value(), isExact() ? 12 : 4);
        }
        return Text.toError(estimate.value(), half) + " ± " + Text.toError(half, half);
    }

    private String referenceInWords() {
        if (reference.isTrusted()) {
            return "Reference, by quadrature: " + Text.number(reference.value(), 7 + digitsInCommon());
        }
        return reference.diverges()
                ? "There is no mean to estimate."
                : "No reference: quadrature gives none here that can be trusted.";
    }

    private int digitsInCommon() {
        double spare =
                Math.log10(Math.abs(reference.value()) / Math.max(estimate.se(), 1e3 * reference.errorIn(0))) - 4;
        return spare > 0 && !isExact() ? (int) Math.min(6, spare) : 0;
    }

    /** The estimates after 10, 100, 1000, ... draws. */
    public void addTable(Report report, List<Estimate> path, String note) {
        List<List<String>> rows = new ArrayList<>();
        for (Estimate each : path) {
            double half = each.halfWidth(level);
            double error = each.value() - reference.value();
            List<String> row = List.of(
                    Text.count(each.draws()),
                    Text.toError(each.value(), half),
                    each.se() > 0 ? Text.number(each.se(), 2) : "–",
                    Double.isNaN(error) ? "–" : Text.number(error, 2));
            rows.add(row.subList(0, reference.isTrusted() ? 4 : 3));
        }
        report.table(
                "The estimate as the draws add up",
                List.of("Draws", "Estimate", "Standard error", "Actual error")
                        .subList(0, reference.isTrusted() ? 4 : 3),
                rows,
                note);
    }

    /** Those at powers of ten, and the last. */
    public static List<Estimate> milestones(List<Estimate> path) {
        return path.stream()
                .filter(each -> Long.toString(each.draws()).matches("10+")
                        || each.draws() == path.get(path.size() - 1).draws())
                .toList();
    }

    /** The error against n on log axes, beside plain Monte Carlo's σ/√n. */
    public Chart errorChart(List<Estimate> path, double plainSd) {
        List<Estimate> shown = RunningCharts.settled(path);
        double[] draws = shown.stream().mapToDouble(Estimate::draws).toArray();
        List<Series> series = new ArrayList<>();
        series.add(Series.curve(
                "Plain σ/√n", Series.Mark.DASHED, Series.Tone.INK, draws, n -> positive(plainSd / Math.sqrt(n))));
        series.add(Series.of(
                "Standard error",
                Series.Mark.LINE,
                Series.Tone.MAIN,
                draws,
                shown.stream().mapToDouble(each -> positive(each.se())).toArray()));
        if (reference.isTrusted()) {
            series.add(Series.of(
                    "Actual error",
                    Series.Mark.POINTS,
                    Series.Tone.SECOND,
                    draws,
                    shown.stream()
                            .mapToDouble(each -> positive(Math.abs(each.value() - reference.value())))
                            .toArray()));
        }
        return Chart.of(
                "Error against n",
                "On log axes, 1/√n is a straight line: one more digit costs a hundred times the draws.",
                RunningCharts.drawsScale(shown),
                Scale.logarithmic("Error"),
                series);
    }

    private static double positive(double value) {
        return value > 0 ? value : Double.NaN;
    }
}
