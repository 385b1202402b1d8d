package montecarlo.method.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.verdict.SampleChecks;
import montecarlo.summary.Estimate;
import montecarlo.summary.FitTest;

/** Says whether a simulation's means can be trusted, and whether its last variable follows the claim. */
final class Verdict {
    private final Problem problem;
    private final Report report;
    private final Set<String> ingredients;
    private final Set<String> fixed;
    private final List<String> withheld = new ArrayList<>();
    private final List<Variable> comparable = new ArrayList<>();

    Verdict(Problem problem, Report report) {
        this.problem = problem;
        this.report = report;
        this.ingredients = problem.ingredients();
        this.fixed = new HashSet<>(problem.constants());
        fixed.addAll(problem.conditioned());
    }

    /** Reports a variable's summary, and returns whether its error bar is free of tail trouble. */
    boolean summarise(Variable variable) {
        String name = variable.name();
        report.quantity(name, variable.sample());
        report.quantity(name, "reference", variable.reference());
        // Where a mean is not what was asked for, a doubtful one is left out rather than warned of.
        boolean asked = problem.claim().isEmpty() && !ingredients.contains(name);
        Optional<Warning> trouble = variable.tailTrouble();
        if (trouble.isPresent() && !asked) {
            List.of("mean", "sd", "se").forEach(statistic -> report.quantity(name, statistic, Double.NaN));
            withheld.add(name);
        } else if (asked && !(variable.isConstant() && fixed.contains(name))) {
            trouble.or(variable::rarity).ifPresentOrElse(report::warn, () -> comparable.add(variable));
        }
        return trouble.isEmpty();
    }

    /** Call it once every variable has been summarised. */
    void conclude(Variable headline) {
        if (!withheld.isEmpty()) {
            report.unchecked("No mean or standard deviation is given for "
                    + (withheld.size() > 4
                            ? withheld.get(0) + " and " + (withheld.size() - 1) + " more"
                            : Text.list(withheld))
                    + ": the tails are too heavy for them. Medians and quantiles are sound.");
        }
        if (headline.sample().count() < 100) {
            report.unchecked("With under 100 draws, a heavy tail can hide and the intervals are rough.");
        } else if (withheld.isEmpty()
                && !report.warns(Warning.Code.HEAVY_TAIL)
                && !report.warns(Warning.Code.DIVERGENT)) {
            report.checked("No variable shows a tail heavy enough to spoil its standard error.");
        }
        List<Variable> referenced = comparable.stream()
                .filter(variable -> Double.isFinite(variable.reference()))
                .toList();
        for (Variable variable : referenced) {
            SampleChecks.agreement(
                    report,
                    "The mean of " + variable.name(),
                    Estimate.ofMean(variable.sample().moments()),
                    variable.reference(),
                    1e-6 * Math.abs(variable.reference()),
                    referenced.size(),
                    "The draws have missed something rare and large. Take more of them, or use importance sampling.",
                    SampleChecks.moreDraws(variable.sample().count(), 100));
        }
        if (comparable.contains(headline) && Double.isNaN(headline.reference())) {
            report.unchecked("There is no independent answer for the mean of " + headline.name()
                    + ", so an event too rare to have been drawn would go unseen.");
        }
    }

    /** Tests the last variable against the claim, and returns the p-value. */
    double test(Variable last, Distribution claimed) {
        double slack = 1e-9 * Math.max(Math.abs(last.least()), Math.abs(last.most()));
        boolean below = last.least() < claimed.lower() - slack;
        boolean impossible = below || last.most() > claimed.upper() + slack;
        double p = impossible ? 0 : FitTest.pValue(last.sample().cells(), x -> claimed.cdf(claimed.snap(x)));
        SampleChecks.fit(
                report,
                p,
                "the claimed distribution",
                impossible
                        ? last.name() + " reached " + Text.number(below ? last.least() : last.most())
                                + ", which that distribution never does. Check the model and the claim."
                        : "The Q–Q plot shows where they differ. Check the parameters as they were read; an "
                                + "approximate claim fails too, given enough draws.");
        return p;
    }
}
