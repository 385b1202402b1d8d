package montecarlo.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Formulas compiled to straight-line code over registers, with what they have in common computed once. A program is
 * immutable; each thread takes its own {@link #blocks} or {@link #points} to run it.
 */
public final class Program {
    /** How many values are evaluated at a time. Links depend on it, since draws are made a block at a time. */
    public static final int BLOCK = 512;

    /** Exactly one of op and chance is set. */
    record Instruction(@Nullable Op op, @Nullable ChanceCall chance, int[] operands, int result) {}

    final int inputs;
    final Instruction[] code;
    final int[] outputs;
    /** The starting value of each register: inputs, then constants, then scratch. */
    final double[] registers;

    private final double cost;

    Program(int inputs, Instruction[] code, int[] outputs, double[] registers, double cost) {
        this.inputs = inputs;
        this.code = code;
        this.outputs = outputs;
        this.registers = registers;
        this.cost = cost;
    }

    /** Compiles expanded formulas in the given variables. */
    public static Program compile(List<String> variables, List<Expr> formulas) {
        return new Compiler(variables).compile(formulas);
    }

    public static Program compile(String variable, Expr... formulas) {
        return compile(List.of(variable), List.of(formulas));
    }

    /** The work of one evaluation, in the units of {@link Budget}. */
    public double cost() {
        return cost;
    }

    public BlockEvaluator blocks() {
        return new BlockEvaluator(this);
    }

    public PointEvaluator points() {
        return new PointEvaluator(this);
    }
}
