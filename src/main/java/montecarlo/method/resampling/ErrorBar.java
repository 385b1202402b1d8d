package montecarlo.method.resampling;

import montecarlo.base.Budget;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.univariate.Comparison;
import montecarlo.method.univariate.Problem;
import montecarlo.numeric.Integral;

/**
 * The standard error of the picks' mean. A run that has met too few of its heavy weights is off, and looks precise for
 * the same reason, so what the picks show is raised to what quadrature predicts.
 *
 * @param seen with the standard error that the picks show
 * @param weighting as {@link SquaredWeights#varianceAbout} gives it
 */
record ErrorBar(Comparison seen, Integral weighting, long n) {
    static ErrorBar of(Comparison seen, Problem problem, long n, Budget budget) {
        return new ErrorBar(
                seen,
                seen.hasVariance()
                        ? new SquaredWeights(problem, budget).varianceAbout(seen.exactMean())
                        : Integral.UNKNOWN,
                n);
    }

    Comparison widened() {
        if (!weighting.isTrusted() || isTooWide()) {
            return seen;
        }
        double predicted = Math.hypot(sd() / Math.sqrt((double) seen.sample().count()), ofWeighting());
        return new Comparison(seen.sample(), Math.max(seen.se(), predicted), seen.claimed(), seen.exactMean());
    }

    /** Comes last, since any other warning names the cause better. */
    void check(Report report, Problem problem, Budget budget) {
        if (!report.hasWarnings() && (weighting.diverges() || isTooWide())) {
            report.warn(Warning.of(
                    Warning.Code.HEAVY_TAIL,
                    "The heaviest weights fall on values far from the mean, so the picks' mean has "
                            + (weighting.diverges() ? "no finite variance" : "far more variance than this run shows")
                            + " and its standard error is not to be trusted. Use a proposal with heavier tails.",
                    problem.betterProposal(budget)));
        }
    }

    /** An error bar wider than the picks themselves would say nothing. */
    private boolean isTooWide() {
        return weighting.isTrusted() && sd() > 0 && ofWeighting() > sd();
    }

    private double ofWeighting() {
        return Math.exp((weighting.log() - Math.log((double) n)) / 2);
    }

    private double sd() {
        return seen.sample().moments().sd();
    }
}
