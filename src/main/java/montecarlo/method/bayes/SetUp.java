package montecarlo.method.bayes;

import java.util.Optional;
import montecarlo.base.Budget;
import montecarlo.model.posterior.MaximumLikelihood;
import montecarlo.model.posterior.ParameterDraws;
import montecarlo.model.posterior.Posterior;
import montecarlo.sampling.Streams;
import montecarlo.sampling.bayes.Inference;
import montecarlo.sampling.bayes.Pilot;
import org.jspecify.annotations.Nullable;

/** A problem, and what is found out about it before the run. The searches are made when first needed. */
final class SetUp {
    final Inference inference;
    final Posterior posterior;
    final Budget budget;
    final Optional<ParameterDraws> typedProposal;
    final long n;
    final long seed;

    private @Nullable Pilot pilot;
    private @Nullable MaximumLikelihood maximum;

    SetUp(Inference inference, Optional<ParameterDraws> typedProposal, long n, long seed) {
        this.inference = inference;
        this.posterior = inference.posterior();
        this.budget = inference.budget();
        this.typedProposal = typedProposal;
        this.n = n;
        this.seed = seed;
    }

    Streams streams() {
        return Streams.of(seed);
    }

    Pilot pilot() {
        pilot = pilot == null ? Pilot.run(inference) : pilot;
        return pilot;
    }

    MaximumLikelihood maximum() {
        maximum = maximum == null ? inference.maximumLikelihood() : maximum;
        return maximum;
    }

    /** The log of the envelope's height. The pilot's draws would show a peak that the climbs missed. */
    double logBound() {
        return Math.max(maximum().logBound(), pilot().highestLogLikelihood());
    }

    /** The share of the prior's draws that rejection would keep. */
    double acceptance() {
        return Math.min(1, Math.exp(pilot().logEvidence() - logBound()));
    }
}
