package montecarlo.sampling.generator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The spectral test (Coveyou and MacPherson 1967): the most widely spaced parallel lines or planes that hold every run
 * of two or three successive values. Along each of them, normal · (u₁, u₂, …) is constant.
 *
 * @param count how many of them pass through the square or cube of possible states
 * @param modulus m, less any factor that all the states' differences share
 */
public record Planes(List<BigInteger> normal, long count, BigInteger modulus) {
    /** Empty for a generator that sticks at one value. */
    public static Optional<Planes> of(Congruential generator, BigInteger start, int dimensions) {
        BigInteger x = Cycle.entered(generator, start);
        BigInteger m = generator.m();
        BigInteger modulus = m.divide(m.gcd(generator.next(x).subtract(x)));
        if (modulus.equals(BigInteger.ONE)) {
            return Optional.empty();
        }
        // A normal h works just when h₁ + h₂a + h₃a² is a multiple of the modulus.
        List<Lattice.Point> basis = new ArrayList<>();
        for (int row = 0; row < dimensions; row++) {
            List<BigInteger> parts = new ArrayList<>(Collections.nCopies(dimensions, BigInteger.ZERO));
            parts.set(row, BigInteger.ONE);
            parts.set(
                    0, row == 0 ? modulus : generator.a().pow(row).mod(modulus).negate());
            basis.add(new Lattice.Point(parts));
        }
        List<BigInteger> shortest = Lattice.shortest(basis).parts();
        BigInteger sign = BigInteger.valueOf(shortest.stream()
                .mapToInt(BigInteger::signum)
                .filter(s -> s != 0)
                .findFirst()
                .orElseThrow());
        List<BigInteger> normal = shortest.stream().map(sign::multiply).toList();
        Lattice.Point states = new Lattice.Point(
                Stream.iterate(x, generator::next).limit(dimensions).toList());
        // Multiplying alone never leaves 0, so a cycle of more than one state never visits it.
        BigInteger lowest = generator.c().signum() == 0 ? BigInteger.ONE : BigInteger.ZERO;
        return Optional.of(
                new Planes(normal, count(normal, new Lattice.Point(normal).dot(states), lowest, m), modulus));
    }

    /** How many of the values that normal · states can take differ from one that it does take by a multiple of m. */
    private static long count(List<BigInteger> normal, BigInteger taken, BigInteger lowest, BigInteger m) {
        BigInteger highest = m.subtract(BigInteger.ONE);
        BigInteger most = BigInteger.ZERO;
        BigInteger least = BigInteger.ZERO;
        for (BigInteger factor : normal) {
            most = most.add(factor.multiply(lowest).max(factor.multiply(highest)));
            least = least.add(factor.multiply(lowest).min(factor.multiply(highest)));
        }
        return most.subtract(taken)
                        .divide(m)
                        .add(taken.subtract(least).divide(m))
                        .longValueExact()
                + 1;
    }

    public int dimensions() {
        return normal.size();
    }

    /** The distance between neighbours, which is 1/ν in Knuth's notation. */
    public double spacing() {
        return 1 / Math.sqrt(new Lattice.Point(normal).square().doubleValue());
    }

    /** Knuth's μ, which judges the multiplier apart from the modulus: 0.1 passes, and 1 is very good. */
    public double merit() {
        double ball = dimensions() == 2 ? Math.PI : 4 * Math.PI / 3;
        return ball / Math.pow(spacing(), dimensions()) / modulus.doubleValue();
    }

    /** Whether it fails both of Knuth's rules of thumb: μ ≥ 0.1, and ν ≥ 2^(30/t) in t dimensions. */
    public boolean isCoarse() {
        return merit() < 0.1 && spacing() > Math.pow(2, -30.0 / dimensions());
    }
}
