package montecarlo.analysis.inversion;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.numeric.Search;

/**
 * Inverts a cdf by Newton interpolation of x against u, halving each piece until its u-error is small (after Derflinger,
 * Hörmann and Leydold 2010). A jump ends as a piece with one x, and a flat part as no piece at all.
 */
public final class Interpolation {
    /** The u-error that is promised. */
    public static final double U_ERROR = 1e-10;

    /** Tighter than the promise, since the error is tested at seven points of a piece only. */
    private static final double TOLERANCE = 0.3 * U_ERROR;

    private static final double TAIL = 1e-13;
    private static final double FARTHEST = 1e300;
    private static final int MOST_PIECES = 100_000;
    private static final int DEGREE = 5;
    private static final double[] NODES = IntStream.rangeClosed(0, DEGREE)
            .mapToDouble(j -> (1 - Math.cos(Math.PI * j / DEGREE)) / 2)
            .toArray();

    private record Point(double x, double u) {}

    private final DoubleUnaryOperator cdf;
    private final boolean hasAtoms;
    private final InverseTable.Builder table = new InverseTable.Builder();

    private Interpolation(DoubleUnaryOperator cdf, boolean hasAtoms) {
        this.cdf = cdf;
        this.hasAtoms = hasAtoms;
    }

    /**
     * @param cuts where the cdf may jump or bend. Without atoms, no draw falls on one, since a density may be infinite there
     * @param cost the work of one evaluation of the cdf
     */
    static InverseTable invert(DoubleUnaryOperator cdf, double[] cuts, boolean hasAtoms, double cost, Budget budget) {
        if (!fitsInDoubles(cdf)) {
            throw Refusal.of(
                    "The tail is so heavy that some draws would pass 1e300, near the largest number that a computer holds. Cut the range with lower and upper.");
        }
        double first = Search.first(x -> cdf.applyAsDouble(x) > TAIL, -FARTHEST, FARTHEST);
        double last = Search.first(x -> cdf.applyAsDouble(x) >= 1 - TAIL, -FARTHEST, FARTHEST);
        double[] stops = DoubleStream.concat(DoubleStream.of(cuts), DoubleStream.of(first, last, 0))
                .filter(x -> x >= first && x <= last)
                .map(x -> x + 0.0)
                .sorted()
                .distinct()
                .toArray();
        Interpolation work = new Interpolation(cdf, hasAtoms);
        work.table.addAtom(cdf.applyAsDouble(first), first + 0.0);
        for (int i = 1; i < stops.length; i++) {
            work.between(stops[i - 1], stops[i], cost, budget);
        }
        return work.table.build(hasAtoms || first == last ? last : Math.nextDown(last));
    }

    /** The inverse of a continuous or mixed distribution. */
    public static InverseTable invert(Distribution distribution, Budget budget) {
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(distribution.landmarks()),
                        DoubleStream.of(distribution.atoms(TAIL).orElse(new double[0])))
                .toArray();
        return invert(distribution::cdf, cuts, distribution.kind() != Distribution.Kind.CONTINUOUS, 300, budget)
                .snappedTo(distribution);
    }

    static boolean fitsInDoubles(DoubleUnaryOperator cdf) {
        return cdf.applyAsDouble(-FARTHEST) <= TOLERANCE && cdf.applyAsDouble(FARTHEST) >= 1 - TOLERANCE;
    }

    private Point at(double x) {
        return new Point(x, cdf.applyAsDouble(x));
    }

    private void between(double from, double to, double cost, Budget budget) {
        if (Math.nextUp(from) < to) {
            Point left = at(Math.nextUp(from));
            table.addAtom(left.u, left.x);
            Deque<Point> ends = new ArrayDeque<>(List.of(at(Math.nextDown(to))));
            while (!ends.isEmpty()) {
                Point right = ends.element();
                double middle = left.x / 2 + right.x / 2;
                if (right.u - left.u <= TOLERANCE || middle <= left.x || middle >= right.x) {
                    table.addAtom(right.u, right.x);
                    left = ends.pop();
                } else if (fit(left, right)) {
                    left = ends.pop();
                } else {
                    ends.push(at(middle));
                }
                budget.spend(12 * cost);
                if (table.size() > MOST_PIECES) {
                    throw Refusal.of("This has too many jumps or wiggles to invert in " + Text.count(MOST_PIECES)
                            + " pieces, which is the limit. Narrow the range, or give the quantile function.");
                }
            }
        }
        table.addAtom(cdf.applyAsDouble(to), hasAtoms ? to : Math.nextDown(to));
    }

    /** Adds one polynomial for the whole stretch, if it rises and is close enough. */
    private boolean fit(Point left, Point right) {
        double[] t = new double[DEGREE + 1];
        double[] c = new double[DEGREE + 1];
        for (int j = 1; j <= DEGREE; j++) {
            Point node = j == DEGREE ? right : at(left.x + NODES[j] * (right.x - left.x));
            t[j] = (node.u - left.u) / (right.u - left.u);
            c[j] = node.x - left.x;
            if (!(t[j] > t[j - 1])) {
                return false;
            }
        }
        toPowers(t, c);
        c[0] = left.x;
        if (!rises(c)) {
            return false;
        }
        // The error peaks between the nodes, or close to an end at which the density vanishes or blows up.
        double[] tests = {
            (t[2] + t[3]) / 2, t[1] / 2, (t[4] + 1) / 2, (t[1] + t[2]) / 2, (t[3] + t[4]) / 2, t[1] / 8, (t[4] + 7) / 8
        };
        for (double s : tests) {
            if (!isClose(c, s, left.u, right.u - left.u)) {
                return false;
            }
        }
        table.add(right.u, right.x, c);
        return true;
    }

    /** Where doubles are far apart in probability, a quarter of the step between two of them is close enough. */
    private boolean isClose(double[] c, double s, double start, double width) {
        double rise = s * (c[1] + s * (c[2] + s * (c[3] + s * (c[4] + s * c[5]))));
        double slope = c[1] + s * (2 * c[2] + s * (3 * c[3] + s * (4 * c[4] + s * 5 * c[5])));
        double x = c[0] + rise;
        double unrounded = cdf.applyAsDouble(x) + width * ((rise - (x - c[0])) / slope);
        return Math.abs(unrounded - start - s * width)
                <= TOLERANCE + width * (Math.max(Math.ulp(x) / 4, InverseTable.UNDERFLOW / 4) / slope);
    }

    /** Turns values at t into divided differences, and those into the coefficients of 1, t, t², ... */
    private static void toPowers(double[] t, double[] c) {
        for (int order = 1; order <= DEGREE; order++) {
            for (int j = DEGREE; j >= order; j--) {
                c[j] = (c[j] - c[j - 1]) / (t[j] - t[j - order]);
            }
        }
        for (int node = DEGREE - 1; node >= 0; node--) {
            for (int j = node; j < DEGREE; j++) {
                c[j] -= t[node] * c[j + 1];
            }
        }
    }

    /** A polynomial rises from 0 to 1 if the Bernstein coefficients of its derivative are not negative. */
    private static boolean rises(double[] c) {
        return c[1] >= 0
                && c[1] + c[2] / 2 >= 0
                && c[1] + c[2] + c[3] / 2 >= 0
                && c[1] + 1.5 * (c[2] + c[3]) + c[4] >= 0
                && c[1] + 2 * c[2] + 3 * c[3] + 4 * c[4] + 5 * c[5] >= 0;
    }
}
