package montecarlo.model.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Budget;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.formula.Trees;

/**
 * Adds a formula up over rows once and for all, where it splits into parts that hold only data and parts that hold only parameters.
 * That finds the sufficient statistics of the usual families and of linear regression, so their cost does not grow with the rows.
 */
final class Sufficiency {
    private static final int MOST_TERMS = 64;
    private static final int MOST_STEPS = 600;

    /** A formula in the parameters times one number for each row. */
    private record Term(Expr factor, double[] column) {}

    private static final class Inseparable extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Rows rows;
    private final Dependence dependence;
    private final Budget budget;
    private int steps;

    private Sufficiency(Expr formula, Rows rows, Budget budget) {
        this.rows = rows;
        this.dependence = new Dependence(formula, rows.names());
        this.budget = budget;
    }

    /** @param formula as {@link Simplifier#lower} gives it */
    static Optional<Expr> total(Expr formula, Rows rows, Budget budget) {
        try {
            return Optional.of(new Sufficiency(formula, rows, budget).sum(formula, rows.weights()));
        } catch (Inseparable mixed) {
            return Optional.empty();
        }
    }

    /** Rows of weight 0 are ignored, whatever their values. */
    private Expr sum(Expr node, double[] weights) {
        step();
        if (DoubleStream.of(weights).allMatch(weight -> weight == 0)) {
            return Expr.ZERO;
        }
        if (!dependence.onParameters(node)) {
            return Expr.of(DoubleStream.of(times(weights, rows.evaluate(node))).sum());
        }
        if (!dependence.onData(node)) {
            return Op.WEIGH.of(Expr.of(DoubleStream.of(weights).sum()), node);
        }
        Expr a = node.child(0);
        Expr b = node.child(Math.min(1, node.children().size() - 1));
        Op op = operation(node);
        return switch (op) {
            case ADD, SUBTRACT -> op.of(sum(a, weights), sum(b, weights));
            case NEGATE -> op.of(sum(a, weights));
            case IF -> branches(a, b, node.child(2), weights);
            case MULTIPLY, WEIGH -> product(op, a, b, weights);
            case DIVIDE ->
                !dependence.onData(b) ? sum(a, weights).over(b) : sum(a, times(weights, column(Expr.ONE.over(b), b)));
            default -> throw new Inseparable();
        };
    }

    private Expr branches(Expr test, Expr yes, Expr no, double[] weights) {
        if (!dependence.onData(test)) {
            return Op.IF.of(test, sum(yes, weights), sum(no, weights));
        }
        return sum(yes, times(weights, column(Op.NOT_EQUAL.of(test, Expr.ZERO), test)))
                .plus(sum(no, times(weights, column(Op.EQUAL.of(test, Expr.ZERO), test))));
    }

    private Expr product(Op op, Expr a, Expr b, double[] weights) {
        if (!dependence.onData(a) || !dependence.onData(b)) {
            return dependence.onData(a) ? op.of(sum(a, weights), b) : op.of(a, sum(b, weights));
        }
        if (!dependence.onParameters(a) || !dependence.onParameters(b)) {
            return dependence.onParameters(a)
                    ? sum(a, times(weights, column(b, b)))
                    : sum(b, times(weights, column(a, a)));
        }
        if (!dependence.isSame(a, b) || DoubleStream.of(weights).anyMatch(weight -> weight < 0)) {
            throw new Inseparable();
        }
        return squares(terms(a), DoubleStream.of(weights).map(Math::sqrt).toArray());
    }

    /** A sum of squares by modified Gram–Schmidt. Multiplying the square out would lose every digit when the fit is close. */
    private Expr squares(List<Term> terms, double[] roots) {
        double[][] vectors =
                terms.stream().map(term -> times(roots, term.column)).toArray(double[][]::new);
        List<Expr> squares = new ArrayList<>(List.of(Expr.ZERO));
        for (int i = 0; i < vectors.length; i++) {
            double length = Math.sqrt(dot(vectors[i], vectors[i]));
            if (length != 0) {
                List<Expr> along = new ArrayList<>(List.of(Expr.of(length).times(terms.get(i).factor)));
                for (int j = i + 1; j < vectors.length; j++) {
                    double overlap = dot(vectors[i], vectors[j]) / length;
                    for (int row = 0; row < roots.length; row++) {
                        vectors[j][row] -= overlap / length * vectors[i][row];
                    }
                    along.add(Expr.of(overlap).times(terms.get(j).factor));
                    budget.spend(4.0 * roots.length);
                }
                Expr component = Trees.join(Op.ADD, along);
                squares.add(component.times(component));
            }
        }
        return Trees.join(Op.ADD, squares);
    }

    private List<Term> terms(Expr node) {
        step();
        if (!dependence.onParameters(node) || !dependence.onData(node)) {
            return List.of(
                    dependence.onData(node)
                            ? new Term(Expr.ONE, rows.evaluate(node))
                            : new Term(node, rows.evaluate(Expr.ONE)));
        }
        Expr a = node.child(0);
        Expr b = node.child(node.children().size() - 1);
        List<Term> terms = switch (operation(node)) {
            case ADD -> Stream.concat(terms(a).stream(), terms(b).stream()).toList();
            case SUBTRACT ->
                Stream.concat(terms(a).stream(), scaled(b, Expr.of(-1), false).stream())
                        .toList();
            case NEGATE -> scaled(a, Expr.of(-1), false);
            case MULTIPLY ->
                dependence.onData(b) && dependence.onParameters(b) ? scaled(b, a, false) : scaled(a, b, false);
            case DIVIDE -> scaled(a, b, true);
            default -> throw new Inseparable();
        };
        if (terms.size() > MOST_TERMS) {
            throw new Inseparable();
        }
        return terms;
    }

    private List<Term> scaled(Expr node, Expr by, boolean divides) {
        Expr factor = divides ? Expr.ONE.over(by) : by;
        if (!dependence.onData(by)) {
            return terms(node).stream()
                    .map(term -> new Term(term.factor.times(factor), term.column))
                    .toList();
        }
        double[] column = column(factor, by);
        return terms(node).stream()
                .map(term -> new Term(term.factor, times(column, term.column)))
                .toList();
    }

    /** The values of a formula built on {@code part}, which must hold no parameter. */
    private double[] column(Expr formula, Expr part) {
        if (dependence.onParameters(part)) {
            throw new Inseparable();
        }
        return rows.evaluate(formula);
    }

    private void step() {
        budget.spend(10.0 * rows.count());
        if (++steps > MOST_STEPS) {
            throw new Inseparable();
        }
    }

    private static Op operation(Expr node) {
        if (node instanceof Expr.Apply apply) {
            return apply.op();
        }
        throw new Inseparable();
    }

    private static double[] times(double[] weights, double[] values) {
        double[] product = new double[weights.length];
        Arrays.setAll(product, i -> weights[i] == 0 ? 0 : weights[i] * values[i]);
        return product;
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
