package montecarlo.model.posterior;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import montecarlo.base.Budget;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;

/** The posterior's mass and moments by quadrature, with one parameter outermost and at most one inside it. For one thread. */
final class MomentIntegrals {
    /** A moment that still gathers much where the density is this low only looks finite because the density underflows. */
    private static final double REMOTE = 1e-100;

    private final Posterior posterior;
    private final Survey survey;
    private final Terrain terrain;
    private final PointEvaluator quantities;
    private final double[] centres;
    private final int outer;
    private final int count;
    private final double allowance;
    private final double[] free;
    private double lastPeak;

    final Sums sums;
    final List<LineIntegral.Node> nodes;

    /** The integrals are the mass, then each quantity's distance from its centre and the square of that. */
    MomentIntegrals(
            Posterior posterior,
            Survey survey,
            Program quantities,
            double[] centres,
            int outer,
            double allowance,
            Budget budget) {
        this.posterior = posterior;
        this.survey = survey;
        this.terrain = new Terrain(posterior, budget);
        this.quantities = quantities.points();
        this.centres = centres;
        this.outer = outer;
        this.allowance = allowance;
        count = 1 + 2 * centres.length;
        free = survey.top().point().clone();
        lastPeak = free[free.length - 1 - outer];
        LineIntegral line = line(x -> {
            free[outer] = x;
            return free.length == 1 ? atPoint() : across();
        });
        sums = along(line, outer, survey.top().point()[outer], survey.top().sd(outer));
        nodes = line.nodes();
    }

    /** Derived quantities stop being refined first, so that one with a pole cannot cost the parameters their answer. */
    private LineIntegral line(DoubleFunction<Sums> integrand) {
        return new LineIntegral(
                integrand, count, k -> terrain.work() < (k <= 2 * free.length ? allowance : allowance / 3));
    }

    private Sums along(LineIntegral line, int coordinate, double peak, double width) {
        ModelParameter parameter = posterior.parameters().get(coordinate);
        double[] marks = survey.peaks().size() == 1
                ? new double[0]
                : survey.peaks().stream()
                        .flatMapToDouble(other -> DoubleStream.of(-8, -3, 0, 3, 8)
                                .map(z -> other.point()[coordinate] + z * other.sd(coordinate)))
                        .toArray();
        return parameter.isDiscrete()
                ? line.overWholeNumbers(parameter.freeRange(), peak, marks)
                : line.over(parameter.freeRange(), peak, width, marks);
    }

    /** The inner integral, around the peak of its own line, since a ridge may curve. */
    private Sums across() {
        int inner = 1 - outer;
        Peak top = survey.top();
        double slope = top.covariance(0, 1) / top.covariance(outer, outer);
        double width = top.sd(inner)
                * Math.sqrt(Math.max(1e-14, 1 - slope * top.covariance(0, 1) / top.covariance(inner, inner)));
        ToDoubleFunction<double[]> height = point -> {
            free[inner] = point[0];
            return terrain.logPosterior(free);
        };
        double[] start = DoubleStream.of(
                        top.point()[inner] + slope * (free[outer] - top.point()[outer]), top.point()[inner], lastPeak)
                .mapToObj(x -> new double[] {x})
                .max(Comparator.comparingDouble(height))
                .orElseThrow();
        Peak peak = height.applyAsDouble(start) > Double.NEGATIVE_INFINITY
                ? new Climb(
                                height,
                                start,
                                new double[] {width},
                                new boolean[] {posterior.parameters().get(inner).isDiscrete()},
                                0.05)
                        .run(1)
                : new Peak(new double[] {top.point()[inner]}, 0, new double[][] {{width}});
        lastPeak = peak.point()[0];
        return along(
                line(x -> {
                    free[inner] = x;
                    return atPoint();
                }),
                inner,
                lastPeak,
                peak.sd(0));
    }

    private Sums atPoint() {
        Sums point = new Sums(count);
        double mass = Math.exp(terrain.logPosterior(free) - survey.top().height());
        if (mass > 0) {
            quantities.at(terrain.values(free));
            point.value[0] = mass;
            for (int q = 0; q < centres.length; q++) {
                double distance = quantities.output(q) - centres[q];
                // Far out, a formula may overflow where there is no mass to speak of.
                distance = Double.isFinite(distance) || mass > 1e-30 ? distance : 0;
                point.value[1 + 2 * q] = mass * distance;
                point.value[2 + 2 * q] = mass * distance * distance;
            }
            Arrays.setAll(point.size, k -> Math.abs(point.value[k]));
            if (mass < REMOTE) {
                System.arraycopy(point.size, 0, point.beyond, 0, count);
            }
        }
        return point;
    }
}
