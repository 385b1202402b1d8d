package montecarlo.method.resampling;

import montecarlo.sampling.resampling.Resample;
import montecarlo.sampling.resampling.Weights;

/**
 * What both passes of a run found.
 *
 * @param first the run's first draws from the proposal
 * @param firstLogWeights theirs, on the scale typed
 */
record Outcome(Weights weights, Resample picks, double[] first, double[] firstLogWeights) {
    double[] resampled() {
        return picks.columns()[0];
    }

    /** The weight of one of the first draws, over the mean weight. */
    double weightOfDraw(int i) {
        return Math.exp(firstLogWeights[i] - weights.logMean());
    }

    /** The weight of the draw that a pick copies, over the mean weight. */
    double weightOfPick(int i) {
        return picks.shares()[i] * weights.count();
    }
}
