package montecarlo.formula;

import java.util.List;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.distribution.Recipe;

/** Log densities as plain arithmetic, which evaluates over blocks with no call or allocation per draw. */
final class ClosedForms {
    private static final Expr TWO = Expr.of(2);
    private static final Expr HALF = Expr.of(0.5);
    private static final Expr UNDEFINED = Expr.of(Double.NaN);

    private ClosedForms() {}

    static Expr of(Expr.Chance chance) {
        if (chance.lookup() != Lookup.DENSITY && chance.lookup() != Lookup.LOG_DENSITY) {
            return chance;
        }
        Expr log = logDensity(chance.law(), chance.at());
        return log instanceof Expr.Chance same && same.law().equals(chance.law())
                ? chance
                : chance.lookup() == Lookup.DENSITY ? Op.EXP.of(log) : log;
    }

    private static Expr logDensity(Law law, Expr x) {
        List<Expr> p = law.parameters();
        if (law.recipe() instanceof Recipe.Moved && law.kind() == Distribution.Kind.CONTINUOUS) {
            return logDensity(law.parts().get(0), x.minus(p.get(0)).over(p.get(1)))
                    .minus(log(Op.ABS.of(p.get(1))));
        }
        if (!(law.recipe() instanceof Family family)) {
            return law.logDensity(x);
        }
        Expr a = p.get(0);
        Expr b = p.get(p.size() - 1);
        Expr z = x.minus(a).over(b);
        Expr nonNegative = Op.LESS_OR_EQUAL.of(Expr.ZERO, x);
        Expr isCount = Op.AND.of(nonNegative, Op.EQUAL.of(x, Op.FLOOR.of(x)));
        return switch (family) {
            case UNIFORM -> given(Op.LESS.of(a, b), on(between(a, x, b), Op.NEGATE.of(log(b.minus(a)))));
            case NORMAL -> z.times(z).times(Expr.of(-0.5)).minus(log(b).plus(Expr.of(Math.log(2 * Math.PI) / 2)));
            case EXPONENTIAL -> given(positive(a), on(nonNegative, log(a).minus(a.times(x))));
            case CAUCHY -> Op.NEGATE.of(log(Expr.ONE.plus(z.times(z)))).minus(log(b.times(Expr.of(Math.PI))));
            case LAPLACE -> Op.NEGATE.of(Op.ABS.of(z)).minus(log(b.times(TWO)));
            case LOGNORMAL ->
                on(positive(x), logDensity(new Law(Family.NORMAL, p), log(x)).minus(log(x)));
            case PARETO ->
                given(
                        Op.AND.of(positive(a), positive(b)),
                        on(
                                Op.LESS_OR_EQUAL.of(a, x),
                                log(b.over(a)).minus(b.plus(Expr.ONE).times(log(x.over(a))))));
            case T ->
                given(
                        positive(a),
                        Op.NEGATE
                                .of(a.plus(Expr.ONE).times(HALF))
                                .times(Op.LOG1P.of(x.times(x).over(a)))
                                .minus(Op.LBETA.of(HALF, a.times(HALF)).plus(HALF.times(log(a)))));
            case GAMMA ->
                isHuge(a)
                        ? law.logDensity(x)
                        : given(
                                Op.AND.of(positive(a), positive(b)),
                                on(
                                        nonNegative,
                                        weighLog(a.minus(Expr.ONE), x)
                                                .minus(b.times(x))
                                                .plus(a.times(log(b)).minus(Op.LGAMMA.of(a)))));
            case BETA ->
                isHuge(a) || isHuge(b)
                        ? law.logDensity(x)
                        : given(
                                Op.AND.of(positive(a), positive(b)),
                                on(
                                        between(Expr.ZERO, x, Expr.ONE),
                                        weighLog(a.minus(Expr.ONE), x)
                                                .plus(weighLog(b.minus(Expr.ONE), Expr.ONE.minus(x)))
                                                .minus(Op.LBETA.of(a, b))));
            case POISSON ->
                isHuge(a)
                        ? law.logDensity(x)
                        : given(
                                Op.LESS_OR_EQUAL.of(Expr.ZERO, a),
                                on(isCount, weighLog(x, a).minus(a).minus(Op.LGAMMA.of(x.plus(Expr.ONE)))));
            case BERNOULLI ->
                given(
                        between(Expr.ZERO, a, Expr.ONE),
                        on(
                                Op.AND.of(isCount, Op.LESS_OR_EQUAL.of(x, Expr.ONE)),
                                log(Op.IF.of(x, a, Expr.ONE.minus(a)))));
            case BINOMIAL ->
                isHuge(a)
                        ? law.logDensity(x)
                        : given(
                                Op.AND.of(between(Expr.ZERO, b, Expr.ONE), Op.EQUAL.of(a, Op.ABS.of(Op.FLOOR.of(a)))),
                                on(
                                        Op.AND.of(isCount, Op.LESS_OR_EQUAL.of(x, a)),
                                        Op.LCHOOSE
                                                .of(a, x)
                                                .plus(weighLog(x, b))
                                                .plus(weighLog(a.minus(x), Expr.ONE.minus(b)))));
            default -> law.logDensity(x);
        };
    }

    /** The log of a cdf or survival function. A normal's goes on past underflow, by the series for Mills's ratio. */
    static Expr logOfTail(Expr.Chance tail) {
        if (tail.law().recipe() != Family.NORMAL) {
            return log(tail);
        }
        List<Expr> p = tail.law().parameters();
        Expr z = (tail.lookup() == Lookup.CDF
                        ? p.get(0).minus(tail.at())
                        : tail.at().minus(p.get(0)))
                .over(p.get(1));
        Expr series = Expr.ONE;
        for (int odd = 9; odd > 0; odd -= 2) {
            series = Expr.ONE.minus(Expr.of(odd).times(series).over(z.times(z)));
        }
        return Op.IF.of(
                Op.LESS.of(Expr.of(35), z),
                logDensity(Law.of(Family.NORMAL, 0, 1), z).plus(log(series.over(z))),
                log(tail));
    }

    /** Past this size the terms cancel, and the library's expansions keep more digits. */
    private static boolean isHuge(Expr parameter) {
        return parameter instanceof Expr.Num num && num.value() > 1e4;
    }

    private static Expr log(Expr x) {
        return Op.LOG.of(x);
    }

    private static Expr weighLog(Expr weight, Expr x) {
        return Op.WEIGH.of(weight, log(x));
    }

    private static Expr positive(Expr x) {
        return Op.LESS.of(Expr.ZERO, x);
    }

    private static Expr between(Expr low, Expr x, Expr high) {
        return Op.AND.of(Op.LESS_OR_EQUAL.of(low, x), Op.LESS_OR_EQUAL.of(x, high));
    }

    private static Expr on(Expr support, Expr logDensity) {
        return Op.IF.of(support, logDensity, Expr.MINUS_INFINITY);
    }

    private static Expr given(Expr validParameters, Expr logDensity) {
        return Op.IF.of(validParameters, logDensity, UNDEFINED);
    }
}
