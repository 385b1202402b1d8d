package montecarlo.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Expr;
import montecarlo.formula.FarLogs;
import montecarlo.formula.Logs;
import montecarlo.formula.Op;
import montecarlo.formula.Program;
import montecarlo.formula.Trees;
import montecarlo.numeric.Curve;

/** A formula as a curve along its first variable. For one thread. */
public final class FormulaCurve implements Curve {
    private final BlockEvaluator evaluator;
    private final double cost;
    private final Budget budget;
    private final double[][] columns = new double[2][Program.BLOCK];
    private double unreported;

    /** @param variables the one that runs, then at most one that {@link #fix} sets */
    public FormulaCurve(Expr formula, List<String> variables, Budget budget) {
        Logs logs = FarLogs.of(formula);
        Program program = Program.compile(variables, List.of(logs.log(), logs.sign(), sizeOfTerms(logs.log())));
        this.evaluator = program.blocks();
        this.cost = 2 * program.cost() + 40;
        this.budget = budget;
    }

    /** The largest term that goes into a sum, and so the scale of its rounding. */
    private static Expr sizeOfTerms(Expr log) {
        return Trees.fold(
                log,
                (node, done) -> node.is(Op.ADD) || node.is(Op.SUBTRACT)
                        ? Op.MAX.of(done.apply(node.child(0)), done.apply(node.child(1)))
                        : node.is(Op.NEGATE)
                                ? done.apply(node.child(0))
                                : node.is(Op.IF)
                                        ? Op.IF.of(node.child(0), done.apply(node.child(1)), done.apply(node.child(2)))
                                        : Op.ABS.of(node));
    }

    /** Far out, exp(x²/2)·dnorm(x) is the difference of two huge logs. */
    @Override
    public int reliable(double[] x, int count) {
        System.arraycopy(x, 0, columns[0], 0, count);
        double[] log = evaluator.run(count, columns);
        double[] terms = evaluator.output(2);
        return IntStream.range(0, count)
                .filter(i -> terms[i] > 1e10 && Math.abs(log[i]) < 1e-9 * terms[i])
                .findFirst()
                .orElse(count);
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
