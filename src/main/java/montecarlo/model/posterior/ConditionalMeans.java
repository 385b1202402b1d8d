package montecarlo.model.posterior;

import java.util.Optional;
import montecarlo.distribution.Family;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.model.Statement;

/** The mean of a derived or predictive variable, given those that it depends on. */
final class ConditionalMeans {
    private ConditionalMeans() {}

    static Optional<Expr> of(Statement step) {
        if (!(step instanceof Statement.Draw draw)) {
            return Optional.of(step.formulas().get(0));
        }
        if (!(draw.law().recipe() instanceof Family family)) {
            return Optional.empty();
        }
        Expr a = draw.law().parameters().get(0);
        Expr b = draw.law().parameters().get(family.arity() - 1);
        Expr half = Expr.of(0.5);
        return Optional.ofNullable(
                switch (family) {
                    case NORMAL, LAPLACE, LOGISTIC, POISSON, BERNOULLI, CHISQ -> a;
                    case UNIFORM, DISCRETEUNIFORM -> a.plus(b).times(half);
                    case EXPONENTIAL -> Expr.ONE.over(a);
                    case GAMMA -> a.over(b);
                    case BETA -> a.over(a.plus(b));
                    case BINOMIAL -> a.times(b);
                    case GEOMETRIC -> Expr.ONE.minus(a).over(a);
                    case NEGBINOMIAL -> a.times(Expr.ONE.minus(b)).over(b);
                    case LOGNORMAL -> Op.EXP.of(a.plus(b.times(b).times(half)));
                    case WEIBULL -> b.times(Op.GAMMA.of(Expr.ONE.plus(Expr.ONE.over(a))));
                    default -> null;
                });
    }
}
