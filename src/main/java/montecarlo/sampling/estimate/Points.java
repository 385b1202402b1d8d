package montecarlo.sampling.estimate;

import montecarlo.distribution.Uniforms;
import montecarlo.formula.Program;
import montecarlo.sampling.Streams;
import org.apache.commons.rng.UniformRandomProvider;

/** One thread's supply of points in the unit cube. */
interface Points {
    /** Starts a run of n evaluations. */
    default void begin(Streams streams, long n) {}

    /** Fills the first {@code dimensions} columns with a block of points, starting with the run's point {@code index}. */
    void fill(UniformRandomProvider random, long index, double[][] columns, int dimensions);

    static Points independent() {
        return (random, index, columns, dimensions) -> {
            for (int axis = 0; axis < dimensions; axis++) {
                Uniforms.fill(random, columns[axis], Program.BLOCK);
            }
        };
    }
}
