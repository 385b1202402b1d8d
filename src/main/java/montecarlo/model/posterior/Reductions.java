package montecarlo.model.posterior;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.formula.Reduction;

/** Sums, means and the like in which each term counts as often as its weight says. */
final class Reductions {
    private Reductions() {}

    static double ofNumbers(Reduction reduction, double[] terms, double[] weights) {
        IntStream each = IntStream.range(0, terms.length);
        return switch (reduction) {
            case SUM -> each.mapToDouble(i -> weights[i] * terms[i]).sum();
            case MEAN ->
                ofNumbers(Reduction.SUM, terms, weights)
                        / DoubleStream.of(weights).sum();
            case PROD -> each.mapToDouble(i -> Math.pow(terms[i], weights[i])).reduce(1, (a, b) -> a * b);
            case MIN -> DoubleStream.of(terms).min().orElseThrow();
            case MAX -> DoubleStream.of(terms).max().orElseThrow();
        };
    }

    static Expr ofFormulas(Reduction reduction, List<Expr> terms, double[] weights) {
        IntStream each = IntStream.range(0, terms.size());
        return switch (reduction) {
            case SUM ->
                reduction.of(each.mapToObj(i -> Expr.of(weights[i]).times(terms.get(i)))
                        .toList());
            case MEAN ->
                ofFormulas(Reduction.SUM, terms, weights)
                        .over(Expr.of(DoubleStream.of(weights).sum()));
            case PROD ->
                reduction.of(each.mapToObj(i -> Op.POWER.of(terms.get(i), Expr.of(weights[i])))
                        .toList());
            case MIN, MAX -> reduction.of(terms);
        };
    }
}
