package montecarlo.analysis;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.formula.Simplifier;
import montecarlo.formula.Trees;

/** Takes formulas apart into factors and terms. */
final class Algebra {
    private Algebra() {}

    /** Formulas whose product is this one. */
    static List<Expr> factors(Expr formula) {
        if (formula.is(Op.MULTIPLY)
                || formula.is(Op.AND) && formula.children().stream().allMatch(Expr::isCondition)) {
            return formula.children().stream()
                    .flatMap(child -> factors(child).stream())
                    .toList();
        }
        if (formula.is(Op.IF)
                && formula.child(0).isCondition()
                && formula.child(2).is(0)) {
            return factors(formula.child(0).times(formula.child(1)));
        }
        if (formula.is(Op.NEGATE)) {
            return factors(Expr.of(-1).times(formula.child(0)));
        }
        if (formula.is(Op.DIVIDE)) {
            return Stream.concat(
                            factors(formula.child(0)).stream(),
                            factors(formula.child(1)).stream().map(Expr.ONE::over))
                    .toList();
        }
        if (formula.is(Op.EXP)) {
            return scaledTerms(formula.child(0)).stream()
                    .map(term -> Op.EXP.of(term))
                    .toList();
        }
        if (formula.is(Op.POWER)
                && (formula.child(1).is(2)
                        || formula.child(1).is(3)
                        || formula.child(1).is(4))) {
            return Collections.nCopies((int) Simplifier.value(formula.child(1)), factors(formula.child(0))).stream()
                    .flatMap(List::stream)
                    .limit(Integrals.MAX_SIZE + 1)
                    .collect(Collectors.collectingAndThen(
                            Collectors.toList(), all -> all.size() > Integrals.MAX_SIZE ? List.of(formula) : all));
        }
        return List.of(formula);
    }

    /** The product multiplied out, or left whole if that would give more than {@code most} terms. */
    static List<Expr> terms(List<Expr> factors, int most) {
        List<List<Expr>> sums = factors.stream().map(Algebra::scaledTerms).toList();
        if (sums.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > most) {
            return List.of(Trees.join(Op.MULTIPLY, factors));
        }
        List<List<Expr>> products = List.of(List.of());
        for (List<Expr> sum : sums) {
            products = products.stream()
                    .flatMap(product -> sum.stream()
                            .map(term -> Stream.concat(product.stream(), Stream.of(term))
                                    .toList()))
                    .toList();
        }
        return products.stream()
                .map(product -> Trees.join(Op.MULTIPLY, product))
                .toList();
    }

    /** Formulas whose sum is this one, with constant factors carried into each. */
    private static List<Expr> scaledTerms(Expr formula) {
        if (formula.is(Op.ADD) || formula.is(Op.SUBTRACT)) {
            Expr second = formula.is(Op.ADD) ? formula.child(1) : Op.NEGATE.of(formula.child(1));
            return Stream.concat(scaledTerms(formula.child(0)).stream(), scaledTerms(second).stream())
                    .toList();
        }
        if (formula.is(Op.NEGATE)) {
            return scaledTerms(formula.child(0)).stream()
                    .map(term -> Op.NEGATE.of(term))
                    .toList();
        }
        if (formula.is(Op.MULTIPLY) && formula.child(0) instanceof Expr.Num) {
            return scaledTerms(formula.child(1)).stream()
                    .map(formula.child(0)::times)
                    .toList();
        }
        if ((formula.is(Op.MULTIPLY) || formula.is(Op.DIVIDE)) && formula.child(1) instanceof Expr.Num) {
            Op op = formula.is(Op.MULTIPLY) ? Op.MULTIPLY : Op.DIVIDE;
            return scaledTerms(formula.child(0)).stream()
                    .map(term -> op.of(term, formula.child(1)))
                    .toList();
        }
        return List.of(formula);
    }
}
