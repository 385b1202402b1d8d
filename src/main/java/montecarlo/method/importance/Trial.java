package montecarlo.method.importance;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Reach;
import montecarlo.base.Budget;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Law;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.verdict.MeanChecks;
import montecarlo.method.verdict.Tails;
import montecarlo.method.verdict.Theory;
import montecarlo.method.verdict.WeightChecks;
import montecarlo.numeric.Integral;
import montecarlo.sampling.Averaging;

/** One proposal's run, and the verdict on it. */
final class Trial {
    /** No run of any allowed length draws from farther out in a proposal's tail than this. */
    private static final double FARTHEST = 1e-13;

    private final ImportanceProblem problem;
    private final Law proposal;
    private final Budget budget;
    private final long n;
    private final Averaging.Outcome outcome;
    private final Reach reach;
    private final MeanChecks checks;
    private boolean divergesOutOfReach;

    /** @param mends asked for only if something looks wrong */
    Trial(
            ImportanceProblem problem,
            Law proposal,
            Averaging.Outcome outcome,
            Budget budget,
            Supplier<List<Warning.Mend>> mends) {
        this.problem = problem;
        this.proposal = proposal;
        this.budget = budget;
        this.outcome = outcome;
        this.n = outcome.estimate().draws();
        this.reach = Reach.of(
                problem.target(),
                problem.normalised() ? problem.target().formula() : problem.integrand(),
                proposal,
                budget);

        Tails tails = new Tails(outcome.moments().first(), outcome.values());
        double k = DoubleStream.of(
                        tails.paretoK(),
                        problem.normalised()
                                ? new Tails(outcome.moments().second(), outcome.companions()).paretoK()
                                : Double.NaN)
                .filter(each -> !Double.isNaN(each))
                .max()
                .orElse(Double.NaN);
        double drawSd = outcome.estimate().se() * Math.sqrt((double) n);
        Theory theory = new Theory(
                problem.answer(), variance(drawSd, k), problem.target().variable());
        Function<List<Warning.Mend>, MeanChecks> with = cures -> new MeanChecks(
                outcome.estimate(),
                drawSd,
                tails,
                k,
                theory,
                "Use a proposal that is centred where |h|·f is large, and whose tails are at least as heavy.",
                cures);
        this.checks = Report.warningsOf(report -> judge(report, with.apply(List.of())))
                        .isEmpty()
                ? with.apply(List.of())
                : with.apply(mends.get());
    }

    /** A variance that is infinite only through draws that can never happen does no harm. */
    private Integral variance(double drawSd, double paretoK) {
        Integral whole = reach.missed() > 0 ? Integral.UNKNOWN : problem.variance(proposal, Interval.LINE, budget);
        if (!whole.diverges() || paretoK > 0.5) {
            return whole;
        }
        Distribution drawn = proposal.distribution();
        Integral reachable = problem.variance(
                proposal, new Interval(drawn.quantile(FARTHEST), drawn.upperQuantile(FARTHEST)), budget);
        divergesOutOfReach = Math.abs(reachable.log() / 2 - Math.log(drawSd)) < 0.05;
        return divergesOutOfReach ? reachable : whole;
    }

    MeanChecks checks() {
        return checks;
    }

    Averaging.Outcome outcome() {
        return outcome;
    }

    double effectiveSize() {
        return outcome.moments().second().mean() > 0
                ? outcome.moments().second().effectiveSize()
                : 0;
    }

    void judge(Report report) {
        judge(report, checks);
    }

    private void judge(Report report, MeanChecks mean) {
        Warning.Mend[] mends = mean.mends().toArray(Warning.Mend[]::new);
        WeightChecks.support(report, reach, problem.target().variable(), mends);
        if (divergesOutOfReach) {
            report.unchecked(
                    "Strictly the variance is infinite, but only through draws rarer than 1 in 10^13. The checks leave those out.");
        }
        mean.judge(report, n);
        // Unless it is divided by, an uneven weight is no fault: h may be small just where the weight is large.
        boolean weightsDecide = problem.normalised() || problem.h().variables().isEmpty();
        if (weightsDecide && !problem.answer().diverges() && effectiveSize() < 0.3 * n) {
            WeightChecks.effectiveSize(report, effectiveSize(), n, mends);
        }
    }
}
