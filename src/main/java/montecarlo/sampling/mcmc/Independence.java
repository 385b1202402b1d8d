package montecarlo.sampling.mcmc;

import java.util.List;
import montecarlo.base.Budget;
import montecarlo.sampling.chain.Landscape;
import montecarlo.sampling.chain.Meter;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Hastings's (1970) sampler with proposals that ignore where the chain is (Tierney 1994). */
public final class Independence extends Narrated {
    private final Landscape landscape;
    private final Proposal proposal;
    private final ZigguratSampler.Exponential exponential;
    private final double[] position;
    private final double[] trial;
    private double logWeight;

    /** Draws each variable in turn, given the earlier ones. For one thread. */
    public static final class Proposal {
        private final List<Conditional> lines;
        private final Conditional.Draw[] draws;
        private final Meter meter;
        private final double cost;

        public Proposal(List<Conditional> lines, Budget budget) {
            this.lines = lines;
            draws = lines.stream().map(Conditional::draw).toArray(Conditional.Draw[]::new);
            meter = new Meter(budget);
            cost = lines.stream().mapToDouble(Conditional::cost).sum();
        }

        /** Fills the point, and returns it. */
        public double[] draw(double[] point, UniformRandomProvider random) {
            meter.add(cost);
            for (int i = 0; i < draws.length; i++) {
                point[lines.get(i).axis()] = draws[i].next(point, random);
            }
            return point;
        }

        public double logDensity(double[] point) {
            double sum = 0;
            for (Conditional.Draw draw : draws) {
                sum += draw.logDensity(point);
            }
            return sum;
        }
    }

    public Independence(Landscape landscape, Proposal proposal, double[] start, UniformRandomProvider random) {
        this.landscape = landscape;
        this.proposal = proposal;
        exponential = ZigguratSampler.Exponential.of(random);
        position = start.clone();
        trial = new double[start.length];
        logWeight = landscape.at(position) - proposal.logDensity(position);
    }

    @Override
    public double[] position() {
        return position;
    }

    @Override
    public double move(UniformRandomProvider random) {
        proposal.draw(trial, random);
        double trialWeight = landscape.at(trial) - proposal.logDensity(trial);
        // A draw rounded onto the edge of the proposal's range would have an infinite weight, and hold the chain.
        double logRatio = trialWeight < Double.POSITIVE_INFINITY ? trialWeight - logWeight : Double.NEGATIVE_INFINITY;
        double logUniform = -exponential.sample();
        boolean accepted = logUniform < logRatio;
        if (listener != null) {
            listener.accept(new Event.Proposed(
                    position.clone(), trial.clone(), Math.exp(logRatio), Math.exp(logUniform), accepted));
        }
        if (accepted) {
            System.arraycopy(trial, 0, position, 0, position.length);
            logWeight = trialWeight;
        }
        return accepted ? 1 : 0;
    }
}
