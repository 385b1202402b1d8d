package montecarlo.sampling.normal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.numeric.Search;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Marsaglia and Tsang (2000): layers of equal area cover exp(−x²/2). Layer 0 is at the bottom, and stands for the tail
 * too. One uniform gives the sign and the layer by its leading digits and the position by the rest, so that they are
 * independent, as Doornik (2005) asks.
 */
public final class Ziggurat implements NormalAlgorithm {
    private static final double HALF_AREA = Math.sqrt(Math.PI / 2);
    private static final int MOST_TAIL_TRIES = 1_000;
    private static final Map<Integer, Ziggurat> BUILT = new ConcurrentHashMap<>();

    private final int layers;
    private final double[] widths;
    private final double[] floors;

    private Ziggurat(int layers) {
        this.layers = layers;
        this.widths = stack(layers, Search.first(edge -> stack(layers, edge)[layers] >= 0, 0.5, 6));
        widths[layers] = 0;
        this.floors = DoubleStream.of(widths).map(Ziggurat::curve).toArray();
        floors[0] = 0;
    }

    /** @param layers from 2 to a few hundred */
    public static Ziggurat of(int layers) {
        return BUILT.computeIfAbsent(layers, Ziggurat::new);
    }

    public static double curve(double x) {
        return Math.exp(-x * x / 2);
    }

    /** Each layer's width if the tail starts at {@code edge}; NaN from where the stack outgrows the curve. */
    private static double[] stack(int layers, double edge) {
        double area = edge * curve(edge) + tailArea(edge);
        double[] widths = new double[layers + 1];
        widths[0] = area / curve(edge);
        widths[1] = edge;
        for (int i = 1; i < layers; i++) {
            widths[i + 1] = Math.sqrt(-2 * Math.log(curve(widths[i]) + area / widths[i]));
        }
        return widths;
    }

    private static double tailArea(double edge) {
        return 2 * HALF_AREA * NormalDistribution.of(0, 1).survivalProbability(edge);
    }

    @Override
    public void attempt(UniformRandomProvider random, Attempt attempt) {
        double u = attempt.uniform(random);
        double place = place(u);
        int layer = (int) place;
        double x = (place - layer) * widths[layer];
        attempt.consider(x, Double.NaN);
        if (x < widths[layer + 1]) {
            attempt.deliver(Math.copySign(x, u - 0.5));
        } else if (layer == 0) {
            attempt.deliver(Math.copySign(tail(random, attempt), u - 0.5));
        } else {
            attempt.consider(x, floors[layer] + attempt.uniform(random) * (floors[layer + 1] - floors[layer]));
            if (attempt.y() < curve(x)) {
                attempt.deliver(Math.copySign(x, u - 0.5));
            }
        }
    }

    private double place(double u) {
        return Math.abs(2 * u - 1) * layers;
    }

    /** Marsaglia (1964): rejection from an exponential that starts at the edge. */
    private double tail(UniformRandomProvider random, Attempt attempt) {
        for (int tries = 0; tries < MOST_TAIL_TRIES; tries++) {
            double beyond = -Math.log(attempt.uniform(random)) / widths[1];
            if (-2 * Math.log(attempt.uniform(random)) > beyond * beyond) {
                return widths[1] + beyond;
            }
        }
        throw new IllegalStateException("Each try succeeds with probability above one half");
    }

    public int layers() {
        return layers;
    }

    /** The layer that an attempt's first uniform picks. */
    public int layerOf(double u) {
        return (int) place(u);
    }

    /** Points of a layer that are within the width of the next lie under the curve for certain. */
    public double width(int layer) {
        return widths[layer];
    }

    public double floor(int layer) {
        return floors[layer];
    }

    @Override
    public double acceptance() {
        return HALF_AREA / (layers * widths[0] * floors[1]);
    }

    @Override
    public double uniformsPerDraw() {
        double wedges = IntStream.range(1, layers)
                .mapToDouble(i -> 1 - widths[i + 1] / widths[i])
                .sum();
        double triesInTail = floors[1] / widths[1] / tailArea(widths[1]);
        double tail = (1 - widths[1] / widths[0]) * 2 * triesInTail;
        return (1 + (wedges + tail) / layers) / acceptance();
    }
}
