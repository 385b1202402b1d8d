package montecarlo.summary;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Counts of values in 256 cells, whose edges follow the quantiles of a run's first draws, closer together in the tails.
 * A value that repeats gets a cell to itself. Cell i holds the values above edge i − 1 and up to edge i. For one thread.
 */
public final class Cells {
    private static final int SIZE = 256;

    private final double[] edges;
    private final CellGuide guide;
    private final long[] counts = new long[SIZE];

    private Cells(double[] edges, CellGuide guide) {
        this.edges = edges;
        this.guide = guide;
    }

    public static Cells following(double[] sorted) {
        double[] distinct = DoubleStream.of(sorted)
                .map(x -> x + 0.0)
                .distinct()
                .limit(SIZE / 2)
                .toArray();
        boolean few = distinct.length < SIZE / 2;
        double[] edges = few
                ? DoubleStream.of(distinct)
                        .flatMap(x -> DoubleStream.of(Math.nextDown(x), x))
                        .sorted()
                        .distinct()
                        .toArray()
                : quantiles(sorted, SIZE - 1);
        if (edges.length >= SIZE) {
            edges = quantiles(sorted, SIZE / 2 - 1);
        }
        double[] padded = Arrays.copyOf(edges, SIZE);
        Arrays.fill(padded, edges.length, SIZE, Double.POSITIVE_INFINITY);
        return new Cells(padded, new CellGuide(padded));
    }

    private static double[] quantiles(double[] sorted, int count) {
        return IntStream.range(0, count)
                .map(i -> (int) Math.round((sorted.length - 1) * (1 - Math.cos(Math.PI * i / (count - 1))) / 2))
                .boxed()
                .flatMapToDouble(
                        i -> i > 0 && sorted[i - 1] == sorted[i] || i + 1 < sorted.length && sorted[i + 1] == sorted[i]
                                ? DoubleStream.of(Math.nextDown(sorted[i]), sorted[i] + 0.0)
                                : DoubleStream.of(sorted[i] + 0.0))
                .sorted()
                .distinct()
                .toArray();
    }

    public Cells emptyCopy() {
        return new Cells(edges, guide);
    }

    public void add(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            double value = values[i] + 0.0;
            int cell = guide.cellUpTo(value);
            cell = cell + (int) (Double.doubleToRawLongBits(edges[cell] - value) >>> 63) & SIZE - 1;
            if (value <= edges[cell]) {
                counts[cell]++;
            } else {
                add(value);
            }
        }
    }

    /** Returns the cell that the value fell in. */
    public int add(double x) {
        double value = x + 0.0;
        int cell = 0;
        // A binary search on sign bits, since its branches could not be predicted.
        for (int step = SIZE / 2; step > 0; step >>= 1) {
            cell += (int) (Double.doubleToRawLongBits(edges[cell + step - 1] - value) >> 63) & step;
        }
        counts[cell]++;
        return cell;
    }

    void addSorted(double[] sorted) {
        int cell = 0;
        for (double value : sorted) {
            while (edges[cell] < value) {
                cell++;
            }
            counts[cell]++;
        }
    }

    public void merge(Cells other) {
        Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
    }

    public int size() {
        return SIZE;
    }

    public double upperEdge(int cell) {
        return edges[cell];
    }

    public long count(int cell) {
        return counts[cell];
    }

    public long total() {
        return LongStream.of(counts).sum();
    }

    /** How many values are at most x, taking those in a cell as evenly spread. */
    public double countUpTo(double x) {
        double below = 0;
        for (int i = 0; i < SIZE; i++) {
            if (x < edges[i]) {
                boolean bounded = i > 0 && Double.isFinite(edges[i]);
                return below + (bounded ? counts[i] * (x - edges[i - 1]) / (edges[i] - edges[i - 1]) : 0);
            }
            below += counts[i];
        }
        return below;
    }

    public double quantile(double p) {
        double left = p * total();
        int i = 0;
        while (i + 1 < SIZE && (counts[i] < left || counts[i] == 0)) {
            left -= counts[i++];
        }
        if (i == 0 || edges[i] == Math.nextUp(edges[i - 1])) {
            return edges[i];
        }
        return Double.isInfinite(edges[i]) ? edges[i - 1] : edges[i - 1] + (edges[i] - edges[i - 1]) * left / counts[i];
    }
}
