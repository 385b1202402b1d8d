package montecarlo.sampling.mcmc;

import java.util.List;
import montecarlo.base.Budget;
import montecarlo.sampling.chain.Meter;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws each variable in turn from its full conditional (Geman and Geman 1984). */
public final class Gibbs extends Narrated {
    /** A chain that gets this far is running away. It is held here, short of overflow, so that the run can say so. */
    private static final double FARTHEST = 1e150;

    private final Conditional.Draw[] draws;
    private final double[] position;
    private final Meter meter;
    private final double cost;
    private boolean ranAway;

    /** @param conditionals one for each variable, in the order of the state */
    public Gibbs(List<Conditional> conditionals, double[] start, Budget budget) {
        draws = conditionals.stream().map(Conditional::draw).toArray(Conditional.Draw[]::new);
        position = start.clone();
        meter = new Meter(budget);
        cost = conditionals.stream().mapToDouble(Conditional::cost).sum();
    }

    @Override
    public double[] position() {
        return position;
    }

    public boolean ranAway() {
        return ranAway;
    }

    @Override
    public double move(UniformRandomProvider random) {
        meter.add(cost);
        for (int axis = 0; axis < draws.length; axis++) {
            double value = draws[axis].next(position, random);
            if (!(Math.abs(value) < FARTHEST)) {
                ranAway = true;
                value = position[axis];
            }
            if (listener != null) {
                listener.accept(new Event.Drawn(position.clone(), axis, draws[axis].given(position), value));
            }
            position[axis] = value;
        }
        return 1;
    }
}
