package montecarlo.model.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.distribution.Recipe;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Lookup;
import montecarlo.formula.Op;
import montecarlo.formula.Trees;

/** The log of the chance of one observation, exact or censored, written so that it neither underflows nor builds a distribution for each row. */
final class LogChances {
    private static final Expr TINY = Expr.of(1e-290);
    private static final Expr UNDEFINED = Expr.of(Double.NaN);
    private static final int FEW_COUNTS = 5;

    private LogChances() {}

    static Expr at(Law law, Expr x) {
        List<Expr> p = law.parameters();
        if (law.recipe() == Family.WEIBULL) {
            Expr logRatio = log(x).minus(log(p.get(1)));
            return Op.IF.of(
                    Op.LESS_OR_EQUAL.of(Expr.ZERO, x),
                    log(p.get(0))
                            .minus(log(p.get(1)))
                            .plus(Op.WEIGH.of(p.get(0).minus(Expr.ONE), logRatio))
                            .plus(above(law, x)),
                    Expr.MINUS_INFINITY);
        }
        if (law.recipe() instanceof Recipe.Cut && law.kind() == Distribution.Kind.CONTINUOUS) {
            Law base = law.parts().get(0);
            Expr share =
                    p.get(1).is(Double.POSITIVE_INFINITY) ? above(base, p.get(0)) : between(base, p.get(0), p.get(1));
            return Op.IF.of(
                    Op.AND.of(Op.LESS_OR_EQUAL.of(p.get(0), x), Op.LESS_OR_EQUAL.of(x, p.get(1))),
                    at(base, x).minus(share),
                    Expr.MINUS_INFINITY);
        }
        return law.recipe() instanceof Recipe.Mixed ? mixture(law, x) : law.logDensity(x);
    }

    /** At an atom, the continuous parts count for nothing. */
    private static Expr mixture(Law law, Expr x) {
        Map<Boolean, List<Expr>> terms = Map.of(true, new ArrayList<>(), false, new ArrayList<>());
        for (int i = 0; i < law.parts().size(); i++) {
            Law part = law.parts().get(i);
            if (part.kind() == Distribution.Kind.MIXED) {
                throw Refusal.of("Write this as one mixture, each of whose parts is either discrete or continuous.");
            }
            Objects.requireNonNull(terms.get(part.kind() == Distribution.Kind.DISCRETE))
                    .add(log(law.weights().get(i)).plus(at(part, x)));
        }
        List<Expr> sums = Stream.of(true, false)
                .map(terms::get)
                .filter(some -> !some.isEmpty())
                .map(some -> Trees.join(Op.LOG_ADD, some))
                .toList();
        Expr total = sums.size() == 1
                ? sums.get(0)
                : Op.IF.of(Op.LESS.of(Expr.MINUS_INFINITY, sums.get(0)), sums.get(0), sums.get(1));
        return Op.IF.of(
                Op.LESS.of(Op.ABS.of(Trees.join(Op.ADD, law.weights()).minus(Expr.ONE)), Expr.of(1e-6)),
                total,
                UNDEFINED);
    }

    /** Of a value that is at most x. A few counts are quicker to add up than a cdf is to compute. */
    static Expr upTo(Law law, Expr x) {
        if (x instanceof Expr.Num count
                && count.value() >= 0
                && count.value() < FEW_COUNTS
                && Supports.isWhole(law)
                && Supports.hull(law).lower() >= 0) {
            return Trees.join(
                    Op.LOG_ADD,
                    IntStream.rangeClosed(0, (int) count.value())
                            .mapToObj(k -> at(law, Expr.of(k)))
                            .toList());
        }
        return logOr(law.lookUp(Lookup.CDF, x), farTail(law, x, -1));
    }

    /** Of a value above x. */
    static Expr above(Law law, Expr x) {
        List<Expr> p = law.parameters();
        if (law.recipe() != Family.EXPONENTIAL && law.recipe() != Family.WEIBULL) {
            return logOr(law.lookUp(Lookup.SURVIVAL, x), farTail(law, x, 1));
        }
        Expr time = Op.MAX.of(x, Expr.ZERO);
        Expr hazard = p.size() == 1
                ? p.get(0).times(time)
                : Op.EXP.of(p.get(0).times(log(time).minus(log(p.get(1)))));
        return Op.IF.of(Op.LESS.of(Expr.ZERO, Trees.join(Op.MIN, p)), Op.NEGATE.of(hazard), UNDEFINED);
    }

    /** Of a value above one end and at most the other, from whichever tail keeps more digits. */
    static Expr between(Law law, Expr lower, Expr upper) {
        Expr below = law.lookUp(Lookup.CDF, upper);
        return Op.IF.of(
                Op.LESS.of(below, Expr.of(0.5)),
                logOr(below.minus(law.lookUp(Lookup.CDF, lower)), farTail(law, upper, -1)),
                logOr(
                        law.lookUp(Lookup.SURVIVAL, lower).minus(law.lookUp(Lookup.SURVIVAL, upper)),
                        farTail(law, lower, 1)));
    }

    private static Expr logOr(Expr chance, Expr ifTiny) {
        return Op.IF.of(Op.LESS.of(TINY, chance), log(chance), ifTiny);
    }

    /** Where a tail's probability underflows, its density falls almost exponentially, and the rate of that fall gives the area. */
    private static Expr farTail(Law law, Expr end, int direction) {
        boolean whole = Supports.isWhole(law);
        Expr first = whole && direction > 0 ? end.plus(Expr.ONE) : end;
        Expr step = whole ? Expr.ONE : Op.ABS.of(end).times(Expr.of(1e-7)).plus(Expr.of(1e-10));
        Expr height = at(law, first);
        Expr fall = height.minus(at(law, first.plus(step.times(Expr.of(direction)))));
        Expr area = height.minus(log(whole ? Op.NEGATE.of(Op.EXPM1.of(Op.NEGATE.of(fall))) : fall.over(step)));
        return Op.IF.of(
                Op.LESS.of(Expr.MINUS_INFINITY, height),
                Op.IF.of(Op.LESS.of(Expr.ZERO, fall), area, Expr.MINUS_INFINITY),
                Expr.MINUS_INFINITY);
    }

    private static Expr log(Expr x) {
        return Op.LOG.of(x);
    }
}
