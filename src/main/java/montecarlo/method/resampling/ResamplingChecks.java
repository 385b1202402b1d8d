package montecarlo.method.resampling;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Supremum;
import montecarlo.analysis.inversion.TypedDensity;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.Warning.Code;
import montecarlo.method.Warning.Mend;
import montecarlo.method.univariate.Problem;
import montecarlo.method.verdict.SampleChecks;
import montecarlo.method.verdict.WeightChecks;
import montecarlo.numeric.Integral;
import montecarlo.summary.Sample;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The verdict on a resample. */
record ResamplingChecks(Problem problem, Outcome outcome, Report report, Budget budget) {
    private static final double LEAST_ESS = 50;
    private static final int MOST_COPIES = 5;
    private static final int LEAST_TO_TEST = 200;
    private static final int DECILES = 9;

    void check(Sample sample) {
        Integral mass = problem.reference().mass();
        if (mass.diverges()) {
            report.warn(Warning.of(
                    Code.DIVERGENT,
                    TypedDensity.infiniteMass(problem.target(), mass)
                            + " The resample follows no distribution, and will drift as the draws grow."));
            return;
        }
        problem.checkSupport(report, budget, UnaryOperator.identity());
        Integral squares = new SquaredWeights(problem, budget).mean();
        tail(squares);
        // A run that has yet to meet its heavy weights looks better than it is, and the integrals show that.
        double expected = outcome.weights().count() * Math.exp(2 * mass.log() - squares.log());
        double seen = outcome.weights().effectiveSize();
        effectiveSize(seen, expected, sample.count());
        double p = problem.reference()
                .normalised()
                .map(exact -> fit(sample, exact, expected < seen ? Math.max(1, expected) : seen))
                .orElse(Double.NaN);
        if (Double.isNaN(p)) {
            report.figure("fitP", p);
            report.unchecked("The resample was not tested against the target: that takes " + LEAST_TO_TEST
                    + " picks, weights worth " + Text.number(LEAST_ESS) + " draws and a known cdf.");
        } else {
            SampleChecks.fit(
                    report, p, "the target", "Use a proposal that covers the target better, or weigh more draws.");
        }
    }

    private void tail(Integral squares) {
        double k = outcome.weights().paretoK();
        String effect =
                " Rare, huge weights decide the result: a typical run has too few draws there, and its effective sample size flatters it. Use a proposal with more weight there.";
        if (squares.diverges()) {
            report.warn(Warning.of(
                    Code.HEAVY_TAIL,
                    "The weights have no finite variance, because target ÷ proposal grows too fast "
                            + problem.place(squares.where()) + "." + effect,
                    problem.betterProposal(budget)));
            return;
        }
        if (squares.isTrusted()) {
            report.checked("The weights have a finite variance, found without sampling.");
            return;
        }
        Supremum highest = problem.highestRatio(budget);
        if (!highest.isUnbounded()) {
            report.checked("Target ÷ proposal is bounded, so the weights have a finite variance.");
        } else if (k > 0.5 || Double.isNaN(k)) {
            report.warn(Warning.of(
                    Code.HEAVY_TAIL,
                    "Target ÷ proposal grows without bound " + problem.place(highest.where())
                            + (Double.isNaN(k) ? "" : ", and the Pareto k of " + Text.number(k, 2) + " is above 0.5")
                            + ", so the weights may have no finite variance." + effect,
                    problem.betterProposal(budget)));
        } else {
            report.unchecked(
                    "The weights are unbounded, and their variance could not be worked out. The largest of them look tame (Pareto k = "
                            + Text.number(k, 2) + ").");
        }
    }

    private void effectiveSize(double seen, double expected, long size) {
        double ess = expected < LEAST_ESS ? Math.max(1, Math.min(seen, expected)) : seen;
        long n = outcome.weights().count();
        Mend[] more = SampleChecks.moreDraws(n, Math.max(10 * LEAST_ESS, (double) size) / ess);
        boolean wasteful = ess < LEAST_ESS && ess < n / 10.0;
        Mend[] mends = wasteful
                ? Stream.concat(Stream.of(problem.betterProposal(budget)), Stream.of(more))
                        .toArray(Mend[]::new)
                : more;
        if (ess < LEAST_ESS && seen >= LEAST_ESS) {
            report.warn(Warning.of(
                    Code.LOW_ESS,
                    "The weights look even, but only because the draws have missed a part of the target that the proposal seldom visits. Worked out without sampling, "
                            + "the effective sample size is under " + Text.number(LEAST_ESS)
                            + ", so the resample may leave that part out. Widen the proposal, or move it.",
                    mends));
        } else if (ess >= LEAST_ESS && size > MOST_COPIES * ess) {
            report.warn(Warning.of(
                    Code.LOW_ESS,
                    "The " + Text.count(size) + " picks come from weights worth only about "
                            + Text.count(Math.round(ess))
                            + " independent draws, so most are copies and the resample is far less precise than its size suggests. Weigh more draws, or resample fewer.",
                    mends));
        } else {
            WeightChecks.effectiveSize(report, seen, n, mends);
        }
    }

    /**
     * Compares the share of picks up to each decile with the exact one, by Bonferroni's rule. Picks are not independent,
     * so each variance adds the most that the weighting could give, and the p-value errs on the high side.
     */
    private static double fit(Sample sample, Distribution exact, double ess) {
        if (sample.count() < LEAST_TO_TEST || ess < LEAST_ESS) {
            return Double.NaN;
        }
        double worst = IntStream.rangeClosed(1, DECILES)
                .mapToDouble(decile -> {
                    double x = exact.quantile(decile / 10.0);
                    double share = Math.min(0.9, exact.cdf(x));
                    double variance =
                            share * (1 - share) / sample.count() + Math.pow(Math.max(share, 1 - share), 2) / ess;
                    return Math.abs(sample.cdf(x) - exact.cdf(x)) / Math.sqrt(variance);
                })
                .max()
                .orElseThrow();
        return Math.min(1, 2 * DECILES * NormalDistribution.of(0, 1).survivalProbability(worst));
    }
}
