package montecarlo.formula;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** Runs a program at one point at a time, for searches and Markov chains. For one thread. */
public final class PointEvaluator implements DoubleUnaryOperator {
    private final Program program;
    private final double[] registers;

    PointEvaluator(Program program) {
        this.program = program;
        this.registers = program.registers.clone();
    }

    /** Evaluates every formula, and returns the first one's value. */
    public double at(double[] point) {
        System.arraycopy(point, 0, registers, 0, program.inputs);
        return run();
    }

    /** Sets the first variable alone; any others keep their last values. */
    @Override
    public double applyAsDouble(double x) {
        registers[0] = x;
        return run();
    }

    public void set(int variable, double value) {
        registers[variable] = value;
    }

    public double output(int formula) {
        return registers[program.outputs[formula]];
    }

    private double run() {
        double[] r = registers;
        for (Program.Instruction instruction : program.code) {
            int[] from = instruction.operands();
            Op op = instruction.op();
            r[instruction.result()] = op != null
                    ? op.at(r[from[0]], r[from[1]], r[from[2]])
                    : Objects.requireNonNull(instruction.chance()).at(r, from);
        }
        return output(0);
    }
}
