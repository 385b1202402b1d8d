package montecarlo.sampling.generator;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Shortest vectors of whole-number lattices, by greedy reduction, which is exact up to three dimensions (Semaev 2001). */
final class Lattice {
    /** A vector of whole numbers. */
    record Point(List<BigInteger> parts) {
        BigInteger dot(Point other) {
            return IntStream.range(0, parts.size())
                    .mapToObj(i -> parts.get(i).multiply(other.parts.get(i)))
                    .reduce(BigInteger.ZERO, BigInteger::add);
        }

        BigInteger square() {
            return dot(this);
        }

        Point less(BigInteger times, Point other) {
            return new Point(IntStream.range(0, parts.size())
                    .mapToObj(i -> parts.get(i).subtract(times.multiply(other.parts.get(i))))
                    .toList());
        }
    }

    private static final Comparator<Point> BY_LENGTH = Comparator.comparing(Point::square);

    private Lattice() {}

    static Point shortest(List<Point> basis) {
        return reduced(basis).get(0);
    }

    /** Shortens the longest vector by the others until it stays the longest. */
    private static List<Point> reduced(List<Point> start) {
        List<Point> basis = new ArrayList<>(start);
        int last = basis.size() - 1;
        while (last > 0) {
            basis.sort(BY_LENGTH);
            List<Point> others = reduced(basis.subList(0, last));
            Point shortened = shortened(basis.get(last), others);
            basis = new ArrayList<>(others);
            basis.add(shortened);
            if (BY_LENGTH.compare(shortened, others.get(last - 1)) >= 0) {
                break;
            }
        }
        return basis;
    }

    /** A vector less the nearest point of the lattice of one or two reduced others, which is next to its projection. */
    private static Point shortened(Point vector, List<Point> others) {
        Point first = others.get(0);
        if (others.size() == 1) {
            return vector.less(nearest(vector.dot(first), first.square()), first);
        }
        Point second = others.get(1);
        BigInteger shared = first.dot(second);
        BigInteger times = nearest(
                vector.dot(second)
                        .multiply(first.square())
                        .subtract(vector.dot(first).multiply(shared)),
                first.square().multiply(second.square()).subtract(shared.multiply(shared)));
        return IntStream.rangeClosed(-1, 1)
                .mapToObj(
                        offset -> shortened(vector.less(times.add(BigInteger.valueOf(offset)), second), List.of(first)))
                .min(BY_LENGTH)
                .orElseThrow();
    }

    private static BigInteger nearest(BigInteger numerator, BigInteger denominator) {
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), 0, RoundingMode.HALF_EVEN)
                .toBigIntegerExact();
    }
}
