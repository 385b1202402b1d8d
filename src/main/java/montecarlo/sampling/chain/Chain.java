package montecarlo.sampling.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import montecarlo.formula.Program;
import montecarlo.sampling.Sampling;
import org.apache.commons.rng.UniformRandomProvider;

/** One chain, warmed up and then drawn from a block at a time. For one thread at a time. */
final class Chain {
    private static final int WARM_UP_POINTS = 100;

    private final Kernel kernel;
    private final UniformRandomProvider random;
    private final UniformRandomProvider outputRandom;
    private final long length;
    private final List<double[]> warmUpPath = new ArrayList<>();
    private long drawn;
    private double accepted;

    Chain(Chains plan, int index, long length) {
        this.length = length;
        random = plan.streams().chunk(index);
        outputRandom = plan.streams().branch("outputs", 0).chunk(index);
        kernel = plan.launch().start(index, random);
        for (int step = 0; step < plan.warmUp(); step++) {
            if (step % warmUpSpacing(plan.warmUp()) == 0) {
                warmUpPath.add(kernel.position().clone());
            }
            kernel.warmUp(random, step, plan.warmUp());
        }
    }

    static int warmUpSpacing(int steps) {
        return Math.max(1, (steps + WARM_UP_POINTS - 1) / WARM_UP_POINTS);
    }

    Kernel kernel() {
        return kernel;
    }

    List<double[]> warmUpPath() {
        return warmUpPath;
    }

    double accepted() {
        return accepted;
    }

    /** Hands over blocks until {@code total} draws have been made. Only the last call may stop within a block. */
    void drawUpTo(long total, Chains.Outputs outputs, Sampling.Sink sink) {
        double[][] columns = new double[kernel.position().length][Program.BLOCK];
        while (drawn < Math.min(total, length)) {
            int count = (int) Math.min(Program.BLOCK, length - drawn);
            fill(columns, count);
            sink.accept(outputs.of(columns, outputRandom), (int) Math.min(count, total - drawn));
            drawn += count;
        }
    }

    private void fill(double[][] columns, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += kernel.move(random);
            double[] position = kernel.position();
            for (int v = 0; v < columns.length; v++) {
                columns[v][i] = position[v];
            }
        }
        accepted += sum;
        for (double[] column : columns) {
            Arrays.fill(column, count, Program.BLOCK, column[count - 1]);
        }
    }
}
