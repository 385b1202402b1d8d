package montecarlo.method.univariate;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Reach;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;

/** Finds a proposal to suggest: one under which the ratio of target to proposal is bounded. */
final class Covering {
    private Covering() {}

    /** As it would be typed. */
    static Optional<String> of(Target target, Reference reference, Budget budget) {
        // A formula that takes its values from a discrete proposal would change with the proposal.
        if (target.law()
                .filter(law -> !law.density(Target.X).equals(target.formula()))
                .isPresent()) {
            return Optional.empty();
        }
        return reference.normalised().stream()
                .flatMap(known -> target.isDiscrete() ? discrete(known) : continuous(known, target.range()))
                .filter(text -> covers(text, target, reference, budget))
                .findFirst();
    }

    private static Stream<String> discrete(Distribution known) {
        if (Interval.of(known).isFinite()) {
            return Stream.of("discreteuniform(" + Text.exact(Math.ceil(known.lower())) + ", "
                    + Text.exact(Math.floor(known.upper())) + ")");
        }
        return DoubleStream.of(0.7, 0.99)
                .mapToObj(p -> "geometric(" + Text.number(1 / (2 + Math.abs(known.quantile(p))), 2) + ")");
    }

    private static Stream<String> continuous(Distribution known, Interval range) {
        double spread = (known.quantile(0.85) - known.quantile(0.15)) / 2;
        String scale = Text.number(spread, 2);
        String centre = Text.exact(Double.parseDouble(Text.toError(known.quantile(0.5), spread)));
        String cauchy = "cauchy(" + centre + ", " + scale + ")";
        String start = range.lower() == 0 ? "" : Text.exact(range.lower()) + " + ";
        if (range.isFinite()) {
            String stretched = start + (range.width() == 1 ? "" : Text.exact(range.width()) + " * ");
            return Stream.of(
                    spread > range.width() / 50
                            ? "uniform(" + Text.exact(range.lower()) + ", " + Text.exact(range.upper()) + ")"
                            : cauchy,
                    stretched + "beta(0.5, 0.5)",
                    stretched + "beta(0.1, 0.1)");
        }
        return Double.isFinite(range.lower())
                ? Stream.of(cauchy, start + scale + " * f(1, 1)", start + scale + " * f(0.2, 0.2)")
                : Stream.of(cauchy, centre + " + " + scale + " * t(0.3)");
    }

    private static boolean covers(String text, Target target, Reference reference, Budget budget) {
        Law proposal;
        try {
            proposal = Formulas.parseLaw(text);
            if (Reach.of(target, target.formula(), proposal, budget).missed() != 0) {
                return false;
            }
        } catch (Refusal outOfRange) {
            return false;
        }
        // A bound past 1,000 times the target's area would be no help.
        return new Problem(target, proposal, reference).highestRatio(budget).log()
                        - reference.mass().log()
                < Math.log(1_000);
    }
}
