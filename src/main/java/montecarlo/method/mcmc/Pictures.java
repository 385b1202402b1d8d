package montecarlo.method.mcmc;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import montecarlo.analysis.Interval;
import montecarlo.base.Budget;
import montecarlo.method.Pair;
import montecarlo.method.chart.Contours;
import montecarlo.method.chart.Series;
import montecarlo.numeric.Curve;
import montecarlo.numeric.Effort;
import montecarlo.numeric.Integral;
import montecarlo.numeric.LogSpace;
import montecarlo.numeric.Quadrature;
import montecarlo.sampling.chain.Landscape;
import montecarlo.summary.Sample;

/** Draws a target: as a curve, as contours, or as one variable's marginal density. */
record Pictures(Joint target, Budget budget) {
    private static final int GRID = 81;

    /** Enough for a curve that is only looked at. */
    private static final Effort ROUGH = new Effort(1e-3, 10, 12);

    /** Of a target in two continuous variables. */
    Optional<Series> contours(Pair pair, Interval across, Interval up) {
        if (target.size() != 2 || target.isDiscrete(0) || target.isDiscrete(1)) {
            return Optional.empty();
        }
        Landscape landscape = new Landscape(target, budget);
        double[] xs = across.grid(GRID);
        double[] ys = up.grid(GRID);
        double[][] logs = new double[GRID][GRID];
        double[] point = new double[2];
        for (int i = 0; i < GRID; i++) {
            for (int j = 0; j < GRID; j++) {
                point[pair.across()] = xs[i];
                point[pair.up()] = ys[j];
                logs[i][j] = landscape.at(point);
            }
        }
        return Optional.of(new Contours(xs, ys, logs).enclosing("Target", 0.5, 0.8, 0.95, 0.99));
    }

    /** Of a target in one variable, divided by exp(logMass). */
    DoubleUnaryOperator curve(double logMass) {
        Landscape landscape = new Landscape(target, budget);
        return x -> Math.exp(landscape.at(new double[] {x}) - logMass);
    }

    /**
     * Of one of two variables, by integrating the other out.
     *
     * @param others draws of the other variable, which show where its mass lies
     */
    DoubleUnaryOperator marginal(int axis, Sample others, double logMass) {
        int other = 1 - axis;
        Interval range = target.range(other);
        Landscape landscape = new Landscape(target, budget);
        double[] point = new double[2];
        Curve along = (x, count, log, sign) -> {
            for (int i = 0; i < count; i++) {
                point[other] = x[i];
                log[i] = landscape.at(point);
                sign[i] = 1;
            }
        };
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(range.lower(), range.upper()),
                        DoubleStream.of(0.02, 0.3, 0.7, 0.98).map(others::quantile))
                .filter(range::contains)
                .sorted()
                .distinct()
                .toArray();
        return x -> {
            point[axis] = x;
            if (target.isDiscrete(other)) {
                return DoubleStream.iterate(Math.ceil(range.lower()), k -> k <= range.upper(), k -> k + 1)
                        .map(k -> {
                            point[other] = k;
                            return Math.exp(landscape.at(point) - logMass);
                        })
                        .sum();
            }
            Integral integral = Quadrature.of(along, cuts, ROUGH).integral();
            return LogSpace.rescale(integral.scaled(), integral.logScale() - logMass);
        };
    }
}
