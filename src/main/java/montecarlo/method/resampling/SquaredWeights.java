package montecarlo.method.resampling;

import montecarlo.analysis.Integrals;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.formula.Expr;
import montecarlo.formula.Logs;
import montecarlo.formula.Op;
import montecarlo.method.univariate.Problem;
import montecarlo.numeric.Integral;

/** Integrals of f²/g, which say without sampling how much noise the weights bring. */
record SquaredWeights(Problem problem, Budget budget) {
    /** The mean of the squared weight. */
    Integral mean() {
        return times(Expr.ONE);
    }

    /** n times the variance of the weighted mean of n draws, as n grows. */
    Integral varianceAbout(double exactMean) {
        if (!Double.isFinite(exactMean)) {
            return Integral.UNKNOWN;
        }
        Expr deviation = Target.X.minus(Expr.of(exactMean));
        Integral mass = problem.reference().mass();
        Integral spread = times(Op.POWER.of(deviation, Expr.of(2)));
        return spread.isTrusted() ? spread.over(mass).over(mass) : spread;
    }

    private Integral times(Expr factor) {
        Target target = problem.target();
        Expr logProposal = problem.proposal().logDensity(Target.X);
        Expr logSquared = Expr.of(2).times(Logs.of(target.formula()).log()).minus(logProposal);
        Expr squared =
                Op.IF.of(Op.LESS.of(Expr.MINUS_INFINITY, logProposal), factor.times(Op.EXP.of(logSquared)), Expr.ZERO);
        return target.isDiscrete()
                ? target.total(squared, budget)
                : Integrals.over(squared, Target.NAME, problem.shared(), budget);
    }
}
