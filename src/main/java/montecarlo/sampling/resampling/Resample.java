package montecarlo.sampling.resampling;

import montecarlo.summary.Estimate;
import montecarlo.summary.Moments;

/**
 * Draws picked by weight. Each array has one entry for each pick, in a random order, so any first few are a fair sample.
 *
 * @param columns the sampler's variables, without the log weight
 * @param sources which of the run's draws each pick copies, counted from 0
 * @param shares that draw's share of the total weight
 * @param pointers where along the weights, laid end to end from 0 to 1, each pick fell
 * @param distinct how many of the run's draws were picked at least once
 */
public record Resample(double[][] columns, int[] sources, double[] shares, double[] pointers, int distinct) {
    /**
     * The mean of one value for each pick. Picks are not independent draws from the target, so its standard error
     * adds the error of the weighted draws to that of picking among them.
     */
    public Estimate mean(double[] values) {
        Moments moments = Moments.of(values);
        double sd = moments.sd();
        double ofWeighting = 0;
        for (int i = 0; i < values.length && sd > 0; i++) {
            double deviation = (values[i] - moments.mean()) / sd;
            ofWeighting += shares[i] * deviation * deviation;
        }
        return new Estimate(
                values.length, moments.mean(), sd * Math.sqrt((1 + ofWeighting) / values.length), distinct - 1.0);
    }
}
