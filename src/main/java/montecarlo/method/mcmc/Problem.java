package montecarlo.method.mcmc;

import java.util.stream.DoubleStream;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;

/** A target, with what quadrature knows of it. */
record Problem(Joint target, Exact exact) {
    static Problem of(Joint target, Budget budget) {
        return new Problem(target, new Exact(target, budget));
    }

    /** For samplers that move by steps, which would never land on other values of a discrete target. */
    void requireWholeAtoms() {
        boolean whole = target.law()
                .filter(law -> target.isDiscrete(0))
                .flatMap(law -> law.distribution().atoms(1e-6))
                .map(atoms -> DoubleStream.of(atoms).allMatch(x -> x == Math.rint(x)))
                .orElse(true);
        if (!whole) {
            throw Refusal.at(
                            0,
                            "This sampler steps from one whole number to another, but the target takes other values."
                                    + " Use the independence sampler, with a table of those values as its proposal.",
                            "independence")
                    .in("sampler");
        }
    }
}
