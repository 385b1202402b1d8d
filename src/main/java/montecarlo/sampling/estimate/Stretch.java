package montecarlo.sampling.estimate;

import montecarlo.base.Refusal;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.formula.Simplifier;
import montecarlo.model.Statement;

/**
 * How a uniform number u is carried onto a range. An infinite side is reached by u/(1 − u).
 *
 * @param point where u lands
 * @param weight the slope of that map, as a formula in the point's variable; negative for a reversed range
 */
public record Stretch(Expr point, Expr weight) {
    public static Stretch of(Statement.Range range, Expr u) {
        Expr from = Simplifier.tidy(range.from());
        Expr to = Simplifier.tidy(range.to());
        Expr x = Expr.variable(range.name());
        double direction = infinity(to) - infinity(from);
        if (infinity(from) == 0 && infinity(to) == 0) {
            Expr width = Simplifier.tidy(to.minus(from));
            return new Stretch(sum(from, product(width, u)), width);
        }
        if (direction == 0) {
            throw Refusal.at(range.position(), "Both limits are the same infinity, so there is no range between them.");
        }
        if (Math.abs(direction) == 2) {
            Expr centred = Expr.of(2).times(u).minus(Expr.ONE);
            return new Stretch(
                    centred.over(Expr.ONE.minus(Op.ABS.of(centred))),
                    Expr.of(direction).times(square(Expr.ONE.plus(Op.ABS.of(x)))));
        }
        Expr end = infinity(from) == 0 ? from : to;
        Expr reach = u.over(Expr.ONE.minus(u));
        boolean upwards = infinity(from) + infinity(to) > 0;
        Expr distance = upwards ? sum(x, Simplifier.tidy(Op.NEGATE.of(end))) : end.minus(x);
        return new Stretch(
                upwards ? sum(end, reach) : end.minus(reach),
                product(Expr.of(direction), square(Expr.ONE.plus(distance))));
    }

    /** The sign of an infinite end, and 0 for any other. */
    private static double infinity(Expr end) {
        return end instanceof Expr.Num number && Double.isInfinite(number.value()) ? Math.signum(number.value()) : 0;
    }

    private static Expr sum(Expr first, Expr second) {
        return first.is(0) ? second : second.is(0) ? first : first.plus(second);
    }

    static Expr product(Expr first, Expr second) {
        return first.is(1) ? second : second.is(1) ? first : first.times(second);
    }

    private static Expr square(Expr base) {
        return Op.POWER.of(base, Expr.of(2));
    }
}
