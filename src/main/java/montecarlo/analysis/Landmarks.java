package montecarlo.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import montecarlo.base.Budget;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Expr;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.numeric.Search;

/** Finds the points at which a formula peaks, jumps, bends or blows up along one variable. For one thread. */
public final class Landmarks {
    /**
     * @param points in order, with the range's ends first and last
     * @param resolved where every jump has been found; there may be too many elsewhere
     */
    public record Cuts(double[] points, Interval resolved) {}

    private record Compiled(BlockEvaluator blocks, PointEvaluator points, boolean jumps, double cost) {}

    private static final int CROWD = 24;
    private static final int MOST = 1_200;
    private static final int MOST_PROBES = 200;

    private final List<Compiled> probes = new ArrayList<>();
    private final Expr formula;
    private final List<String> variables;
    private final boolean thorough;
    private final boolean complete;
    private final Budget budget;
    private final double[][] columns = new double[2][Program.BLOCK];

    /** @param variables the one to search along, then at most one that {@link #fix} sets */
    Landmarks(Expr formula, List<String> variables, boolean thorough, Budget budget) {
        this.formula = formula;
        this.variables = variables;
        this.thorough = thorough;
        this.budget = budget;
        List<Probes.Probe> all = Probes.of(formula, variables.get(0));
        complete = all.size() <= MOST_PROBES;
        for (Probes.Probe probe : all.subList(0, Math.min(all.size(), MOST_PROBES))) {
            Program program = Program.compile(variables, List.of(probe.formula()));
            probes.add(new Compiled(program.blocks(), program.points(), probe.jumps(), program.cost()));
        }
    }

    public static Cuts of(Expr formula, String variable, Interval range, Budget budget) {
        return new Landmarks(formula, List.of(variable), true, budget).find(range);
    }

    void fix(double other) {
        Arrays.fill(columns[1], other);
        probes.forEach(probe -> probe.points.set(1, other));
    }

    Cuts find(Interval range) {
        NavigableSet<Double> marks = new TreeSet<>(List.of(range.lower() + 0.0, range.upper() + 0.0));
        Interval resolved = complete ? range : new Interval(0, 0);
        double[] base = baseGrid(range);
        for (Compiled probe : probes) {
            List<Double> found = scan(probe, base, marks);
            if (found.size() > CROWD) {
                // Something periodic: list its points where a fine grid can, and leave the rest to adaptivity.
                Interval core = core(range);
                found = thorough ? scan(probe, core.grid(8_193), marks) : found;
                boolean needed =
                        probe.jumps || thorough && Needles.standAt(found, new FormulaCurve(formula, variables, budget));
                boolean listed = marks.size() + found.size() <= (thorough && needed ? MOST : 10 * CROWD);
                resolved = !needed ? resolved : resolved.intersect(listed && thorough ? core : new Interval(0, 0));
                found = listed ? found : List.of();
            }
            found.forEach(x -> mark(marks, x));
        }
        return new Cuts(marks.stream().mapToDouble(x -> x).toArray(), resolved);
    }

    private static void mark(NavigableSet<Double> marks, double x) {
        Double below = marks.floor(x);
        Double above = marks.ceiling(x);
        if (below != null && above != null && Math.min(x - below, above - x) > Math.max(1e-290, 64 * Math.ulp(x))) {
            marks.add(x + 0.0);
        }
    }

    private static Interval core(Interval range) {
        if (range.isFinite()) {
            return range;
        }
        double lower = Double.isFinite(range.lower())
                ? range.lower()
                : Double.isFinite(range.upper()) ? range.upper() - 200 : -100;
        return new Interval(lower, lower + 200);
    }

    /** Even steps, and steps that grow geometrically away from the ends and from 0. */
    private double[] baseGrid(Interval range) {
        DoubleStream.Builder grid = DoubleStream.builder();
        for (double x : core(range).grid(thorough ? 200 : 12)) {
            grid.add(x);
        }
        if (thorough || !(range.width() < 100)) {
            for (double anchor : new double[] {range.lower(), range.upper(), 0}) {
                for (int power = thorough ? -44 : -4;
                        power < (thorough ? 330 : 45) && Double.isFinite(anchor);
                        power += thorough && Math.abs(power) < 16 ? 1 : 4) {
                    grid.add(anchor + Math.scalb(1.1, power)).add(anchor - Math.scalb(1.1, power));
                }
            }
        }
        return grid.build().filter(range::contains).toArray();
    }

    private List<Double> scan(Compiled probe, double[] base, NavigableSet<Double> marks) {
        double[] x = Arrays.copyOf(base, base.length + marks.size());
        int size = base.length;
        for (double mark : marks) {
            x[size] = mark;
            size += Double.isFinite(mark) ? 1 : 0;
        }
        Arrays.sort(x, 0, size);
        double[] y = new double[size];
        int count = 0;
        for (int from = 0; from < size; from += Program.BLOCK) {
            int length = Math.min(Program.BLOCK, size - from);
            System.arraycopy(x, from, columns[0], 0, length);
            double[] values = probe.blocks.run(length, columns);
            for (int i = 0; i < length; i++) {
                if (!Double.isNaN(values[i]) && (count == 0 || columns[0][i] > x[count - 1])) {
                    x[count] = columns[0][i];
                    y[count++] = values[i];
                }
            }
        }
        List<Double> found = new ArrayList<>();
        for (int i = 1; i + 1 < count && found.size() <= MOST; i++) {
            extreme(probe, x, y, i, marks, found);
        }
        for (int i = 1; i < count && found.size() <= MOST; i++) {
            if (y[i - 1] < 0 && y[i] > 0 || y[i - 1] > 0 && y[i] < 0) {
                found.add(Search.signChange(probe.points, x[i - 1], x[i]));
            } else if (i + 1 < count && y[i] == 0 && y[i - 1] != 0 && y[i + 1] != 0) {
                found.add(x[i]);
            }
        }
        budget.spend((size + 300.0 * found.size()) * (probe.cost + 10));
        return found;
    }

    /** Moves grid point i onto the extreme that it is next to, if any, so that a brief crossing of 0 shows too. */
    private static void extreme(Compiled probe, double[] x, double[] y, int i, Set<Double> marks, List<Double> found) {
        double way = y[i] > y[i - 1] && y[i] >= y[i + 1] ? 1 : y[i] < y[i - 1] && y[i] <= y[i + 1] ? -1 : 0;
        double noise = 1e-12 * Math.abs(y[i]);
        if (way == 0 || !(Math.max(Math.abs(y[i] - y[i - 1]), Math.abs(y[i] - y[i + 1])) > noise)) {
            return;
        }
        DoubleUnaryOperator height = at -> way * probe.points.applyAsDouble(at);
        boolean known = marks.contains(x[i]);
        if (known
                && Math.max(
                                height.applyAsDouble(x[i] - 1e-5 * (x[i] - x[i - 1])),
                                height.applyAsDouble(x[i] + 1e-5 * (x[i + 1] - x[i])))
                        <= way * y[i]) {
            return;
        }
        double best = Search.peak(height, x[i - 1], x[i], x[i + 1]);
        double value = probe.points.applyAsDouble(best);
        boolean plateau = y[i] == y[i + 1] && value == y[i];
        if (!plateau && (!known || Math.abs(value - y[i]) > noise)) {
            x[i] = best;
            y[i] = value;
            found.add(best);
        }
    }
}
