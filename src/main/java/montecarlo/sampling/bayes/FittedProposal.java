package montecarlo.sampling.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import montecarlo.analysis.Interval;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Program;
import montecarlo.model.posterior.ModelParameter;
import montecarlo.model.posterior.ParameterDraws;
import montecarlo.model.posterior.Posterior;
import montecarlo.numeric.LogSpace;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A t distribution on each peak of the posterior, mixed with the prior. The prior's part keeps the weights below a multiple of the
 * likelihood wherever the fit is poor (Hesterberg 1995).
 *
 * @param shares of the draws, one for each hump; the prior has the rest
 */
record FittedProposal(Posterior posterior, ParameterDraws priors, List<Hump> humps, double[] shares)
        implements Proposal {
    double priorShare() {
        return 1 - DoubleStream.of(shares).sum();
    }

    @Override
    public double cost() {
        int size = posterior.parameters().size();
        return priors.cost() + posterior.prior().cost() + 60 + 60 * size + (1 + humps.size()) * (25 + size * size);
    }

    @Override
    public Pass pass() {
        return new Drawer();
    }

    private final class Drawer implements Pass {
        private final List<ModelParameter> parameters = posterior.parameters();
        private final ParameterDraws.Pass source = priors.pass();
        private final BlockEvaluator prior = posterior.prior().blocks();
        private final double[] free = new double[parameters.size()];
        private final double[] scratch = new double[parameters.size()];
        private final double[] logShares =
                DoubleStream.of(shares).map(Math::log).toArray();
        private final Interval[] freeRanges = parameters.stream()
                .map(parameter -> parameter.isDiscrete() ? Interval.LINE : parameter.freeRange())
                .toArray(Interval[]::new);
        private final double logPriorShare = Math.log(priorShare());

        @Override
        public double[][] next(UniformRandomProvider random, double[] logRatio) {
            double[][] columns = source.next(random);
            ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
            for (int row = 0; row < Program.BLOCK; row++) {
                int hump = 0;
                for (double left = random.nextDouble(); hump < shares.length && left >= shares[hump]; hump++) {
                    left -= shares[hump];
                }
                if (hump < shares.length) {
                    humps.get(hump).draw(random, normal, free);
                }
                for (int p = 0; p < free.length; p++) {
                    ModelParameter parameter = parameters.get(p);
                    if (hump < shares.length) {
                        // Past what a double can tell from the range's end, the prior's draws stand for all the mass.
                        columns[p][row] = freeRanges[p].contains(free[p]) ? parameter.value(free[p]) : Double.NaN;
                    } else {
                        free[p] = parameter.free(columns[p][row])
                                + (parameter.isDiscrete() ? random.nextDouble() - 0.5 : 0);
                    }
                }
                logRatio[row] = logOfHumps();
            }
            double[] logPrior = prior.run(Program.BLOCK, columns);
            Arrays.setAll(
                    logRatio,
                    row -> Double.isNaN(logPrior[row])
                            ? Double.NaN
                            : -LogSpace.add(logPriorShare, logRatio[row] - logPrior[row]));
            return columns;
        }

        /** Their density at the last point, on the parameters' own scales. */
        private double logOfHumps() {
            double log = Double.NEGATIVE_INFINITY;
            for (int hump = 0; hump < shares.length; hump++) {
                double own = logShares[hump] + humps.get(hump).logDensity(free, scratch);
                log = hump == 0 ? own : LogSpace.add(log, own);
            }
            for (int p = 0; p < free.length; p++) {
                log -= parameters.get(p).logStretch(free[p]);
            }
            return log;
        }
    }
}
