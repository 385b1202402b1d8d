package montecarlo.method.simulation;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import montecarlo.analysis.Axis;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Op;
import montecarlo.formula.Simplifier;
import montecarlo.formula.Trees;
import montecarlo.model.Model;
import montecarlo.numeric.Integral;

/**
 * Means of a model's variables by quadrature, with no draws. Sums and independent products are taken apart until each
 * piece rests on one or two draws; what cannot be, or would take too long, is unknown.
 */
final class ExactMeans {
    /** @param square says only whether the second moment is finite: its value is not that moment */
    record Known(Integral mean, Integral square) {
        static final Known NOTHING = new Known(Integral.UNKNOWN, Integral.UNKNOWN);
    }

    private record Piece(Expr formula, Law law) {}

    /** A pole that draws come near less often than this shows in no run of the greatest length. */
    private static final double OUT_OF_REACH = 1e-10;

    private final Optional<Ancestry> ancestry;
    private final Budget budget;
    private final Map<Piece, Integral> pieces = new HashMap<>();

    /** @param work how much may be spent in all */
    ExactMeans(Model model, double work) {
        this.ancestry = Ancestry.of(model);
        this.budget = new Budget(work, Duration.ofDays(1), fraction -> true);
    }

    Known of(String variable) {
        if (ancestry.isEmpty()) {
            return Known.NOTHING;
        }
        Ancestry model = ancestry.get();
        Expr formula = Simplifier.guarded(model.formula(variable));
        List<Expr> conditions = model.conditionsOn(formula);
        if (conditions.isEmpty()) {
            return new Known(moment(model, formula, 1), moment(model, formula, 2));
        }
        Expr kept = Trees.join(Op.AND, conditions);
        Integral chance = whole(model, Op.IF.of(kept, Expr.ONE, Expr.ZERO));
        return chance.value() > 0
                ? new Known(
                        whole(model, Op.IF.of(kept, formula, Expr.ZERO)).over(chance),
                        whole(model, Op.IF.of(kept, raised(formula, 2), Expr.ZERO)))
                : Known.NOTHING;
    }

    long spent() {
        return budget.spent();
    }

    private Integral moment(Ancestry model, Expr formula, int power) {
        if (model.sources(formula).size() < 2) {
            return whole(model, raised(formula, power));
        }
        if (formula.is(Op.NEGATE)) {
            return signed(moment(model, formula.child(0), power), power);
        }
        if (formula.is(Op.ADD) || formula.is(Op.SUBTRACT)) {
            Integral left = moment(model, formula.child(0), power);
            Integral right = moment(model, formula.child(1), power);
            if ((left.diverges() || right.diverges()) && model.areIndependent(formula.child(0), formula.child(1))) {
                return left.diverges() ? left : right;
            }
            return left.plus(formula.is(Op.ADD) ? right : signed(right, power));
        }
        if ((formula.is(Op.MULTIPLY) || formula.is(Op.DIVIDE))
                && model.areIndependent(formula.child(0), formula.child(1))) {
            Expr factor = formula.is(Op.DIVIDE) ? Expr.ONE.over(formula.child(1)) : formula.child(1);
            if (!formula.child(0).is(1)) {
                return moment(model, formula.child(0), power).times(moment(model, factor, power));
            }
        }
        return whole(model, raised(formula, power));
    }

    private static Integral signed(Integral ofNegated, int power) {
        return power == 1 ? ofNegated.negated() : ofNegated;
    }

    private static Expr raised(Expr formula, int power) {
        return power == 1 ? formula : Op.POWER.of(formula, Expr.of(power));
    }

    private Integral whole(Ancestry model, Expr formula) {
        Set<String> sources = model.sources(formula);
        if (sources.isEmpty()) {
            double value = Simplifier.value(formula);
            return Double.isFinite(value) ? Integral.exactly(value) : Integral.UNKNOWN;
        }
        if (sources.size() > 2) {
            return Integral.UNKNOWN;
        }
        List<Axis.Drawn> axes = model.axes(sources);
        if (axes.stream().anyMatch(axis -> axis.law().kind() == Distribution.Kind.MIXED)) {
            return Integral.UNKNOWN;
        }
        Axis.Drawn first = axes.get(0);
        return axes.size() == 1
                ? pieces.computeIfAbsent(
                        new Piece(formula.substitute(Map.of(first.variable(), Target.X)), first.law()),
                        piece -> ifAffordable(() -> overOne(piece)))
                : ifAffordable(() -> overTwo(formula, first, axes.get(1)));
    }

    /** 1/t has no mean for t ~ normal(2, 0.01), strictly speaking, but no draw will ever come near 0. */
    private Integral overOne(Piece piece) {
        Integral integral = Integrals.over(piece.formula, new Axis.Drawn(Target.NAME, piece.law), budget);
        double pole = integral.where();
        if (!integral.diverges() || !Double.isFinite(pole)) {
            return integral;
        }
        Distribution law = piece.law.distribution();
        double edge = pole + (law.quantile(0.5) - pole) / 20;
        if ((edge > pole ? law.cdf(edge) : law.survival(edge)) > OUT_OF_REACH) {
            return integral;
        }
        Interval reached = edge > pole
                ? new Interval(edge, Double.POSITIVE_INFINITY)
                : new Interval(Double.NEGATIVE_INFINITY, edge);
        return Integrals.over(
                reached.restrict(piece.formula, Target.X), new Axis.Drawn(Target.NAME, piece.law), budget);
    }

    /** In two dimensions there is no telling whether a pole is in reach, so that is left to the draws. */
    private Integral overTwo(Expr formula, Axis outer, Axis inner) {
        Integral integral = Integrals.over(formula, outer, inner, budget);
        return integral.isTrusted() ? integral : Integral.UNKNOWN;
    }

    private Integral ifAffordable(Supplier<Integral> integral) {
        try {
            return budget.affords(0) ? integral.get() : Integral.UNKNOWN;
        } catch (Refusal overAllowance) {
            return Integral.UNKNOWN;
        }
    }
}
