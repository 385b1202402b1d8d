package montecarlo.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Expr;
import montecarlo.formula.FarLogs;
import montecarlo.formula.Logs;
import montecarlo.formula.Program;
import montecarlo.numeric.Curve;
import org.jspecify.annotations.Nullable;

/** A formula as a curve along its first variable. For one thread. */
public final class FormulaCurve implements Curve {
    private final BlockEvaluator evaluator;
    private final double cost;
    private final Budget budget;
    private final double[][] columns = new double[2][Program.BLOCK];
    private final Supplier<Program> swamping;
    private @Nullable BlockEvaluator swamped;
    private double unreported;

    /** @param variables the one that runs, then at most one that {@link #fix} sets */
    public FormulaCurve(Expr formula, List<String> variables, Budget budget) {
        Logs logs = FarLogs.of(formula);
        Program program = Program.compile(variables, List.of(logs.log(), logs.sign()));
        this.swamping = () -> Program.compile(variables, List.of(Swamping.of(formula, logs.log())));
        this.evaluator = program.blocks();
        this.cost = 2 * program.cost() + 40;
        this.budget = budget;
    }

    @Override
    public int reliable(double[] x, int count) {
        swamped = swamped == null ? swamping.get().blocks() : swamped;
        System.arraycopy(x, 0, columns[0], 0, count);
        double[] holds = swamped.run(count, columns);
        return IntStream.range(0, count).filter(i -> holds[i] == 1).findFirst().orElse(count);
    }

    void fix(double other) {
        Arrays.fill(columns[1], other);
    }

    @Override
    public void evaluate(double[] x, int count, double[] log, double[] sign) {
        for (int from = 0; from < count; from += Program.BLOCK) {
            int length = Math.min(Program.BLOCK, count - from);
            System.arraycopy(x, from, columns[0], 0, length);
            System.arraycopy(evaluator.run(length, columns), 0, log, from, length);
            System.arraycopy(evaluator.output(1), 0, sign, from, length);
            unreported += length * cost;
            if (unreported > 1e5) {
                budget.spend(unreported);
                unreported = 0;
            }
        }
    }
}
