package montecarlo.sampling;

import java.util.List;
import montecarlo.summary.Checkpoints;
import montecarlo.summary.Estimate;
import montecarlo.summary.Segments;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** A way to estimate a number by averaging terms. Immutable. */
public interface Estimator {
    /** One thread's supply of terms. */
    interface Terms {
        /** Starts a run of n evaluations, for terms that depend on the run as a whole. */
        default void begin(Streams streams, long n) {}

        /** Makes a block of terms, of which the first {@code count} will be used, and returns their values. */
        double[] next(UniformRandomProvider random, long index, int count);

        /** The series that goes with the last values, such as their weights, if there is one. */
        default double @Nullable [] companion() {
            return null;
        }

        /** The draws behind the last values, in the order of {@link Estimator#columnNames}. */
        double[][] columns();
    }

    Terms terms();

    List<String> columnNames();

    /** The work of one term. */
    double cost();

    /** How many terms n evaluations make. */
    default long termCount(long n) {
        return n;
    }

    /** The term counts at which the run's segments end. */
    default long[] segmentEnds(long n) {
        return Checkpoints.upTo(termCount(n));
    }

    /** The estimates along the run, ending with the final one. */
    List<Estimate> path(Segments segments);

    /** Whether the companion series has tails worth watching. */
    default boolean watchesCompanion() {
        return false;
    }
}
