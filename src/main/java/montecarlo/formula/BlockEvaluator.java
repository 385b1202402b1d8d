package montecarlo.formula;

import java.util.Arrays;
import java.util.Objects;

/** Runs a program over up to {@link Program#BLOCK} points at a time. For one thread. */
public final class BlockEvaluator {
    private final Program program;
    private final double[][] registers;

    BlockEvaluator(Program program) {
        this.program = program;
        registers = new double[program.registers.length][];
        for (int r = program.inputs; r < registers.length; r++) {
            registers[r] = new double[Program.BLOCK];
            Arrays.fill(registers[r], program.registers[r]);
        }
    }

    /**
     * Evaluates every formula, and returns the first one's values. They must not be written to, and last until the next
     * call.
     *
     * @param columns the values of each variable, in the order that was compiled
     */
    public double[] run(int count, double[]... columns) {
        System.arraycopy(columns, 0, registers, 0, program.inputs);
        for (Program.Instruction instruction : program.code) {
            int[] from = instruction.operands();
            double[] out = registers[instruction.result()];
            Op op = instruction.op();
            if (op != null) {
                Kernels.run(op, registers[from[0]], registers[from[1]], registers[from[2]], out, count);
            } else {
                Objects.requireNonNull(instruction.chance()).run(registers, from, out, count);
            }
        }
        return output(0);
    }

    public double[] output(int formula) {
        return registers[program.outputs[formula]];
    }

    /** The first formula, which has one variable, at any number of points. */
    public double[] map(double[] points) {
        double[] values = new double[points.length];
        for (int from = 0; from < points.length; from += Program.BLOCK) {
            int count = Math.min(Program.BLOCK, points.length - from);
            System.arraycopy(run(count, Arrays.copyOfRange(points, from, from + count)), 0, values, from, count);
        }
        return values;
    }
}
