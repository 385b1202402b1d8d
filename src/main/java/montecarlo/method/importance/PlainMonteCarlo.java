package montecarlo.method.importance;

import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;
import montecarlo.sampling.Proposals;

/**
 * What importance sampling is measured against: the draws that one would make without it.
 *
 * @param source in words, such as "the target"
 */
record PlainMonteCarlo(Law law, String source) {
    /** A named target is drawn from as it is, and so is a formula that serves as a density. Any other is just an integrand. */
    static PlainMonteCarlo of(ImportanceProblem problem, String typedTarget, Budget budget) {
        Target target = problem.target();
        if (target.law().isPresent()) {
            return new PlainMonteCarlo(target.law().get(), "the target");
        }
        boolean isDensity = problem.normalised()
                || Math.abs(problem.mass().log()) < 1e-3
                        && !problem.h().variables().isEmpty();
        if (isDensity && problem.mass().isTrusted()) {
            try {
                return new PlainMonteCarlo(Proposals.read(typedTarget, target, budget), "the target");
            } catch (Refusal cannotBeInverted) {
                return evenly(target.range());
            }
        }
        return evenly(target.range());
    }

    /** As the integration page does. */
    private static PlainMonteCarlo evenly(Interval range) {
        String lower = Text.exact(range.lower());
        String upper = Text.exact(range.upper());
        if (Double.isFinite(range.width())) {
            return new PlainMonteCarlo(
                    Formulas.parseLaw("uniform(" + lower + ", " + upper + ")"), "a uniform on the range");
        }
        String law = Math.abs(range.lower()) < 1e300
                ? "(" + lower + " - 1) + pareto(1, 1)"
                : Math.abs(range.upper()) < 1e300
                        ? "(" + upper + " + 1) - pareto(1, 1)"
                        : "mixture(0.5, pareto(1, 1) - 1, 0.5, 1 - pareto(1, 1))";
        return new PlainMonteCarlo(Formulas.parseLaw(law), "u/(1 − u) with u uniform");
    }
}
