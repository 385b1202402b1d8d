package montecarlo.model.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.formula.Simplifier;
import montecarlo.formula.Trees;
import org.jspecify.annotations.Nullable;

/** The log likelihood: one formula for all that can be written out or summed in advance, plus sums over the other rows. Immutable. */
public final class Likelihood {
    private static final int FEW_ROWS = 12;
    private static final int MOST_WRITTEN_OUT = 40_000;

    private final Program written;
    private final List<RowSum> sums = new ArrayList<>();
    private final int parameters;
    private final Budget budget;

    Likelihood(List<Batch> batches, List<String> names, Budget budget) {
        this.parameters = names.size();
        this.budget = budget;
        List<Expr> terms = new ArrayList<>(List.of(Expr.ZERO));
        int nodes = 0;
        for (Batch batch : batches) {
            Rows rows = batch.rows();
            Expr formula = Simplifier.lower(batch.formula());
            int size = Trees.nodes(formula).size();
            budget.spend(2_000.0 * size);
            Optional<Expr> total = rows.count() > 1 ? Sufficiency.total(formula, rows, budget) : Optional.empty();
            if (total.isPresent()) {
                terms.add(total.get());
            } else if (rows.count() <= FEW_ROWS && nodes + size * rows.count() <= MOST_WRITTEN_OUT) {
                nodes += size * rows.count();
                IntStream.range(0, rows.count())
                        .forEach(row -> terms.add(Expr.of(rows.weights()[row]).times(rows.fill(formula, row))));
            } else {
                sums.add(new RowSum(formula, rows, names));
            }
        }
        written = Program.compile(names, List.of(Trees.join(Op.ADD, terms)));
    }

    /** The work of one evaluation. */
    public double cost() {
        return written.cost() + sums.stream().mapToDouble(RowSum::cost).sum();
    }

    public Pass pass() {
        return new Pass();
    }

    /** For one thread. It gives −∞ where the data are impossible or a distribution's parameters are invalid. */
    public final class Pass {
        private final PointEvaluator points = written.points();
        private final List<RowSum.Adder> passes =
                sums.stream().map(sum -> sum.new Adder()).toList();
        private final double[] point = new double[parameters];
        private @Nullable BlockEvaluator blocks;

        private Pass() {}

        public double at(double[] values) {
            return withRows(points.at(values), values);
        }

        /** Fills {@code out} from {@code start} to {@code end}, for the draws in those places of a block. */
        public void fill(double[][] draws, int start, int end, double[] out) {
            blocks = blocks == null ? written.blocks() : blocks;
            double[] values = blocks.run(end, draws);
            for (int i = start; i < end; i++) {
                for (int p = 0; p < parameters && !passes.isEmpty(); p++) {
                    point[p] = draws[p][i];
                }
                out[i] = withRows(values[i], point);
            }
        }

        private double withRows(double start, double[] values) {
            double total = start;
            for (int i = 0; i < passes.size() && total > Double.NEGATIVE_INFINITY; i++) {
                total += passes.get(i).total(values);
            }
            if (!passes.isEmpty()) {
                // Callers count the work; this only lets a run with many rows be paused or stopped.
                budget.spend(0);
            }
            return total < Double.POSITIVE_INFINITY ? total : Double.NEGATIVE_INFINITY;
        }
    }
}
