package montecarlo.analysis;

import java.util.Arrays;
import java.util.List;
import montecarlo.base.Budget;
import montecarlo.formula.Expr;
import montecarlo.numeric.Kronrod;
import montecarlo.numeric.Kronrod.Panel;
import montecarlo.numeric.Quadrature;
import montecarlo.numeric.Search;

/** The cdf and quantiles of a formula's absolute value, from the panels of its quadrature. Exact but slow; for one thread. */
public final class Cumulative {
    private final List<Panel> panels;
    private final double[] starts;
    private final double[] before;
    private final Kronrod rule;

    /** @param quadrature that of the formula, with some mass in its panels */
    public Cumulative(Expr formula, String variable, Quadrature quadrature, Budget budget) {
        panels = quadrature.panels();
        rule = new Kronrod(
                new FormulaCurve(formula, List.of(variable), budget),
                quadrature.integral().logScale());
        starts = panels.stream().mapToDouble(Panel::lower).toArray();
        before = new double[starts.length + 1];
        for (int i = 0; i < starts.length; i++) {
            before[i + 1] = before[i] + panels.get(i).size();
        }
    }

    public static boolean hasMass(Quadrature quadrature) {
        double size = quadrature.size();
        return size > 0
                && Double.isFinite(size)
                && Double.isFinite(quadrature.integral().scaled());
    }

    public double cdf(double x) {
        int found = Arrays.binarySearch(starts, x + 0.0);
        int i = found >= 0 ? found : -found - 2;
        if (i < 0) {
            return 0;
        }
        Panel panel = panels.get(i);
        boolean whole = x >= panel.upper() || Double.isInfinite(panel.lower());
        double part = whole
                ? panel.size()
                : x == panel.lower() || Double.isInfinite(panel.upper())
                        ? 0
                        : Math.min(panel.size(), rule.over(panel.lower(), x).size());
        return (before[i] + part) / before[starts.length];
    }

    public double quantile(double p) {
        int i = 0;
        while (i + 1 < starts.length && before[i + 1] < p * before[starts.length]) {
            i++;
        }
        Panel panel = panels.get(i);
        if (Double.isInfinite(panel.lower()) || Double.isInfinite(panel.upper())) {
            return Double.isInfinite(panel.lower()) ? panel.upper() : panel.lower();
        }
        return Search.signChange(x -> cdf(x) - p, panel.lower(), panel.upper());
    }
}
