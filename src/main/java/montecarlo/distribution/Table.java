package montecarlo.distribution;

import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import org.apache.commons.rng.UniformRandomProvider;

/** Finitely many values, each with its probability. */
public final class Table implements Distribution {
    private static final double SUM_TOLERANCE = 1e-6;

    private final double[] values;
    private final double[] masses;
    private final double[] below;
    private final double[] above;

    private Table(double[] values, double[] masses) {
        this.values = values;
        this.masses = masses;
        below = new double[values.length];
        above = new double[values.length];
        for (int i = 0, j = values.length - 1; j > 0; i++, j--) {
            below[i] = (i > 0 ? below[i - 1] : 0) + masses[i];
            above[j - 1] = above[j] + masses[j];
        }
        below[values.length - 1] = 1;
    }

    public static Distribution of(double[] values, double[] probabilities) {
        double[] shares = normalised(probabilities, "The table's probabilities");
        TreeMap<Double, Double> sorted = new TreeMap<>();
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw Refusal.of("A table's values must be finite numbers.");
            }
            if (shares[i] > 0) {
                sorted.merge(values[i] + 0.0, shares[i], Double::sum);
            }
        }
        return new Table(
                sorted.keySet().stream().mapToDouble(x -> x).toArray(),
                sorted.values().stream().mapToDouble(x -> x).toArray());
    }

    /** Checks that the shares sum to 1, and removes what rounding is left. */
    static double[] normalised(double[] shares, String what) {
        for (double share : shares) {
            if (!(share >= 0)) {
                throw Refusal.of(what + " cannot be negative, but one is " + Text.number(share) + ".");
            }
        }
        double sum = DoubleStream.of(shares).sum();
        if (!(Math.abs(sum - 1) <= SUM_TOLERANCE)) {
            throw Refusal.of(what + " sum to " + Text.number(sum, 8)
                    + ", not 1. Fractions such as 1/3 may be typed as they are.");
        }
        return DoubleStream.of(shares).map(share -> share / sum).toArray();
    }

    /** The index of the last value that is at most x, or -1. */
    private int floorIndex(double x) {
        int found = Arrays.binarySearch(values, x + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    @Override
    public Kind kind() {
        return Kind.DISCRETE;
    }

    @Override
    public double density(double x) {
        int i = floorIndex(x);
        return i >= 0 && values[i] == x ? masses[i] : 0;
    }

    @Override
    public double logDensity(double x) {
        return Math.log(density(x));
    }

    @Override
    public double cdf(double x) {
        int i = floorIndex(x);
        return i < 0 ? 0 : below[i];
    }

    @Override
    public double survival(double x) {
        int i = floorIndex(x);
        return i < 0 ? 1 : above[i];
    }

    @Override
    public double quantile(double p) {
        int found = Arrays.binarySearch(below, p);
        return values[Math.min(values.length - 1, found >= 0 ? found : -found - 1)];
    }

    @Override
    public double lower() {
        return values[0];
    }

    @Override
    public double upper() {
        return values[values.length - 1];
    }

    @Override
    public double snap(double x) {
        double slack = 1e-12 * Math.max(Math.abs(lower()), Math.abs(upper()));
        int i = floorIndex(x + slack);
        return density(x) == 0 && i >= 0 && values[i] >= x - slack ? values[i] : x;
    }

    @Override
    public Optional<double[]> atoms(double tail) {
        return Optional.of(values.clone());
    }

    @Override
    public void fill(UniformRandomProvider random, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = quantile(Uniforms.next(random));
        }
    }

    @Override
    public double drawCost() {
        return 40;
    }

    @Override
    public String description() {
        if (values.length > 6) {
            return "a table of " + values.length + " values from " + Text.number(lower()) + " to "
                    + Text.number(upper());
        }
        return "a table: "
                + Text.list(IntStream.range(0, values.length)
                        .mapToObj(i -> Text.number(values[i]) + " with probability " + Text.number(masses[i]))
                        .toList());
    }
}
