package montecarlo.sampling;

import montecarlo.analysis.Target;
import montecarlo.analysis.inversion.TypedDensity;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;

/** Reads the distribution that a method draws from on the way to its target. */
public final class Proposals {
    private Proposals() {}

    /**
     * A distribution that can stand in for the target: continuous for a density, discrete for probabilities. A formula
     * is read as a density on the target's range, on any scale, and is drawn from by numerical inversion.
     */
    public static Law read(String text, Target target, Budget budget) {
        if (!Formulas.meansLaw(text)) {
            Target density = Target.read(text, target.range());
            if (target.isDiscrete()) {
                throw mismatch(target);
            }
            return Law.of(TypedDensity.of(density, budget));
        }
        Law law = Formulas.parseLaw(text);
        if (law.kind() == Distribution.Kind.MIXED || law.kind() == Distribution.Kind.DISCRETE != target.isDiscrete()) {
            throw mismatch(target);
        }
        return law;
    }

    private static Refusal mismatch(Target target) {
        return Refusal.of(
                target.isDiscrete()
                        ? "The target is discrete, so the proposal must be too, such as discreteuniform(0, 10) or poisson(3)."
                        : "The target is continuous, so the proposal must be too.");
    }
}
