package montecarlo.lab.exercise;

import java.util.List;
import montecarlo.method.Result;
import montecarlo.method.Warning;

/** The rejection method works out the best bound and says it, which would answer an exercise that asks for one. */
final class Spoilers {
    private static final String BEST_BOUND = "Smallest M that works";
    private static final Warning TOO_LOW = Warning.of(
            Warning.Code.ENVELOPE_VIOLATED,
            "Where the target pokes through the envelope it is cut off, so too few draws land there.");

    private Spoilers() {}

    /** @param asked the inputs that the student must find */
    static Result removed(Result result, List<String> asked) {
        if (!asked.contains("bound") || result.facts().stream().noneMatch(Spoilers::isBestBound)) {
            return result;
        }
        return new Result(
                result.method(),
                result.inputs(),
                result.link(),
                result.figures(),
                result.quantities(),
                result.warnings().stream()
                        .map(warning -> warning.code() == TOO_LOW.code() ? TOO_LOW : warning)
                        .toList(),
                result.answer(),
                result.facts().stream().filter(fact -> !isBestBound(fact)).toList(),
                result.checked(),
                result.unchecked(),
                result.readings(),
                result.charts(),
                result.tables());
    }

    private static boolean isBestBound(Result.Fact fact) {
        return fact.label().equals(BEST_BOUND);
    }
}
