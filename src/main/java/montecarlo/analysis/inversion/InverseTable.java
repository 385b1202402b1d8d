package montecarlo.analysis.inversion;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.distribution.Distribution;

/**
 * A quantile function in pieces, each a polynomial of degree 5 at most. A guide table (Chen and Asau 1974) finds the
 * piece, so a draw costs one look-up and one polynomial. Immutable.
 */
public final class InverseTable implements Inverse {
    /** The work of one draw, with its uniform, in the units of {@link Budget}. */
    public static final double COST = 12;

    /** The rounding error of a polynomial among the very smallest doubles, where each step loses a whole unit. */
    static final double UNDERFLOW = 16 * Double.MIN_VALUE;

    private static final int STRIDE = 8;
    private static final int SCALE = 6;
    private static final int END = 7;

    /** Where along u each piece starts, and then a value past 1. */
    private final double[] starts;

    /** For each piece: six coefficients, 1 / its width in u, and its last x. */
    private final double[] pieces;

    private final int[] guide;

    private InverseTable(double[] starts, double[] pieces) {
        this.starts = starts;
        this.pieces = pieces;
        // With far more cells than pieces, the search nearly always stops at once, and its branch is predicted.
        guide = new int[Math.max(4096, Integer.highestOneBit(starts.length) * 2)];
        for (int cell = 0, piece = 0; cell < guide.length; cell++) {
            while (starts[piece + 1] <= (double) cell / guide.length) {
                piece++;
            }
            guide[cell] = piece;
        }
    }

    /** Gathers pieces from left to right. One that adds no probability is left out. */
    static final class Builder {
        private final DoubleStream.Builder starts = DoubleStream.builder();
        private final DoubleStream.Builder pieces = DoubleStream.builder();
        private double reached;
        private int size;

        /** Adds the piece that runs up to probability u and ends at x. Its variable runs from 0 to 1. */
        void add(double u, double x, double... coefficients) {
            if (u - reached > Double.MIN_NORMAL) {
                starts.add(reached);
                for (int k = 0; k < SCALE; k++) {
                    pieces.add(k < coefficients.length ? coefficients[k] : 0);
                }
                pieces.add(1 / (u - reached)).add(x);
                reached = u;
                size++;
            }
        }

        void addAtom(double u, double x) {
            add(u, x, x);
        }

        int size() {
            return size;
        }

        /** @param last the x that takes whatever probability is left */
        InverseTable build(double last) {
            addAtom(1, last);
            return new InverseTable(
                    starts.add(2).build().toArray(), pieces.build().toArray());
        }
    }

    /** The exact inverse of a discrete distribution, given all its atoms that matter. */
    public static InverseTable ofAtoms(Distribution distribution, double[] atoms) {
        Builder table = new Builder();
        double sum = 0;
        for (int i = 0; i < atoms.length; i++) {
            // The cdf is slower than a sum of probabilities, but stops rounding errors from piling up.
            sum = i % 64 == 0 ? distribution.cdf(atoms[i]) : sum + distribution.mass(atoms[i]);
            table.addAtom(Math.min(1, sum), atoms[i]);
        }
        return table.build(atoms[atoms.length - 1]);
    }

    /** Straight lines between the cdf's values at the knots, which are taken to hold all the probability. */
    public static InverseTable ofLines(DoubleUnaryOperator cdf, double[] knots) {
        Builder table = new Builder();
        for (int i = 1; i < knots.length; i++) {
            table.add(
                    i == knots.length - 1 ? 1 : cdf.applyAsDouble(knots[i]),
                    knots[i],
                    knots[i - 1],
                    knots[i] - knots[i - 1]);
        }
        return table.build(knots[knots.length - 1]);
    }

    @Override
    public void map(double[] u, double[] x, int count) {
        double[] start = starts;
        double[] c = pieces;
        int[] cells = guide;
        double size = cells.length;
        for (int i = 0; i < count; i++) {
            double p = u[i];
            int piece = cells[(int) (p * size) & cells.length - 1];
            while (p > start[piece + 1]) {
                piece++;
            }
            int at = piece * STRIDE;
            double end = c[at + END];
            double t = (p - start[piece]) * c[at + SCALE];
            double value =
                    c[at] + t * (c[at + 1] + t * (c[at + 2] + t * (c[at + 3] + t * (c[at + 4] + t * c[at + 5]))));
            x[i] = value > end ? end : value;
        }
    }

    public int size() {
        return starts.length - 1;
    }

    /** With each lone x moved onto the atom that it is but for rounding. */
    InverseTable snappedTo(Distribution distribution) {
        double[] moved = pieces.clone();
        for (int at = 0; at < moved.length; at += STRIDE) {
            if (moved[at] == moved[at + END]) {
                moved[at] = distribution.snap(moved[at]);
                moved[at + END] = moved[at];
            }
        }
        return new InverseTable(starts, moved);
    }

    /** Judged from the pieces that hold a single x. A continuous distribution has a few too, in its far tails. */
    Distribution.Kind kind() {
        double[] shares = IntStream.range(0, size())
                .filter(i -> pieces[i * STRIDE] == pieces[i * STRIDE + END])
                .mapToDouble(i -> Math.min(1, starts[i + 1]) - starts[i])
                .toArray();
        return DoubleStream.of(shares).sum() > 1 - 1e-7
                ? Distribution.Kind.DISCRETE
                : DoubleStream.of(shares).anyMatch(share -> share > 1e-6)
                        ? Distribution.Kind.MIXED
                        : Distribution.Kind.CONTINUOUS;
    }

    /** The largest u-error at some thousands of points spread over the pieces, none of them used to build the table. */
    public double uError(Distribution exact) {
        int each = Math.max(8, 2_000 / size());
        double largest = 0;
        for (int piece = 0; piece < size(); piece += 1 + size() / 4_000) {
            double width = Math.min(1, starts[piece + 1]) - starts[piece];
            for (int k = 0; k < each; k++) {
                double u = starts[piece] + width * (k + 0.31) / each;
                largest = u > 0 && u < 1 ? Math.max(largest, uError(exact, u, at(u), largest)) : largest;
            }
        }
        return largest;
    }

    /**
     * How far u is from cdf(x). No method can do better than the nearest double, so a gap above {@code harmless} is
     * measured again from the cdf's range between x's two neighbours. That also makes it right at a jump.
     */
    static double uError(Distribution exact, double u, double x, double harmless) {
        double gap = exact.cdf(x) - u;
        if (Math.abs(gap) <= harmless) {
            return Math.abs(gap);
        }
        double step = Math.max(Math.ulp(x), UNDERFLOW);
        return Math.max(0, gap > 0 ? Math.min(exact.cdf(x - step) - u, gap - exact.mass(x)) : u - exact.cdf(x + step));
    }
}
