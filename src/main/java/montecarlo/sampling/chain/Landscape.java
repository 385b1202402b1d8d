package montecarlo.sampling.chain;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import montecarlo.base.Budget;

/** A log density as one chain sees it: finite or −∞ everywhere, with its work counted. For one thread. */
public final class Landscape {
    private static final int START_ATTEMPTS = 2_000;

    private final Coordinate[] coordinates;
    private final ToDoubleFunction<double[]> logDensity;
    private final double cost;
    private final Meter meter;

    public Landscape(Density density, Budget budget) {
        coordinates = density.coordinates().toArray(Coordinate[]::new);
        logDensity = density.logDensity();
        cost = cost(density);
        meter = new Meter(budget);
    }

    /** The work of one evaluation, with that of proposing the point. */
    public static double cost(Density density) {
        return density.cost() + 30 + 6 * density.coordinates().size();
    }

    public int size() {
        return coordinates.length;
    }

    public Coordinate coordinate(int index) {
        return coordinates[index];
    }

    /** A pole counts as a hole: it holds no mass, and a chain that landed on it could never leave. */
    public double at(double[] point) {
        meter.add(cost);
        for (int i = 0; i < coordinates.length; i++) {
            if (!coordinates[i].allows(point[i])) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        double value = logDensity.applyAsDouble(point);
        return value < Double.POSITIVE_INFINITY ? value : Double.NEGATIVE_INFINITY;
    }

    /** The first candidate at which the density is positive, if one turns up. */
    public Optional<double[]> findStart(Supplier<double[]> candidates) {
        return Stream.generate(candidates)
                .limit(START_ATTEMPTS)
                .filter(point -> at(point) > Double.NEGATIVE_INFINITY)
                .findFirst();
    }
}
