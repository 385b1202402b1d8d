package montecarlo.analysis;

import java.util.stream.DoubleStream;
import montecarlo.base.Budget;
import montecarlo.formula.Expr;
import montecarlo.formula.Trees;

/** Points at which to look at a formula, given its landmarks. */
public final class Grids {
    private Grids() {}

    /** A few points strictly inside each stretch between cuts. */
    static double[] inside(double[] cuts, int each) {
        DoubleStream.Builder grid = DoubleStream.builder();
        for (int i = 1; i < cuts.length; i++) {
            double lower = cuts[i - 1];
            double upper = cuts[i];
            for (int k = 0; k < each; k++) {
                double u = (k + 0.5377) / each;
                grid.add(
                        Double.isFinite(upper - lower)
                                ? lower + u * (upper - lower)
                                : Double.isFinite(lower)
                                        ? lower + u / (1 - u)
                                        : Double.isFinite(upper) ? upper - u / (1 - u) : 10 * u - 5);
            }
        }
        return grid.build().toArray();
    }

    /** For drawing a formula in x: even steps, and extra points around each landmark so that no needle is lost. */
    public static double[] forDrawing(Expr formula, Interval view, Budget budget) {
        DoubleStream.Builder grid = DoubleStream.builder();
        DoubleStream.of(view.grid(241)).forEach(grid);
        if (Trees.size(formula) <= Integrals.MAX_SIZE && view.width() > 0) {
            double[] cuts = Landmarks.of(formula, Target.NAME, view, budget).points();
            for (int i = 0; i < cuts.length && cuts.length <= 14; i++) {
                for (double share : new double[] {0, 1e-6, 1e-4, 1e-3}) {
                    grid.add(cuts[i] + share * view.width()).add(cuts[i] - share * view.width());
                }
            }
        }
        return grid.build().filter(view::contains).sorted().distinct().toArray();
    }
}
