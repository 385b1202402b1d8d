package montecarlo.sampling.chain;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** What a chain should draw from, known up to a constant factor. Immutable. */
public interface Density {
    /** A way to change several coordinates together that follows the density's shape better than a straight line. */
    @FunctionalInterface
    interface Move {
        /**
         * Changes continuous coordinates in place, so that the opposite amount would undo it, and returns the log of the
         * change's Jacobian determinant.
         */
        double apply(double[] point, double amount);
    }

    List<Coordinate> coordinates();

    /** One thread's log density. It is only asked within the bounds, and NaN counts as a density of 0. */
    ToDoubleFunction<double[]> logDensity();

    /** The work of one evaluation. */
    double cost();

    /** For {@link Sweeps} to try beside its own, such as stretching a group's effects along with their scale. */
    default List<Move> moves() {
        return List.of();
    }
}
