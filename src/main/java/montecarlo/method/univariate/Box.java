package montecarlo.method.univariate;

import java.util.stream.DoubleStream;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.distribution.Table;
import montecarlo.formula.Law;

/** The proposal that a blank field stands for: uniform on the target's range, or on its values. */
final class Box {
    private Box() {}

    static Law over(Target target, Reference reference, Budget budget) {
        Interval range = target.range();
        if (!range.isFinite()) {
            throw Refusal.at(
                            0,
                            "A blank proposal is uniform on the range, but the range runs " + range
                                    + ". Set lower and upper, or type a proposal.",
                            Covering.of(target, reference, budget).stream().toArray(String[]::new))
                    .in("proposal");
        }
        if (!target.isDiscrete()) {
            return Law.of(Family.UNIFORM, range.lower(), range.upper());
        }
        Distribution whole = target.law().orElseThrow().distribution();
        double[] values = DoubleStream.of(whole.atoms(1e-300).orElse(new double[0]))
                .filter(range::contains)
                .toArray();
        if (target.law().orElseThrow().recipe() instanceof Family
                || values.length > 0 && isRunOfWholeNumbers(values, range)) {
            if (Math.max(-range.lower(), range.upper()) > 1e9) {
                throw Refusal.of(
                        "proposal",
                        "A blank proposal picks among whole numbers up to 1e9 only. Narrow the range, or type a proposal.");
            }
            return Law.of(Family.DISCRETEUNIFORM, Math.ceil(range.lower()), Math.floor(range.upper()));
        }
        if (values.length == 0) {
            throw Refusal.of("proposal", "The target has too many values to pick among evenly. Type a proposal.");
        }
        return Law.of(Table.of(
                values,
                DoubleStream.of(values).map(value -> 1.0 / values.length).toArray()));
    }

    private static boolean isRunOfWholeNumbers(double[] values, Interval range) {
        return values.length == Math.floor(range.upper()) - Math.ceil(range.lower()) + 1
                && DoubleStream.of(values).allMatch(x -> x == Math.rint(x));
    }
}
