package montecarlo.sampling.chain;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** A position on the unbounded scale that moves by Metropolis's rule. For one thread. */
public final class Walker {
    private final Unbounded space;
    private final ZigguratSampler.Exponential exponential;
    private final double[] position;
    private double[] free;
    private double[] trial;
    private double height;
    private double logRatio;
    private double logUniform;

    public Walker(Unbounded space, double[] start, UniformRandomProvider random) {
        this.space = space;
        exponential = ZigguratSampler.Exponential.of(random);
        free = IntStream.range(0, start.length)
                .mapToDouble(i -> space.free(i, start[i]))
                .toArray();
        trial = new double[start.length];
        height = space.at(free);
        position = space.point().clone();
    }

    /** On the original scale. */
    public double[] position() {
        return position;
    }

    /** The last point proposed, on the original scale. */
    public double[] proposed() {
        return space.point();
    }

    /** The log of the last proposal's acceptance ratio. */
    public double logRatio() {
        return logRatio;
    }

    /** The log of the uniform number that it had to beat. */
    public double logUniform() {
        return logUniform;
    }

    /** The log density here, on the free scale. */
    public double height() {
        return height;
    }

    double[] free() {
        return free;
    }

    /** How far the log density rises along a line from here, without moving. */
    double rise(double[] direction, double amount) {
        for (int i = 0; i < free.length; i++) {
            trial[i] = free[i] + amount * direction[i];
        }
        return space.at(trial) - height;
    }

    /** Proposes a step along a line, and returns whether it was taken. */
    public boolean attempt(double[] direction, double amount) {
        for (int i = 0; i < free.length; i++) {
            trial[i] = free[i] + amount * direction[i];
        }
        return decide(0);
    }

    /** A move is made on the original scale, so the free scale's Jacobians are taken back out. */
    boolean attempt(Density.Move move, double amount) {
        double[] moved = position.clone();
        double logJacobian = move.apply(moved, amount) + space.place(free);
        for (int i = 0; i < free.length; i++) {
            trial[i] = moved[i] == position[i] ? free[i] : space.freeIfInside(i, moved[i]);
        }
        return decide(logJacobian - space.place(trial));
    }

    private boolean decide(double correction) {
        double trialHeight = space.at(trial);
        logRatio = trialHeight - height + correction;
        logUniform = -exponential.sample();
        if (!(logUniform < logRatio)) {
            return false;
        }
        double[] left = free;
        free = trial;
        trial = left;
        height = trialHeight;
        System.arraycopy(space.point(), 0, position, 0, position.length);
        return true;
    }
}
