package montecarlo.model.posterior;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import montecarlo.base.Budget;

/** The posterior and the likelihood over the parameters' free scales, with the work counted. For one thread. */
public final class Terrain {
    private final List<ModelParameter> parameters;
    private final ToDoubleFunction<double[]> logDensity;
    private final Likelihood.Pass likelihood;
    private final double[] values;
    private final double cost;
    private final Budget budget;
    private double work;
    private double reported;

    public Terrain(Posterior posterior, Budget budget) {
        this.parameters = posterior.parameters();
        this.logDensity = posterior.logDensity();
        this.likelihood = posterior.likelihood().pass();
        this.values = new double[parameters.size()];
        this.cost = posterior.cost() + 40.0 * values.length;
        this.budget = budget;
    }

    /** The parameters at a point. The next call overwrites them. */
    public double[] values(double[] free) {
        for (int i = 0; i < values.length; i++) {
            values[i] = parameters.get(i).value(free[i]);
        }
        return values;
    }

    public double[] free(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> parameters.get(i).free(point[i]))
                .toArray();
    }

    /** Prior times likelihood, as a density on the free scales. */
    public double logPosterior(double[] free) {
        count();
        double total = logDensity.applyAsDouble(values(free));
        for (int i = 0; i < values.length; i++) {
            total += parameters.get(i).logStretch(free[i]);
        }
        return total < Double.POSITIVE_INFINITY ? total : Double.NEGATIVE_INFINITY;
    }

    /** At the parameters' own values, which need not be ones that the priors allow. */
    public double logLikelihood(double[] point) {
        count();
        for (double value : point) {
            if (!Double.isFinite(value)) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        return likelihood.at(point);
    }

    private void count() {
        work += cost;
        if (work - reported > 2e5) {
            budget.spend(work - reported);
            reported = work;
        }
    }

    /** The work of one evaluation. */
    public double cost() {
        return cost;
    }

    /** The work so far. */
    double work() {
        return work;
    }

    boolean[] discrete() {
        boolean[] discrete = new boolean[values.length];
        IntStream.range(0, discrete.length)
                .forEach(i -> discrete[i] = parameters.get(i).isDiscrete());
        return discrete;
    }
}
