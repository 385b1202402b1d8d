package montecarlo.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rewrites that keep a formula's meaning: constants folded, conditions turned into guards, small powers multiplied out. */
public final class Simplifier {
    private static final int LARGEST_MULTIPLIED_POWER = 32;

    private Simplifier() {}

    /** The value of a formula without variables. */
    public static double value(Expr constant) {
        return constant instanceof Expr.Num num ? num.value() : ((Expr.Num) tidy(constant)).value();
    }

    /** Folds constants and guards. The result is still fit to print. */
    public static Expr tidy(Expr formula) {
        return Trees.rewrite(guarded(formula), Simplifier::fold);
    }

    /** Turns each product with a condition into a branch, so that a false condition hides the other factors. */
    public static Expr guarded(Expr formula) {
        return Trees.rewrite(formula, Simplifier::guard);
    }

    /** The form that is quickest to evaluate. */
    public static Expr lower(Expr formula) {
        Expr withTails = Trees.rewrite(
                formula,
                node -> node.is(Op.LOG)
                                && node.child(0) instanceof Expr.Chance chance
                                && (chance.lookup() == Lookup.CDF || chance.lookup() == Lookup.SURVIVAL)
                        ? ClosedForms.logOfTail(chance)
                        : node);
        Expr explicit = Trees.rewrite(
                tidy(withTails), node -> node instanceof Expr.Chance chance ? ClosedForms.of(chance) : node);
        return Trees.rewrite(explicit, node -> cheapen(fold(node)));
    }

    private static Expr guard(Expr node) {
        boolean product = node.is(Op.MULTIPLY);
        if (!product && !node.is(Op.DIVIDE) && !node.is(Op.NEGATE)) {
            return node;
        }
        List<Expr> conditions = new ArrayList<>();
        List<Expr> rest = new ArrayList<>();
        for (Expr factor : node.children()) {
            boolean mayGuard = product || rest.isEmpty();
            if (mayGuard && factor.isCondition()) {
                conditions.add(factor);
                rest.add(Expr.ONE);
            } else if (mayGuard && factor.is(Op.IF) && factor.child(2).is(0)) {
                conditions.add(factor.child(0));
                rest.add(factor.child(1));
            } else {
                rest.add(factor);
            }
        }
        return conditions.isEmpty()
                ? node
                : Op.IF.of(
                        Trees.join(Op.AND, conditions),
                        identity(new Expr.Apply(((Expr.Apply) node).op(), List.copyOf(rest))),
                        Expr.ZERO);
    }

    private static Expr fold(Expr node) {
        if (node.is(Op.IF) && node.child(0) instanceof Expr.Num test && !Double.isNaN(test.value())) {
            return node.child(test.value() != 0 ? 1 : 2);
        }
        if (node instanceof Expr.Reduce reduce && reduce.array() instanceof Expr.Num) {
            return reduce.array();
        }
        List<Expr> children = node.children();
        if (children.isEmpty() || !children.stream().allMatch(Expr.Num.class::isInstance)) {
            return identity(node);
        }
        double[] values =
                Arrays.copyOf(children.stream().mapToDouble(Simplifier::value).toArray(), Math.max(3, children.size()));
        if (node instanceof Expr.Chance chance) {
            return Expr.of(ChanceCall.at(
                    chance.lookup(), chance.law().recipe(), Arrays.copyOfRange(values, 1, children.size()), values[0]));
        }
        return node instanceof Expr.Apply apply ? Expr.of(apply.op().at(values[0], values[1], values[2])) : node;
    }

    private static Expr identity(Expr node) {
        if (!(node instanceof Expr.Apply apply)) {
            return node;
        }
        Expr a = node.child(0);
        Expr b = node.child(apply.op().arity() - 1);
        return switch (apply.op()) {
            case ADD -> a.is(0) ? b : b.is(0) ? a : b.is(Op.NEGATE) ? a.minus(b.child(0)) : node;
            case SUBTRACT -> b.is(0) ? a : a.is(0) ? Op.NEGATE.of(b) : node;
            case MULTIPLY -> a.is(1) ? b : b.is(1) ? a : node;
            case DIVIDE, POWER -> b.is(1) ? a : node;
            case NEGATE -> a.is(Op.NEGATE) ? a.child(0) : node;
            case WEIGH -> a instanceof Expr.Num && !a.is(0) ? identity(a.times(b)) : node;
            default -> node;
        };
    }

    private static Expr cheapen(Expr node) {
        if (node.is(Op.POWER) && node.child(1) instanceof Expr.Num exponent) {
            double size = Math.abs(exponent.value());
            if (size > 0 && size <= LARGEST_MULTIPLIED_POWER && 2 * size == Math.rint(2 * size)) {
                Expr base = node.child(0);
                Expr whole = size < 1 ? Expr.ONE : multipliedOut(base, (int) size);
                Expr power = size == Math.rint(size) ? whole : identity(whole.times(Op.SQRT.of(base)));
                return exponent.value() > 0 ? power : Expr.ONE.over(power);
            }
        }
        // Dividing by a power of two is exactly a multiplication.
        if (node.is(Op.DIVIDE)
                && node.child(1) instanceof Expr.Num divisor
                && Math.abs(Math.getExponent(divisor.value())) < 1000
                && Math.abs(divisor.value()) == Math.scalb(1.0, Math.getExponent(divisor.value()))) {
            Expr top = node.child(0);
            return top.is(Op.NEGATE)
                    ? top.child(0).times(Expr.of(-1 / divisor.value()))
                    : top.times(Expr.of(1 / divisor.value()));
        }
        return node;
    }

    private static Expr multipliedOut(Expr base, int power) {
        if (power == 1) {
            return base;
        }
        Expr half = multipliedOut(base, power / 2);
        return power % 2 == 0 ? half.times(half) : half.times(half).times(base);
    }
}
