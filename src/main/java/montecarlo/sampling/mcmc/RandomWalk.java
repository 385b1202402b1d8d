package montecarlo.sampling.mcmc;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.base.Budget;
import montecarlo.sampling.chain.Density;
import montecarlo.sampling.chain.Landscape;
import montecarlo.sampling.chain.Stride;
import montecarlo.sampling.chain.Sweeps;
import montecarlo.sampling.chain.Unbounded;
import montecarlo.sampling.chain.Walker;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;

/** Metropolis, Rosenbluth, Rosenbluth, Teller and Teller (1953), with normal steps. */
public final class RandomWalk extends Narrated {
    /** The share of a tuning warm-up that goes to finding the shape of the steps. The rest finds their length. */
    private static final double SHAPING = 0.75;

    private final Walker walker;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final @Nullable Sweeps shaper;
    private final boolean whole;
    private final boolean tunes;
    private final double[] jump;
    private final Stride stride;
    private double[][] directions;

    private RandomWalk(
            Walker walker,
            @Nullable Sweeps shaper,
            Density density,
            double @Nullable [] steps,
            UniformRandomProvider random) {
        int size = density.coordinates().size();
        this.walker = walker;
        this.shaper = shaper;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        whole = density.coordinates().get(0).discrete();
        tunes = steps == null;
        jump = new double[size];
        stride = new Stride(tunes ? 2.38 / Math.sqrt(size) : 1, bestRate(size));
        directions = new double[size][size];
        for (int i = 0; i < size; i++) {
            directions[i][i] = steps == null ? 1 : steps[i];
        }
    }

    /** Steps with these standard deviations, on the original scale. */
    public static RandomWalk typed(
            Density density, double[] start, double[] steps, UniformRandomProvider random, Budget budget) {
        return new RandomWalk(plain(density, start, random, budget), null, density, steps, random);
    }

    /** Steps whose length and covariance are tuned in warm-up, on a scale without bounds unless they are whole. */
    public static RandomWalk tuned(Density density, double[] start, UniformRandomProvider random, Budget budget) {
        if (density.coordinates().get(0).discrete()) {
            return new RandomWalk(plain(density, start, random, budget), null, density, null, random);
        }
        Sweeps shaper = new Sweeps(density, start, start.length, random, budget);
        return new RandomWalk(shaper.walker(), shaper, density, null, random);
    }

    private static Walker plain(Density density, double[] start, UniformRandomProvider random, Budget budget) {
        return new Walker(Unbounded.plain(new Landscape(density, budget)), start, random);
    }

    /** From 0.44 in one variable down to 0.234 in many (Gelman, Roberts and Gilks 1996). */
    public static double bestRate(int size) {
        return 0.234 + 0.206 / size;
    }

    /** Whole steps are rounded away from 0, so tuning them any shorter than this changes nothing. */
    private double length() {
        return whole ? Math.max(0.3, stride.length()) : stride.length();
    }

    /** A step is the sum of these rows, each times a standard normal draw. */
    public double[][] steps() {
        return Stream.of(directions)
                .map(row -> DoubleStream.of(row).map(part -> part * length()).toArray())
                .toArray(double[][]::new);
    }

    @Override
    public double[] position() {
        return walker.position();
    }

    @Override
    public void warmUp(UniformRandomProvider random, int step, int steps) {
        int shaping = (int) (SHAPING * steps);
        if (shaper != null && step < shaping) {
            shaper.warmUp(random, step, shaping);
            directions = step == shaping - 1 ? shaper.directions() : directions;
            return;
        }
        boolean accepted = move(random) > 0;
        if (tunes) {
            stride.learn(accepted);
        }
    }

    @Override
    public double move(UniformRandomProvider random) {
        double length = length();
        for (int row = 0; row < jump.length; row++) {
            double amount = length * normal.sample();
            double[] direction = directions[row];
            for (int i = 0; i < jump.length; i++) {
                jump[i] = (row == 0 ? 0 : jump[i]) + amount * direction[i];
            }
        }
        if (whole) {
            Arrays.setAll(jump, i -> Math.copySign(Math.ceil(Math.abs(jump[i])), jump[i]));
        }
        if (listener == null) {
            return walker.attempt(jump, 1) ? 1 : 0;
        }
        double[] from = walker.position().clone();
        boolean accepted = walker.attempt(jump, 1);
        listener.accept(new Event.Proposed(
                from, walker.proposed().clone(), Math.exp(walker.logRatio()), Math.exp(walker.logUniform()), accepted));
        return accepted ? 1 : 0;
    }
}
