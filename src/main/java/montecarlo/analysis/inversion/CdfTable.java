package montecarlo.analysis.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import montecarlo.numeric.Curve;
import montecarlo.numeric.Kronrod;
import montecarlo.numeric.Quadrature;

/** A density's cdf, quick to evaluate and safe to share, built on the panels that its quadrature found. */
final class CdfTable {
    private static final double NEGLIGIBLE = 1e-17;
    private static final int DEEPEST = 14;
    private static final int MOST_STRETCHES = 20_000;

    private final List<Stretch> stretches = new ArrayList<>();
    private final double[] starts;
    private final double[] before;
    private final double error;
    private final double logMass;

    /** @param quadrature that of the curve, with some mass */
    CdfTable(Curve curve, Quadrature quadrature) {
        double logUnit = quadrature.integral().logScale()
                + Math.log(quadrature.integral().scaled());
        double doubt = 0;
        for (Kronrod.Panel panel : quadrature.panels()) {
            double share = panel.size() / quadrature.integral().scaled();
            doubt += share > NEGLIGIBLE ? add(curve, logUnit, panel, share) : share;
        }
        error = doubt;
        starts =
                stretches.stream().mapToDouble(stretch -> stretch.lower() + 0.0).toArray();
        before = new double[starts.length + 1];
        for (int i = 0; i < starts.length; i++) {
            before[i + 1] = before[i] + stretches.get(i).mass();
        }
        logMass = logUnit + Math.log(before[starts.length]);
    }

    /** Covers one panel, and returns by how much two ways of finding its mass differ. */
    private double add(Curve curve, double logUnit, Kronrod.Panel panel, double share) {
        DoubleUnaryOperator logDensity = x -> {
            double[] log = new double[1];
            curve.evaluate(new double[] {x}, 1, log, new double[1]);
            return log[0] - logUnit;
        };
        if (!Double.isFinite(panel.upper() - panel.lower())) {
            stretches.add(Stretch.Power.withMass(
                    panel, share, 0, Double.isFinite(panel.lower()) ? panel.lower() : panel.upper(), logDensity));
            return share * panel.error() / panel.size();
        }
        Stretch.Series whole = Stretch.Series.of(curve, logUnit, panel.lower(), panel.upper());
        Optional<Stretch.Power> pole = whole.error() > 1e-6 * share ? pole(panel, share, logDensity) : Optional.empty();
        if (pole.isPresent()) {
            stretches.add(pole.get());
            return pole.get().misfit(logDensity) * share * pole.get().exponent();
        }
        return Math.max(0, Math.abs(refine(curve, logUnit, whole, 0) - share) - share * rounding(whole));
    }

    private static Optional<Stretch.Power> pole(Kronrod.Panel panel, double share, DoubleUnaryOperator logDensity) {
        return Stream.of(
                        Stretch.Power.besidePole(panel, panel.lower(), panel.upper(), logDensity),
                        Stretch.Power.besidePole(panel, panel.upper(), panel.lower(), logDensity),
                        Stretch.Power.withMass(panel, share, panel.lower(), panel.upper(), logDensity),
                        Stretch.Power.withMass(panel, share, panel.upper(), panel.lower(), logDensity))
                .filter(power -> power.exponent() < 1 && power.misfit(logDensity) < 1e-3)
                .min(Comparator.comparingDouble(power -> power.misfit(logDensity)));
    }

    private double refine(Curve curve, double logUnit, Stretch.Series series, int depth) {
        double noise = series.mass() * (rounding(series) + 1e-15 * Math.abs(logUnit));
        if (series.error() <= 1e-13 + noise || depth == DEEPEST || stretches.size() > MOST_STRETCHES) {
            stretches.add(series);
            return series.mass();
        }
        double middle = series.lower() / 2 + series.upper() / 2;
        return refine(curve, logUnit, Stretch.Series.of(curve, logUnit, series.lower(), middle), depth + 1)
                + refine(curve, logUnit, Stretch.Series.of(curve, logUnit, middle, series.upper()), depth + 1);
    }

    double logMass() {
        return logMass;
    }

    /** The share of a stretch that a few steps between doubles take up. */
    private static double rounding(Stretch stretch) {
        return 4 * Math.ulp(Math.max(-stretch.lower(), stretch.upper())) / (stretch.upper() - stretch.lower());
    }

    double at(double x) {
        int found = Arrays.binarySearch(starts, x + 0.0);
        int i = found >= 0 ? found : -found - 2;
        if (i < 0) {
            return 0;
        }
        Stretch stretch = stretches.get(i);
        double part = found >= 0 ? 0 : x >= stretch.upper() ? stretch.mass() : stretch.upTo(x);
        return Math.max(0, Math.min(1, (before[i] + part) / before[starts.length]));
    }

    /** An estimate of the largest error in the cdf. */
    double error() {
        return error;
    }
}
