package montecarlo.formula;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Takes logs through sums, differences and inner logs as well, where {@link Logs} stops. It is slower, and is for
 * quadrature, which looks at formulas far beyond where any draw falls.
 */
public final class FarLogs {
    private FarLogs() {}

    public static Logs of(Expr formula) {
        Expr exact = Trees.rewrite(Simplifier.guarded(formula), FarLogs::withoutCancelling);
        return Trees.fold(exact, FarLogs::ofNode).logs.tidied();
    }

    /** A node's logs, and the node itself with the logs inside it taken on the tree. */
    private record Taken(Logs logs, Expr value, boolean wild) {}

    private static Expr withoutCancelling(Expr node) {
        if (node.is(Op.LOG)
                && node.child(0).is(Op.ADD)
                && node.child(0).child(0).is(1)
                && Trees.nodes(node).stream().noneMatch(Logs::isWild)) {
            return Op.LOG1P.of(node.child(0).child(1));
        }
        if (node.is(Op.SUBTRACT) && node.child(0).is(Op.EXP) && node.child(1).is(1)) {
            return Op.EXPM1.of(node.child(0).child(0));
        }
        if (node.is(Op.SUBTRACT) && node.child(0).is(1) && node.child(1).is(Op.EXP)) {
            return Op.NEGATE.of(Op.EXPM1.of(node.child(1).child(0)));
        }
        if (node.is(Op.SUBTRACT)
                && node.child(0).is(1)
                && node.child(1) instanceof Expr.Chance chance
                && chance.lookup() == Lookup.CDF) {
            return chance.law().lookUp(Lookup.SURVIVAL, chance.at());
        }
        return node;
    }

    private static Taken ofNode(Expr typed, Function<Expr, Taken> done) {
        Expr node = typed.mapChildren(child -> done.apply(child).value);
        List<Taken> parts = typed.children().stream().map(done).toList();
        boolean wild = Logs.isWild(node) || parts.stream().anyMatch(Taken::wild);
        if (node.is(Op.LOG) && wild
                || node.is(Op.LOG1P) && wild && parts.get(0).logs.sign().is(1)) {
            Expr log = node.is(Op.LOG)
                    ? parts.get(0).logs.logOfNonNegative()
                    : Op.LOG_ADD.of(Expr.ZERO, parts.get(0).logs.log());
            return new Taken(Logs.direct(log), log, false);
        }
        Function<Expr, Logs> logsOf = child -> parts.get(indexOf(child, node)).logs;
        Logs near = Logs.ofNode(node, logsOf);
        return new Taken(wild ? far(node, near, parts) : near, node, wild);
    }

    private static int indexOf(Expr child, Expr node) {
        IdentityHashMap<Expr, Integer> places = new IdentityHashMap<>();
        IntStream.range(0, node.children().size()).forEach(i -> places.put(node.child(i), i));
        return Objects.requireNonNull(places.get(child));
    }

    private static Logs far(Expr node, Logs near, List<Taken> parts) {

        if (!(node instanceof Expr.Apply apply)) {
            return near;
        }
        Logs a = parts.get(0).logs;
        Logs b = parts.get(parts.size() - 1).logs;
        Expr x = node.child(0);
        return switch (apply.op()) {
            case ADD -> near.sign().is(1) ? near : outOfRange(near, sum(a, b));
            case SUBTRACT -> outOfRange(near, sum(a, new Logs(b.log(), Op.NEGATE.of(b.sign()))));
            case MIN, MAX -> {
                Expr difference =
                        sum(a, new Logs(b.log(), Op.NEGATE.of(b.sign()))).sign();
                yield either(
                        apply.op() == Op.MAX ? Op.LESS.of(Expr.ZERO, difference) : Op.LESS.of(difference, Expr.ZERO),
                        a,
                        b);
            }
            case FLOOR, CEILING, ROUND, TRUNC -> either(Op.LESS.of(Expr.of(40), a.log()), a, near);
            case EXPM1 -> either(Op.LESS.of(Expr.of(700), x), new Logs(x, Expr.ONE), near);
            case SINH ->
                either(
                        Op.LESS.of(Expr.of(700), Op.ABS.of(x)),
                        new Logs(Op.ABS.of(x).minus(Expr.of(Math.log(2))), Op.SIGN.of(x)),
                        near);
            default -> near;
        };
    }

    /** Plain arithmetic keeps more digits wherever it does not overflow or underflow. */
    private static Logs outOfRange(Logs plain, Logs scaled) {
        Expr inRange = Op.LESS.of(Op.ABS.of(plain.log()), Expr.of(700));
        Expr defined = Op.LESS.of(Op.ABS.of(scaled.log()), Expr.of(690));
        return either(Op.AND.of(defined, inRange), plain, scaled);
    }

    private static Logs sum(Logs a, Logs b) {
        Expr high = Op.MAX.of(Op.MAX.of(a.log(), b.log()), Expr.of(-Double.MAX_VALUE));
        Expr scaled = share(a, high).plus(share(b, high));
        return new Logs(high.plus(Op.LOG.of(Op.ABS.of(scaled))), Op.SIGN.of(scaled));
    }

    private static Expr share(Logs term, Expr high) {
        return term.sign()
                .times(Op.IF.of(
                        Op.EQUAL.of(term.log(), high),
                        Expr.ONE,
                        Op.EXP.of(term.log().minus(high))));
    }

    private static Logs either(Expr test, Logs yes, Logs no) {
        return new Logs(
                Op.IF.of(test, yes.log(), no.log()),
                yes.sign().is(1) && no.sign().is(1) ? Expr.ONE : Op.IF.of(test, yes.sign(), no.sign()));
    }
}
