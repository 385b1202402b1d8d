package montecarlo.analysis;

import java.util.Arrays;
import montecarlo.base.Budget;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Expr;
import montecarlo.formula.Logs;
import montecarlo.formula.Op;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.formula.Simplifier;
import montecarlo.formula.Trees;

/** The log of one formula in x over another. It is NaN where that means nothing, or is lost in rounding. For one thread. */
final class LogRatio {
    private final Program program;
    private final BlockEvaluator blocks;
    private final PointEvaluator points;
    private final Budget budget;

    LogRatio(Expr top, Expr bottom, Budget budget) {
        program = Program.compile(
                Target.NAME, log(top), log(bottom), log(nudged(top)).minus(log(nudged(bottom))));
        blocks = program.blocks();
        points = program.points();
        this.budget = budget;
    }

    private static Expr log(Expr formula) {
        return Logs.of(formula).logOfNonNegative();
    }

    /** With each sum off by its own rounding error, to show where a formula such as (1 − cos x)/x² is all noise. */
    private static Expr nudged(Expr formula) {
        return Trees.rewrite(Simplifier.tidy(formula), node -> {
            boolean exact = node.is(Op.SUBTRACT)
                    && node.children().stream().allMatch(side -> side.children().isEmpty());
            if (exact || !node.is(Op.ADD) && !node.is(Op.SUBTRACT)) {
                return node;
            }
            Expr more = node.child(0).times(Expr.of(1 + 0x1p-51));
            return node.is(Op.ADD) ? more.plus(node.child(1)) : more.minus(node.child(1));
        });
    }

    private static double difference(double top, double bottom, double nudged) {
        if (!Double.isFinite(top) || !Double.isFinite(bottom)) {
            return bottom == Double.NEGATIVE_INFINITY ? Double.NaN : top - bottom;
        }
        // Far out in the tails two huge logs cancel, which is noise too.
        double noise = 1e-15 * (Math.abs(top) + Math.abs(bottom)) + Math.abs(top - bottom - nudged);
        return noise <= 1e-7 * Math.max(1, Math.abs(top - bottom)) ? top - bottom : Double.NaN;
    }

    double at(double x) {
        return difference(points.applyAsDouble(x), points.output(1), points.output(2));
    }

    double[] at(double[] x) {
        double[] log = new double[x.length];
        for (int from = 0; from < x.length; from += Program.BLOCK) {
            int count = Math.min(Program.BLOCK, x.length - from);
            double[] top = blocks.run(count, Arrays.copyOfRange(x, from, from + count));
            for (int i = 0; i < count; i++) {
                log[from + i] = difference(top[i], blocks.output(1)[i], blocks.output(2)[i]);
            }
            budget.spend(count * (program.cost() + 10));
        }
        return log;
    }
}
