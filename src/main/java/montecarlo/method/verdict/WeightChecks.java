package montecarlo.method.verdict;

import montecarlo.analysis.Reach;
import montecarlo.base.Text;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.Warning.Code;

/** Checks of importance weights, for every page that weighs draws from a proposal. */
public final class WeightChecks {
    /** Below this, an error bar from normalised weights is itself too noisy to trust. */
    private static final double LEAST_ESS = 50;

    private WeightChecks() {}

    public static void effectiveSize(Report report, double ess, long n, Warning.Mend... mends) {
        if (!(ess >= LEAST_ESS)) {
            report.warn(Warning.of(
                    Code.LOW_ESS,
                    "The " + Text.count(n) + " weighted draws are worth only about " + Text.number(ess, 2)
                            + " independent ones, so a few of them decide the result and its error bar. Move the proposal to where the target has its mass, widen it, or take more draws.",
                    mends));
        } else {
            report.checked("The weights are worth about " + Text.count(Math.round(ess)) + " independent draws.");
        }
    }

    /** Warns if the proposal never reaches some of a formula's mass. Returns whether it reaches all. */
    public static boolean support(Report report, Reach reach, String variable, Warning.Mend... mends) {
        if (reach.missed() > 0) {
            String share = Double.isFinite(reach.missed()) ? Text.percent(reach.missed()) : "a part";
            report.warn(Warning.of(
                    Code.SUPPORT_NOT_COVERED,
                    "The proposal never draws near " + variable + " = " + Text.number(reach.where(), 3)
                            + ", and so misses " + share
                            + " of the mass. The result leaves that out, however many draws you take. Use a proposal that is positive wherever the target is.",
                    mends));
        } else if (reach.missed() == 0) {
            report.checked("The proposal can reach all of the target that matters.");
        } else {
            report.unchecked("Whether the proposal reaches all of the target could not be worked out.");
        }
        return !(reach.missed() > 0);
    }
}
