package montecarlo.sampling.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Budget;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A kernel that needs no advice: Metropolis updates on the unbounded scale, in turn along each axis, along directions
 * in which warm-up found the density uncorrelated, and by the density's own moves. Proposals have two humps, which
 * wastes no steps on tiny moves (Yang and Rodríguez 2013).
 */
public final class Sweeps implements Kernel {
    private static final double HUMP = 0.95;
    private static final double HUMP_WIDTH = Math.sqrt(1 - HUMP * HUMP);

    /** For a normal density, the best step in standard deviations and the share of such steps accepted. */
    private static final double BEST_STEP = 2.3;

    private static final double BEST_RATE = 0.3;

    /** Warm-up is cut into this many stages. The directions change after some of them. */
    private static final int STAGES = 20;

    private static final int LAST_BY_CURVATURE = 8;
    private static final int LAST_BY_DRAWS = 16;
    private static final int MOST_REMEMBERED = 1_000;

    private final Walker walker;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final List<Density.Move> moves;
    private final int size;
    private final int updates;

    /** The axes, then the learnt directions. */
    private final double[][] lines;

    /** One for each line, then one for each move. */
    private final Stride[] strides;

    private final List<double[]> remembered = new ArrayList<>();
    private int nextLine;
    private int nextMove;

    /**
     * @param start a point at which the density is positive
     * @param updates how many lines one step tries; as many as there are coordinates make steps nearly independent
     */
    public Sweeps(Density density, double[] start, int updates, UniformRandomProvider random, Budget budget) {
        this.walker = new Walker(new Unbounded(new Landscape(density, budget)), start, random);
        this.normal = ZigguratSampler.NormalizedGaussian.of(random);
        this.moves = density.moves();
        this.size = start.length;
        this.updates = updates;
        lines = new double[size == 1 ? 1 : 2 * size][size];
        strides = new Stride[lines.length + moves.size()];
        for (int line = 0; line < lines.length; line++) {
            lines[line][line % size] = 1;
        }
        Arrays.setAll(strides, line -> new Stride(1, BEST_RATE));
    }

    /** The work of a step that makes this many updates. A warm-up step makes one for each coordinate. */
    public static double cost(Density density, int updates) {
        return Landscape.cost(density) * (updates + movesPerStep(density.moves(), updates));
    }

    private static int movesPerStep(List<Density.Move> moves, int updates) {
        return Math.min(moves.size(), (updates + 1) / 2);
    }

    @Override
    public double[] position() {
        return walker.position();
    }

    public Walker walker() {
        return walker;
    }

    @Override
    public double move(UniformRandomProvider random) {
        return step(random, updates, false);
    }

    @Override
    public void warmUp(UniformRandomProvider random, int step, int steps) {
        step(random, size, true);
        int stage = (int) ((long) STAGES * (step + 1) / steps);
        if (stage >= LAST_BY_CURVATURE && stage < LAST_BY_DRAWS && step % (1 + steps / (2 * MOST_REMEMBERED)) == 0) {
            remembered.add(walker.free().clone());
        }
        if (stage == (long) STAGES * step / steps) {
            return;
        }
        if (stage <= LAST_BY_CURVATURE) {
            Stream.of(strides).forEach(Stride::loosen);
        }
        // The curvature takes size² evaluations, which a short warm-up cannot repay.
        if (size > 1 && stage <= LAST_BY_CURVATURE && steps >= 4 * size) {
            Shape.byCurvature(walker, directions()).ifPresent(this::follow);
        } else if (size > 1 && stage == LAST_BY_DRAWS) {
            Shape.byDraws(remembered, directions()).ifPresent(this::follow);
            remembered.clear();
        }
    }

    /** Directions on the unbounded scale, each about one standard deviation long: a root of the covariance. */
    public double[][] directions() {
        return IntStream.range(lines.length - size, lines.length)
                .mapToObj(line -> DoubleStream.of(lines[line])
                        .map(part -> part * strides[line].length() / BEST_STEP)
                        .toArray())
                .toArray(double[][]::new);
    }

    private void follow(double[][] directions) {
        for (int i = 0; i < size; i++) {
            lines[size + i] = directions[i];
            strides[size + i] = new Stride(BEST_STEP, BEST_RATE);
        }
    }

    private double step(UniformRandomProvider random, int count, boolean learning) {
        int extra = movesPerStep(moves, count);
        int accepted = 0;
        for (int k = 0; k < count; k++) {
            accepted += update(random, nextLine, learning) ? 1 : 0;
            nextLine = (nextLine + 1) % lines.length;
        }
        for (int k = 0; k < extra; k++) {
            accepted += update(random, lines.length + nextMove, learning) ? 1 : 0;
            nextMove = (nextMove + 1) % moves.size();
        }
        return (double) accepted / (count + extra);
    }

    private boolean update(UniformRandomProvider random, int index, boolean learning) {
        double amount =
                strides[index].length() * ((random.nextBoolean() ? HUMP : -HUMP) + HUMP_WIDTH * normal.sample());
        // Two humps of a fixed length cannot get out of a neck that is narrower, so some steps are far shorter.
        boolean usual = random.nextInt(8) > 0;
        amount *= usual ? 1 : Math.scalb(1.0, random.nextInt(-5, 3));
        boolean accepted = index < lines.length
                ? walker.attempt(lines[index], amount)
                : walker.attempt(moves.get(index - lines.length), amount);
        if (learning && usual) {
            strides[index].learn(accepted);
        }
        return accepted;
    }
}
