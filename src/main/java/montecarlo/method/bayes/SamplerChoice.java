package montecarlo.method.bayes;

import java.util.Map;
import montecarlo.base.Text;
import montecarlo.method.Warning;
import montecarlo.model.posterior.ParameterDraws;
import montecarlo.sampling.bayes.PriorRejection;

/** The sampler that suits a problem, and why. It depends on the model and the data alone, not on the seed or the number of draws. */
record SamplerChoice(String sampler, String reason) {
    static final String REJECTION = "rejection";
    static final String IMPORTANCE = "importance";
    static final String RESAMPLING = "resampling";
    static final String MCMC = "mcmc";

    private static final int MOST_FOR_REJECTION = 3;
    private static final int MOST_FOR_IMPORTANCE = 8;
    private static final double LEAST_ACCEPTANCE = 0.02;
    private static final double LEAST_EFFICIENCY = 0.25;

    /** The most work that one kept draw may take before rejection is passed over. */
    private static final double MOST_WORK = 20_000;

    static SamplerChoice of(SetUp setUp) {
        int size = setUp.inference.size();
        if (setUp.typedProposal.isPresent()) {
            return new SamplerChoice(IMPORTANCE, "Importance sampling is the choice when a proposal is given.");
        }
        if (size > MOST_FOR_IMPORTANCE
                && (setUp.inference.survey().peaks().size() == 1
                        || size > 2 * MOST_FOR_IMPORTANCE
                        || setUp.pilot().efficiency() < LEAST_EFFICIENCY)) {
            return new SamplerChoice(
                    MCMC,
                    "MCMC suits this model: with " + size
                            + " parameters, independent proposals seldom land where the posterior is.");
        }
        String against =
                "with " + size + " parameters, the likelihood's maximum is too unsure an envelope for rejection";
        if (size <= MOST_FOR_REJECTION) {
            double acceptance = setUp.acceptance();
            boolean sure = setUp.maximum().boundAgreed()
                    && setUp.logBound() < setUp.maximum().logBound() + 1e-4;
            double work = PriorRejection.proposalCost(setUp.inference, ParameterDraws.fromPriors(setUp.posterior))
                    / acceptance;
            if (sure && acceptance >= LEAST_ACCEPTANCE && work <= MOST_WORK) {
                return new SamplerChoice(
                        REJECTION,
                        "Rejection suits this model: it keeps about " + share(acceptance)
                                + " of the prior's draws, and they are exact and independent.");
            }
            against = !sure
                    ? "the likelihood has no clear maximum to serve as an envelope for rejection"
                    : acceptance < LEAST_ACCEPTANCE
                            ? "rejection would keep " + share(acceptance) + " of the prior's draws"
                            : "rejection would evaluate a slow likelihood too often";
        }
        double efficiency = setUp.pilot().efficiency();
        return efficiency >= LEAST_EFFICIENCY
                ? new SamplerChoice(
                        IMPORTANCE,
                        "Importance sampling suits this model: " + against + ", while a fitted proposal's draws are "
                                + share(efficiency) + " effective.")
                : new SamplerChoice(
                        MCMC,
                        "MCMC suits this model: " + against + ", and a fitted proposal's draws are only "
                                + share(efficiency) + " effective.");
    }

    static String share(double share) {
        return share < 1e-6 ? "under one in a million" : Text.number(100 * share, 2) + "%";
    }

    /** A rerun with the sampler that suits, or with another if that is the one that failed. */
    Warning.Mend instead(String failed) {
        String next = !sampler.equals(failed) ? sampler : failed.equals(MCMC) ? IMPORTANCE : MCMC;
        return new Warning.Mend("Use " + (next.equals(MCMC) ? "MCMC" : next + " sampling"), Map.of("sampler", next));
    }
}
