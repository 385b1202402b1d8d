package montecarlo.formula;

import java.util.function.Function;

/**
 * A formula as sign · exp(log), with the logarithm taken on the syntax tree. So x^199 (1-x)^3999 becomes a sum of two
 * logs, and cannot underflow.
 *
 * @param log the log of the absolute value
 * @param sign 1 or −1, anything finite where the value is 0, and NaN where it is undefined
 */
public record Logs(Expr log, Expr sign) {
    public static Logs of(Expr formula) {
        return Trees.fold(Simplifier.guarded(formula), Logs::ofNode).tidied();
    }

    Logs tidied() {
        return new Logs(Simplifier.tidy(log), Simplifier.tidy(sign));
    }

    /** The log of a formula that must not be negative: NaN where it is. */
    public Expr logOfNonNegative() {
        return sign.is(1)
                ? log
                : Op.IF.of(
                        Op.OR.of(Op.LESS_OR_EQUAL.of(Expr.ZERO, sign), Op.EQUAL.of(log, Expr.MINUS_INFINITY)),
                        log,
                        Expr.of(Double.NaN));
    }

    private static Logs positive(Expr log) {
        return new Logs(log, Expr.ONE);
    }

    static Logs direct(Expr node) {
        if (node instanceof Expr.Num num) {
            return new Logs(Expr.of(Math.log(Math.abs(num.value()))), Expr.of(num.value() < 0 ? -1 : 1));
        }
        return new Logs(Op.LOG.of(Op.ABS.of(node)), Op.SIGN.of(node));
    }

    static Logs ofNode(Expr node, Function<Expr, Logs> done) {
        if (node instanceof Expr.Chance chance && chance.lookup() == Lookup.DENSITY) {
            return positive(chance.law().logDensity(chance.at()));
        }
        if (node instanceof Expr.Chance chance
                && (chance.lookup() == Lookup.CDF || chance.lookup() == Lookup.SURVIVAL)) {
            return positive(Op.LOG.of(chance));
        }
        if (node.isCondition()) {
            return positive(Op.IF.of(node, Expr.ZERO, Expr.MINUS_INFINITY));
        }
        if (!(node instanceof Expr.Apply apply)) {
            return direct(node);
        }
        Expr first = node.child(0);
        Expr last = node.child(apply.op().arity() - 1);
        Logs a = done.apply(first);
        Logs b = done.apply(last);
        return switch (apply.op()) {
            case MULTIPLY -> new Logs(a.log.plus(b.log), product(a.sign, b.sign));
            case DIVIDE -> new Logs(a.log.minus(b.log), product(a.sign, b.sign));
            case NEGATE -> new Logs(a.log, Op.NEGATE.of(a.sign));
            case ABS -> positive(a.log);
            case EXP -> positive(first);
            case SQRT -> a.toThe(Expr.of(0.5));
            case POWER -> a.toThe(last.variables().isEmpty() ? Expr.of(Simplifier.value(last)) : last);
            case ADD ->
                a.sign.is(1) && b.sign.is(1) && mayLeaveRange(node)
                        ? positive(Op.LOG_ADD.of(a.log, b.log))
                        : sum(node, a, b);
            case IF -> {
                Logs then = done.apply(node.child(1));
                yield new Logs(
                        Op.IF.of(first, then.log, b.log),
                        then.sign.is(1) && b.sign.is(1) ? Expr.ONE : Op.IF.of(first, then.sign, b.sign));
            }
            case COSH -> positive(Op.LOG_ADD.of(first, Op.NEGATE.of(first)).minus(Expr.of(Math.log(2))));
            case GAMMA -> new Logs(Op.LGAMMA.of(first), signOfGamma(first));
            case FACTORIAL -> new Logs(Op.LGAMMA.of(first.plus(Expr.ONE)), signOfGamma(first.plus(Expr.ONE)));
            case BETA -> positive(Op.LBETA.of(first, last));
            case CHOOSE -> new Logs(Op.LCHOOSE.of(first, last), Op.SIGN.of(node));
            default -> direct(node);
        };
    }

    private static Logs sum(Expr node, Logs a, Logs b) {
        return a.sign.is(1) && b.sign.is(1) ? positive(Op.LOG.of(node)) : direct(node);
    }

    /** A sum of modest powers is quicker and more exact as it stands. */
    private static boolean mayLeaveRange(Expr sum) {
        return Trees.nodes(sum).stream().anyMatch(Logs::isWild);
    }

    /** Whether this node can overflow or underflow where its arguments are of ordinary size. */
    static boolean isWild(Expr node) {
        return node instanceof Expr.Chance
                || node.is(Op.EXP)
                || node.is(Op.EXPM1)
                || node.is(Op.COSH)
                || node.is(Op.SINH)
                || node.is(Op.GAMMA)
                || node.is(Op.FACTORIAL)
                || node.is(Op.POWER) && !(node.child(1) instanceof Expr.Num exponent && exponent.value() <= 2);
    }

    private static Expr signOfGamma(Expr x) {
        return Op.IF.of(Op.LESS_OR_EQUAL.of(Expr.ZERO, x), Expr.ONE, Op.POWER.of(Expr.of(-1), Op.FLOOR.of(x)));
    }

    private static Expr product(Expr sign, Expr other) {
        return sign.is(1) ? other : other.is(1) ? sign : sign.times(other);
    }

    private Logs toThe(Expr exponent) {
        boolean even = exponent instanceof Expr.Num num && num.value() % 2 == 0;
        boolean odd = exponent instanceof Expr.Num num && Math.abs(num.value() % 2) == 1;
        Expr ofNegative = Op.POWER.of(Expr.of(-1), exponent);
        return new Logs(
                Op.WEIGH.of(exponent, log),
                even || sign.is(1)
                        ? Expr.ONE
                        : odd ? sign : Op.IF.of(Op.LESS.of(sign, Expr.ZERO), ofNegative, Expr.ONE));
    }
}
