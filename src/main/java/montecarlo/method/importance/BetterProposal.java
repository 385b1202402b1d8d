package montecarlo.method.importance;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import montecarlo.analysis.Cumulative;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.method.Warning;
import montecarlo.numeric.Quadrature;

/** Looks for a proposal that sits on the ideal one, and offers it only if quadrature says that its variance is small. */
final class BetterProposal {
    private BetterProposal() {}

    static List<Warning.Mend> of(ImportanceProblem problem, Budget budget) {
        Target target = problem.target();
        if (!problem.answer().isTrusted() || target.isDiscrete()) {
            return List.of();
        }
        Expr ideal = problem.normalised() ? target.formula() : problem.integrand();
        Quadrature quadrature = Integrals.quadrature(ideal, Target.NAME, target.range(), budget);
        if (!Cumulative.hasMass(quadrature)) {
            return List.of();
        }
        Cumulative mass = new Cumulative(ideal, Target.NAME, quadrature, budget);
        double middle = mass.quantile(0.5);
        double spread = (mass.quantile(0.85) - mass.quantile(0.15)) / 2;
        if (!(spread > 1e-12 * Math.abs(middle) && Double.isFinite(spread))) {
            return List.of();
        }
        String centre = Text.toError(middle, spread);
        String scale = Text.number(spread, 2);
        Stream<String> candidates = Stream.of(
                (Double.parseDouble(centre) == 0 ? "" : centre + " + ") + scale + " * t(3)",
                "cauchy(" + centre + ", " + scale + ")");
        return candidates
                .filter(text -> problem.variance(Formulas.parseLaw(text), Interval.LINE, budget)
                        .isTrusted())
                .limit(1)
                .map(text -> new Warning.Mend("Draw from " + text, Map.of("proposal", text)))
                .toList();
    }
}
