package montecarlo.model.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Expr;
import montecarlo.formula.Program;

/**
 * Some of a table's rows, as columns of numbers.
 *
 * @param sources where each stands in the table
 * @param weights how many observations each stands for
 */
record Rows(List<String> names, double[][] columns, int[] sources, double[] weights) {
    static Rows of(List<String> names, int[] sources, double[] weights, ToDoubleBiFunction<String, Integer> cells) {
        return new Rows(
                names,
                names.stream()
                        .map(name -> IntStream.of(sources)
                                .mapToDouble(row -> cells.applyAsDouble(name, row))
                                .toArray())
                        .toArray(double[][]::new),
                sources,
                weights);
    }

    int count() {
        return sources.length;
    }

    /** Each row that repeats is kept once, with the weights added up. */
    Rows distinct() {
        Map<double[], Integer> places = new TreeMap<>(Arrays::compare);
        double[] merged = new double[count()];
        for (int i = 0; i < count(); i++) {
            int row = i;
            merged[places.computeIfAbsent(row(i), key -> row)] += weights[i];
        }
        int[] kept = IntStream.range(0, count()).filter(i -> merged[i] > 0).toArray();
        return new Rows(
                names,
                Stream.of(columns).map(column -> pick(column, kept)).toArray(double[][]::new),
                IntStream.of(kept).map(i -> sources[i]).toArray(),
                pick(merged, kept));
    }

    private static double[] pick(double[] values, int[] places) {
        return IntStream.of(places).mapToDouble(i -> values[i]).toArray();
    }

    private double[] row(int i) {
        double[] row = new double[columns.length];
        Arrays.setAll(row, c -> columns[c][i]);
        return row;
    }

    /** A formula with one row's numbers in place of the columns. */
    Expr fill(Expr formula, int row) {
        return formula.substitute(IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.toMap(names::get, c -> Expr.of(columns[c][row]))));
    }

    /** A formula in the columns alone, at every row. */
    double[] evaluate(Expr formula) {
        if (formula instanceof Expr.Var variable) {
            return columns[names.indexOf(variable.name())];
        }
        BlockEvaluator evaluator = Program.compile(names, List.of(formula)).blocks();
        double[] values = new double[count()];
        for (int start = 0; start < count(); start += Program.BLOCK) {
            int size = Math.min(Program.BLOCK, count() - start);
            System.arraycopy(evaluator.run(size, block(columns, start)), 0, values, start, size);
        }
        return values;
    }

    static double[][] block(double[][] columns, int start) {
        return Stream.of(columns)
                .map(column -> Arrays.copyOfRange(column, start, Math.min(column.length, start + Program.BLOCK)))
                .toArray(double[][]::new);
    }
}
