package montecarlo.distribution;

import java.util.Optional;
import java.util.stream.DoubleStream;
import montecarlo.numeric.Search;
import org.apache.commons.rng.UniformRandomProvider;

/** An immutable distribution on the real line. It may have a density, atoms or both. */
public interface Distribution {
    enum Kind {
        CONTINUOUS,
        DISCRETE,
        MIXED
    }

    /** The most atoms that anything will list or add up. */
    int MAX_ATOMS = 200_000;

    Kind kind();

    /** The log of the probability of x if discrete; otherwise the log density of the continuous part. */
    double logDensity(double x);

    /** P(X ≤ x). */
    double cdf(double x);

    /** P(X > x), accurate far into the upper tail. */
    double survival(double x);

    /** The smallest x with cdf(x) ≥ p. */
    default double quantile(double p) {
        return p <= 0 || cdf(lower()) >= p
                ? lower()
                : p >= 1 ? upper() : Search.first(x -> cdf(x) >= p, lower(), upper());
    }

    /** The smallest x with survival(x) ≤ p. */
    default double upperQuantile(double p) {
        return p >= 1 || survival(lower()) <= p
                ? lower()
                : p <= 0 ? upper() : Search.first(x -> survival(x) <= p, lower(), upper());
    }

    double lower();

    double upper();

    /** Draws {@code count} values. Links depend on how this uses the generator. */
    void fill(UniformRandomProvider random, double[] out, int count);

    /** The work of one draw, in the units of {@link Budget}. */
    double drawCost();

    /** In words, such as "normal with mean 0 and standard deviation 4 (variance 16)". */
    String description();

    default double density(double x) {
        return Math.exp(logDensity(x));
    }

    /** P(X = x). */
    default double mass(double x) {
        return kind() == Kind.DISCRETE ? density(x) : 0;
    }

    /** The atom that x is but for rounding, or else x. */
    default double snap(double x) {
        return x;
    }

    /** In order, the atoms outside which each tail holds less than {@code tail}; empty if over {@link #MAX_ATOMS}. */
    default Optional<double[]> atoms(double tail) {
        return Optional.of(new double[0]);
    }

    /** Points at which the density peaks, jumps or bends, for searches that must not step over them. */
    default double[] landmarks() {
        return DoubleStream.of(lower(), quantile(0.5), upper())
                .filter(Double::isFinite)
                .toArray();
    }
}
