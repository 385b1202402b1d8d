package montecarlo.distribution;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.base.Text;
import montecarlo.numeric.LogSpace;
import org.apache.commons.rng.UniformRandomProvider;

/** One of several distributions, picked at random by weight. */
final class Mixture implements Distribution {
    private final double[] weights;
    private final List<Distribution> parts;
    private final Kind kind;

    Mixture(double[] weights, List<Distribution> parts) {
        double[] shares = Table.normalised(weights, "The mixture's weights");
        this.weights = DoubleStream.of(shares).filter(share -> share > 0).toArray();
        this.parts = IntStream.range(0, shares.length)
                .filter(i -> shares[i] > 0)
                .mapToObj(parts::get)
                .toList();
        this.kind = kindOf(parts.stream().map(Distribution::kind).toList());
    }

    static Kind kindOf(List<Kind> kinds) {
        return kinds.stream().distinct().count() == 1 ? kinds.get(0) : Kind.MIXED;
    }

    private double weighted(ToDoubleFunction<Distribution> probability) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * probability.applyAsDouble(parts.get(i));
        }
        return Math.min(1, sum);
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public double logDensity(double x) {
        double sum = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < weights.length; i++) {
            if (kind == Kind.DISCRETE || parts.get(i).kind() != Kind.DISCRETE) {
                sum = LogSpace.add(sum, Math.log(weights[i]) + parts.get(i).logDensity(x));
            }
        }
        return sum;
    }

    @Override
    public double mass(double x) {
        return weighted(part -> part.mass(x));
    }

    @Override
    public double cdf(double x) {
        return weighted(part -> part.cdf(x));
    }

    @Override
    public double survival(double x) {
        return weighted(part -> part.survival(x));
    }

    @Override
    public double quantile(double p) {
        return p > 1 - 1e-6 ? upperQuantile(1 - p) : snap(Distribution.super.quantile(p));
    }

    @Override
    public double upperQuantile(double p) {
        return snap(Distribution.super.upperQuantile(p));
    }

    @Override
    public double lower() {
        return parts.stream().mapToDouble(Distribution::lower).min().orElseThrow();
    }

    @Override
    public double upper() {
        return parts.stream().mapToDouble(Distribution::upper).max().orElseThrow();
    }

    @Override
    public double snap(double x) {
        return parts.stream()
                .mapToDouble(part -> part.snap(x))
                .filter(near -> near != x)
                .findFirst()
                .orElse(x);
    }

    @Override
    public Optional<double[]> atoms(double tail) {
        List<double[]> lists =
                parts.stream().flatMap(part -> part.atoms(tail).stream()).toList();
        if (lists.size() < parts.size()
                || lists.stream().mapToLong(list -> list.length).sum() > MAX_ATOMS) {
            return Optional.empty();
        }
        return Optional.of(lists.stream()
                .flatMapToDouble(DoubleStream::of)
                .map(x -> x + 0.0)
                .sorted()
                .distinct()
                .toArray());
    }

    @Override
    public double[] landmarks() {
        return parts.stream()
                .flatMapToDouble(part -> DoubleStream.of(part.landmarks()))
                .sorted()
                .distinct()
                .toArray();
    }

    @Override
    public void fill(UniformRandomProvider random, double[] out, int count) {
        int[] picks = new int[count];
        int[] sizes = new int[weights.length];
        for (int i = 0; i < count; i++) {
            double u = Uniforms.next(random);
            while (picks[i] < weights.length - 1 && u > weights[picks[i]]) {
                u -= weights[picks[i]++];
            }
            sizes[picks[i]]++;
        }
        double[] drawn = new double[count];
        for (int part = 0; part < weights.length; part++) {
            parts.get(part).fill(random, drawn, sizes[part]);
            for (int i = 0, used = 0; used < sizes[part]; i++) {
                if (picks[i] == part) {
                    out[i] = drawn[used++];
                }
            }
        }
    }

    @Override
    public double drawCost() {
        return 20
                + 4 * weights.length
                + parts.stream().mapToDouble(Distribution::drawCost).max().orElseThrow();
    }

    @Override
    public String description() {
        return "a mixture: "
                + IntStream.range(0, weights.length)
                        .mapToObj(i ->
                                Text.percent(weights[i]) + " " + parts.get(i).description())
                        .collect(Collectors.joining("; "));
    }
}
