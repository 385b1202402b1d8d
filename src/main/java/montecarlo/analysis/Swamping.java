package montecarlo.analysis;

import java.util.stream.Stream;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.formula.Trees;

/** Says where a formula is a small difference of large terms, so that rounding is all that is left of it. */
final class Swamping {
    private static final Expr DIGITS_LEFT = Expr.of(1e-9);

    private Swamping() {}

    /** A condition that holds there: in sqrt(x² + 1) − x for its terms, and in exp(x²/2)·dnorm(x) for its logs. */
    static Expr of(Expr formula, Expr log) {
        Expr terms = largestTerm(log);
        Expr inLogs = Op.AND.of(Op.LESS.of(Expr.of(1e10), terms), cancels(log, terms));
        Stream<Expr> inSums = Trees.nodes(formula).stream()
                .filter(node -> node.is(Op.SUBTRACT)
                        || node.is(Op.ADD)) // Sums of exponentials and probabilities are already taken in logs.
                .filter(sum ->
                        Trees.nodes(sum).stream().noneMatch(node -> node.is(Op.EXP) || node instanceof Expr.Chance))
                .map(sum -> cancels(sum, sum.child(0)));
        return Trees.join(Op.OR, Stream.concat(Stream.of(inLogs), inSums).toList());
    }

    private static Expr cancels(Expr sum, Expr term) {
        return Op.LESS.of(Op.ABS.of(sum), DIGITS_LEFT.times(Op.ABS.of(term)));
    }

    private static Expr largestTerm(Expr sum) {
        return Trees.fold(
                sum,
                (node, done) -> node.is(Op.ADD) || node.is(Op.SUBTRACT)
                        ? Op.MAX.of(done.apply(node.child(0)), done.apply(node.child(1)))
                        : node.is(Op.NEGATE)
                                ? done.apply(node.child(0))
                                : node.is(Op.IF)
                                        ? Op.IF.of(node.child(0), done.apply(node.child(1)), done.apply(node.child(2)))
                                        : Op.ABS.of(node));
    }
}
