package montecarlo.method.univariate;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.analysis.Target;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.method.Report;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.FitCharts;
import montecarlo.method.chart.Histograms;
import montecarlo.summary.Sample;

/**
 * Sets draws beside the distribution that they should follow.
 *
 * @param se the standard error of the draws' mean, should there be a variance
 * @param claimed empty if it could not be normalised
 * @param exactMean NaN if there is none, or it could not be found
 */
public record Comparison(Sample sample, double se, Optional<Distribution> claimed, double exactMean) {
    private static final double[] SHARES = {0.01, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99};

    /** Reports the quantity x, and a table of its quantiles beside the exact ones. */
    public void summarise(Report report) {
        report.quantity(Target.NAME, sample);
        report.quantity(Target.NAME, "reference", exactMean);
        double shape = tailShape();
        report.quantity(Target.NAME, "se", shape < 0.5 ? se : Double.NaN);
        if (shape >= 0.5) {
            report.unchecked("The tail is so heavy that the distribution has no "
                    + (shape >= 1 ? "mean. The draws' mean and sd" : "variance. The draws' sd")
                    + " will never settle, so no standard error is given; use the quantiles.");
        }
        claimed.ifPresent(exact -> report.table(
                "Quantiles",
                row("Share at or below", Text::percent),
                List.of(row("Draws", p -> rounded(sample.quantile(p))), row("Exact", p -> rounded(exact.quantile(p)))),
                ""));
    }

    /** False only where the claimed distribution's tail shows that it has none. */
    public boolean hasVariance() {
        return tailShape() < 0.5;
    }

    private static List<String> row(String label, DoubleFunction<String> cell) {
        return Stream.concat(Stream.of(label), DoubleStream.of(SHARES).mapToObj(cell))
                .toList();
    }

    /** Heads the page with the draws' mean, or with their median where the mean cannot be trusted or checked. */
    public void answer(Report report) {
        String draws = sample.count() == 1 ? " of one draw" : " of the " + Text.count(sample.count()) + " draws";
        if (Double.isFinite(exactMean) && se > 0 && hasVariance()) {
            report.answer(
                    "Mean" + draws,
                    Text.toError(sample.moments().mean(), se),
                    "Standard error " + Text.number(se, 2),
                    "Exact mean: " + Text.toError(exactMean, se));
            return;
        }
        report.answer(
                "Median" + draws,
                rounded(sample.quantile(0.5)),
                spread(),
                claimed.map(exact -> "Exact median: " + rounded(exact.quantile(0.5)))
                        .orElse("The target's area could not be found, so there is no exact answer."));
    }

    private String spread() {
        return "95% of the draws lie from " + rounded(sample.quantile(0.025)) + " to "
                + rounded(sample.quantile(0.975));
    }

    /** To about a thousandth of the draws' spread. A value that repeats is given in full, and so is one that crowds a pole at 0. */
    private String rounded(double x) {
        double spread = claimed.map(exact -> exact.quantile(0.75) - exact.quantile(0.25))
                .orElseGet(() -> sample.quantile(0.75) - sample.quantile(0.25));
        if (!(spread > 0) || claimed.filter(exact -> exact.mass(x) > 0).isPresent()) {
            return Text.number(x, 10);
        }
        boolean oneSided = claimed.filter(exact -> exact.quantile(0.001) >= 0 || exact.quantile(0.999) <= 0)
                .isPresent();
        return oneSided && Math.abs(x) < spread / 100 || Math.abs(x) > 1e3 * (spread + Math.abs(sample.quantile(0.5)))
                ? Text.number(x, 3)
                : Text.toError(x, spread / 100);
    }

    /** The k of the heavier tail, if its quantiles grow steadily like p^−k. Moments of order 1/k and above do not exist. */
    private double tailShape() {
        return claimed.map(exact -> Math.max(
                        Double.isFinite(exact.upper()) ? 0 : shape(exact::upperQuantile),
                        Double.isFinite(exact.lower()) ? 0 : shape(exact::quantile)))
                .orElse(0.0);
    }

    private static double shape(DoubleUnaryOperator quantile) {
        double[] x = DoubleStream.of(1e-4, 1e-5, 1e-6, 1e-7).map(quantile).toArray();
        double nearer = Math.log10((x[2] - x[1]) / (x[1] - x[0]));
        double farther = Math.log10((x[3] - x[2]) / (x[2] - x[1]));
        // A lognormal's k keeps falling, and all its moments exist. A discrete tail can give any k by chance, but not
        // twice.
        return Math.abs(farther - nearer) < 0.02 * nearer
                        && Math.abs(x[3] - x[0]) > 10 * Math.abs(x[0] - quantile.applyAsDouble(0.5))
                ? Math.rint(farther * 200) / 200
                : 0;
    }

    /** The histogram, against the target where that is known. */
    public Chart histogram(String variable) {
        return claimed.map(exact -> FitCharts.histogram(variable, sample, "Target", exact))
                .orElseGet(() -> Histograms.of(variable, sample));
    }
}
