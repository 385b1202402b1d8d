package montecarlo.model.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Expr;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.formula.Trees;

/** A formula added up over rows for one set of parameters at a time. What holds only data, or only parameters, is computed once. */
final class RowSum {
    private final Program constants;
    private final Program terms;
    private final int constantCount;
    private final List<double[][]> blocks = new ArrayList<>();
    private final double[] weights;

    /** @param formula as {@link Simplifier#lower} gives it */
    RowSum(Expr formula, Rows rows, List<String> parameters) {
        Dependence dependence = new Dependence(formula, rows.names());
        List<Expr> fixed = new ArrayList<>();
        List<Expr> columns = new ArrayList<>();
        IdentityHashMap<Expr, Expr> names = new IdentityHashMap<>();
        Function<Expr, Expr> hoist = part -> names.computeIfAbsent(part, pure -> {
            List<Expr> own = dependence.onData(pure) ? columns : fixed;
            own.add(pure);
            return Expr.variable((dependence.onData(pure) ? "column" : "fixed") + (own.size() - 1));
        });
        Predicate<Expr> isPure = node -> dependence.onData(node) != dependence.onParameters(node);
        Expr rest = Trees.<Expr>fold(
                formula,
                (node, done) -> isPure.test(node)
                        ? node
                        : node.mapChildren(child -> isPure.test(child) ? hoist.apply(child) : done.apply(child)));
        rest = isPure.test(formula) ? hoist.apply(formula) : rest;
        constantCount = fixed.size();
        constants = Program.compile(parameters, fixed.isEmpty() ? List.of(Expr.ZERO) : fixed);
        terms = Program.compile(
                Stream.concat(
                                IntStream.range(0, fixed.size()).mapToObj(i -> "fixed" + i),
                                IntStream.range(0, columns.size()).mapToObj(i -> "column" + i))
                        .toList(),
                List.of(rest));
        double[][] values = columns.stream().map(rows::evaluate).toArray(double[][]::new);
        for (int start = 0; start < rows.count(); start += Program.BLOCK) {
            blocks.add(Rows.block(values, start));
        }
        weights = rows.weights();
    }

    double cost() {
        return constants.cost() + (terms.cost() + 1) * (weights.length + 8);
    }

    /** Takes the values of one block of rows. */
    @FunctionalInterface
    interface Sink {
        void accept(double[] terms, int start, int count);
    }

    /** For one thread. */
    final class Adder {
        private final PointEvaluator once = constants.points();
        private final BlockEvaluator each = terms.blocks();
        private final double[][] inputs = new double[constantCount + blocks.get(0).length][];
        private double total;

        Adder() {
            Arrays.setAll(inputs, i -> new double[i < constantCount ? Math.min(Program.BLOCK, weights.length) : 0]);
        }

        double total(double[] parameters) {
            total = 0;
            terms(parameters, this::add);
            return total;
        }

        private void add(double[] values, int start, int count) {
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += weights[start + i] * values[i];
            }
            total += sum;
        }

        void terms(double[] parameters, Sink sink) {
            once.at(parameters);
            for (int i = 0; i < constantCount; i++) {
                Arrays.fill(inputs[i], once.output(i));
            }
            for (int block = 0; block < blocks.size(); block++) {
                System.arraycopy(blocks.get(block), 0, inputs, constantCount, inputs.length - constantCount);
                int count = Math.min(Program.BLOCK, weights.length - block * Program.BLOCK);
                sink.accept(each.run(count, inputs), block * Program.BLOCK, count);
            }
        }
    }
}
