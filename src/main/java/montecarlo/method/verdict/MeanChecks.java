package montecarlo.method.verdict;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import montecarlo.base.Text;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.numeric.Integral;
import montecarlo.summary.Estimate;

/**
 * The verdict on an estimate that is an average. Where quadrature knows the variance, that settles whether it is
 * finite; the Pareto k of the draws speaks only where it does not.
 *
 * @param drawSd the sample's standard deviation of one plain draw's contribution
 * @param advice a sentence on what tends to help on this page
 * @param mends reruns that should cure a heavy tail or missed mass
 */
public record MeanChecks(
        Estimate estimate,
        double drawSd,
        Tails tails,
        double paretoK,
        Theory theory,
        String advice,
        List<Warning.Mend> mends) {
    private static final double DOUBTFUL_K = 0.5;

    public void judge(Report report, long n) {
        Integral answer = theory.answer();
        if (answer.diverges()) {
            report.warn(
                    Warning.of(
                            Warning.Code.DIVERGENT,
                            "The integral of the absolute value diverges" + theory.place(answer)
                                    + ", so the draws have no mean. Their average will never settle, however many you take. Cut the range short of the trouble, or check the formula."));
            return;
        }
        Warning.Mend[] cures = Stream.concat(mends.stream(), Stream.of(SampleChecks.moreDraws(n, 100)))
                .toArray(Warning.Mend[]::new);
        checkVariance(report, cures);
        checkHits(report, cures);
        if (!answer.isTrusted()) {
            report.unchecked(
                    "There is no independent answer to compare with. A narrow peak that no draw has hit would go unseen.");
        } else if (!sawNothing()) {
            double slack = answer.errorIn(0) + 1e-12 * Math.abs(answer.value()) + 1e-9 * drawSd;
            SampleChecks.agreement(
                    report,
                    "The estimate",
                    estimate,
                    answer.value(),
                    Double.isFinite(slack) ? slack : 0,
                    1,
                    report.hasWarnings() ? "" : advice,
                    report.hasWarnings() ? new Warning.Mend[0] : cures);
        }
    }

    /** Whether every draw gave one value, and yet there is no reason to think that every draw must. */
    public boolean sawNothing() {
        double gap = Math.abs(estimate.value() - theory.answer().value());
        boolean flat = !(estimate.se() > 1e-13 * Math.abs(estimate.value()));
        return flat
                && !(gap
                        <= 1e-9 * (Math.abs(estimate.value()) + drawSd)
                                + theory.answer().errorIn(0));
    }

    private void checkVariance(Report report, Warning.Mend[] cures) {
        Integral variance = theory.variance();
        String k = "Pareto k = " + Text.number(paretoK, 2);
        String effect = " The estimate is then usually off by more than its error bar says, and jumps now and then. ";
        Warning.Mend[] own = mends.toArray(Warning.Mend[]::new);
        if (variance.diverges()) {
            report.warn(Warning.of(
                    Warning.Code.HEAVY_TAIL,
                    "The averaged values have no finite variance: their square is not integrable"
                            + theory.place(variance) + "." + effect + advice,
                    own));
        } else if (variance.isTrusted()) {
            double seen = Math.exp(Math.log(drawSd) - variance.log() / 2);
            // A sample of ten has half the true spread in 1 run of 75, and one of thirty in 1 of 70,000.
            if (estimate.draws() >= 30
                    && drawSd > 0
                    && seen < (paretoK > 0.7 && estimate.draws() >= 1000 ? 0.7 : 0.5)) {
                report.warn(Warning.of(
                        paretoK > DOUBTFUL_K ? Warning.Code.HEAVY_TAIL : Warning.Code.FEW_HITS,
                        "The draws show " + (seen < 1e-4 ? "under 0.01%" : "only " + Text.percent(seen))
                                + " of the true spread, which comes from values too rare to have turned up. The error bar is too small. "
                                + advice,
                        cures));
            } else {
                report.checked("By quadrature the variance is finite, and the draws show about that much.");
            }
        } else if (paretoK > DOUBTFUL_K) {
            report.warn(Warning.of(
                    Warning.Code.HEAVY_TAIL,
                    "The largest averaged values thin out so slowly (" + k
                            + ", above 0.5) that their variance may be infinite." + effect + advice,
                    cures));
        } else if (!Double.isNaN(paretoK)) {
            report.checked("The extreme values look to have a finite variance (" + k + ").");
        }
    }

    private void checkHits(Report report, Warning.Mend[] cures) {
        OptionalInt handful = tails.handful();
        if (estimate.draws() > 1 && sawNothing()) {
            String seen = estimate.value() == 0 || Double.isNaN(estimate.value())
                    ? "No draw hit anything"
                    : "The draws showed no variation";
            report.warn(Warning.of(
                    Warning.Code.FEW_HITS,
                    seen + ", so there is no error bar. Anything that happens less often than about 3 times in "
                            + Text.count(estimate.draws()) + " could have been missed. " + advice,
                    cures));
        } else if (handful.isPresent() && !report.warns(Warning.Code.HEAVY_TAIL)) {
            report.warn(Warning.of(
                    Warning.Code.FEW_HITS,
                    (handful.getAsInt() < estimate.draws()
                                    ? "Only about " + handful.getAsInt() + " of the " + Text.count(estimate.draws())
                                            + " draws decide the error bar, too few for it to hold."
                                    : "There are too few draws for an error bar to hold.")
                            + " Another seed could give a very different answer. "
                            + advice,
                    cures));
        } else if (!report.hasWarnings()) {
            report.checked("No handful of draws dominates the estimate.");
        }
    }
}
