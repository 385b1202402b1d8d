package montecarlo.sampling;

import org.apache.commons.rng.UniformRandomProvider;

/** Makes draws of one or more variables. For one thread; it must carry nothing over from one call to the next. */
public interface Sampler {
    /**
     * Makes one block's worth of attempts, and returns how many draws that gave, at most {@code wanted}. The draws must
     * not depend on {@code wanted}, so that a longer run extends a shorter one.
     *
     * @param counters where to add what the algorithm counts, such as proposals, up to the last draw returned
     */
    int next(UniformRandomProvider random, int wanted, long[] counters);

    /** One array for each variable, holding the last call's draws. */
    double[][] columns();

    /** The work of one call. */
    double blockCost();
}
