package montecarlo.method.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.method.Report;
import montecarlo.method.verdict.SampleChecks;
import montecarlo.summary.FitTest;

/** Says whether a simulation's means can be trusted, and whether its last variable follows the claim. */
record Verdict(Problem problem, Report report) {
    /** Reports each variable's summary, and judges the means that were asked for. */
    void summarise(List<Variable> variables, Variable headline) {
        Set<String> ingredients = problem.ingredients();
        Set<String> fixed = problem.constants();
        Set<String> conditioned = problem.conditioned();
        List<String> withheld = new ArrayList<>();
        for (Variable variable : variables) {
            String name = variable.name();
            report.quantity(name, variable.sample());
            report.quantity(name, "reference", variable.reference());
            // Where a mean is not what was asked for, a doubtful one is left out rather than warned of.
            if (variable.hasHeavyTail()
                    && (problem.claim().isPresent() || (ingredients.contains(name) && !name.equals(headline.name())))) {
                List.of("mean", "sd", "se").forEach(statistic -> report.quantity(name, statistic, Double.NaN));
                withheld.add(name);
            }
        }
        if (problem.claim().isEmpty()) {
            Stream.concat(
                            Stream.of(headline),
                            variables.stream().filter(variable -> !ingredients.contains(variable.name())))
                    .filter(variable -> !fixed.contains(variable.name()))
                    .filter(variable -> !(variable.isConstant() && conditioned.contains(variable.name())))
                    .forEach(variable -> variable.doubts().forEach(report::warn));
            tellOfReference(headline);
        }
        tellOfTails(variables, withheld);
    }

    private void tellOfReference(Variable headline) {
        if (Double.isNaN(headline.reference()) && !headline.hasNoMean()) {
            report.unchecked("There is no independent answer for the mean of " + headline.name()
                    + ", so an event too rare to have been drawn would go unseen.");
        } else if (headline.doubts().isEmpty()) {
            report.checked("The mean of " + headline.name() + " agrees with its exact value, found by quadrature.");
        }
    }

    private void tellOfTails(List<Variable> variables, List<String> withheld) {
        if (!withheld.isEmpty()) {
            report.unchecked("No mean or standard deviation is given for "
                    + (withheld.size() > 4
                            ? withheld.get(0) + " and " + (withheld.size() - 1) + " more"
                            : Text.list(withheld))
                    + ": the tails are too heavy for them. Medians and quantiles are sound.");
        }
        if (variables.get(0).sample().count() < 100) {
            report.unchecked("With under 100 draws, a heavy tail can hide and the intervals are rough.");
        } else if (variables.stream().noneMatch(Variable::hasHeavyTail)) {
            report.checked("No variable shows a tail heavy enough to spoil its standard error.");
        }
    }

    /** Tests the last variable against the claim, and returns the p-value. */
    double test(Variable last, Distribution claimed) {
        double slack = 1e-9 * Math.max(Math.abs(last.least()), Math.abs(last.most()));
        boolean below = last.least() < claimed.lower() - slack;
        boolean impossible = below || last.most() > claimed.upper() + slack;
        double p = impossible ? 0 : FitTest.pValue(last.sample().cells(), claimed::cdf);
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
