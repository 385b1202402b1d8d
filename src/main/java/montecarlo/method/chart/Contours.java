package montecarlo.method.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Level lines of a density on a grid, by marching squares. */
public final class Contours {
    private final double[] xs;
    private final double[] ys;
    private final double[][] logs;

    /** @param logs the log density at each x, then each y; not finite where there is none */
    public Contours(double[] xs, double[] ys, double[][] logs) {
        this.xs = xs;
        this.ys = ys;
        this.logs = logs;
    }

    /** Lines that enclose these shares of the mass on the grid. A flat density gets its outline. */
    public Series enclosing(String label, double... shares) {
        double[] sorted = Stream.of(logs)
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        Marks marks = new Marks();
        double[] below = new double[sorted.length];
        Arrays.setAll(below, k -> (k > 0 ? below[k - 1] : 0) + Math.exp(sorted[k] - sorted[sorted.length - 1]));
        DoubleStream.of(shares)
                .filter(share -> sorted.length > 0)
                .map(share -> {
                    int found = Arrays.binarySearch(below, (1 - share) * below[below.length - 1]);
                    return sorted[found >= 0 ? found : -found - 1];
                })
                .distinct()
                .forEach(level -> trace(level, marks));
        return marks.as(label, Series.Mark.THIN, Series.Tone.INK);
    }

    /** Edge 2·(i·rows + j) runs from node (i, j) along x, and the next one along y. */
    private void trace(double level, Marks marks) {
        Map<Integer, List<Integer>> joins = new TreeMap<>();
        for (int i = 0; i + 1 < xs.length; i++) {
            for (int j = 0; j + 1 < ys.length; j++) {
                boolean[] high = {
                    logs[i][j] >= level, logs[i + 1][j] >= level, logs[i + 1][j + 1] >= level, logs[i][j + 1] >= level
                };
                int corner = 2 * (i * ys.length + j);
                int[] edges = {corner, corner + 2 * ys.length + 1, corner + 2, corner + 1};
                int entry = -1;
                for (int side = 0; side < 4; side++) {
                    if (high[side] != high[(side + 1) % 4]) {
                        if (entry >= 0) {
                            joins.computeIfAbsent(entry, edge -> new ArrayList<>())
                                    .add(edges[side]);
                            joins.computeIfAbsent(edges[side], edge -> new ArrayList<>())
                                    .add(entry);
                        }
                        entry = entry >= 0 ? -1 : edges[side];
                    }
                }
            }
        }
        // Lines that run off the grid are followed from an end, and then only loops are left.
        joins.keySet().stream()
                .filter(edge -> next(joins, edge).size() == 1)
                .forEach(edge -> follow(edge, joins, level, marks));
        joins.keySet().stream()
                .filter(edge -> !next(joins, edge).isEmpty())
                .forEach(edge -> follow(edge, joins, level, marks));
    }

    private static List<Integer> next(Map<Integer, List<Integer>> joins, int edge) {
        return Objects.requireNonNull(joins.get(edge));
    }

    private void follow(int start, Map<Integer, List<Integer>> joins, double level, Marks marks) {
        int edge = start;
        add(edge, level, marks);
        while (!next(joins, edge).isEmpty()) {
            int following = next(joins, edge).remove(0);
            next(joins, following).remove(Integer.valueOf(edge));
            edge = following;
            add(edge, level, marks);
        }
        marks.lift();
    }

    private void add(int edge, double level, Marks marks) {
        int i = edge / 2 / ys.length;
        int j = edge / 2 % ys.length;
        int toI = i + 1 - edge % 2;
        int toJ = j + edge % 2;
        double rise = logs[toI][toJ] - logs[i][j];
        double share = Double.isFinite(rise) ? (level - logs[i][j]) / rise : 0.5;
        marks.add(xs[i] + share * (xs[toI] - xs[i]), ys[j] + share * (ys[toJ] - ys[j]));
    }
}
