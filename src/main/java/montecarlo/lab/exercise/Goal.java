package montecarlo.lab.exercise;

import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.method.Result;

/**
 * What a design must achieve.
 *
 * @param figure one of the run's {@link Figures}
 * @param atLeast a formula in the parameters, or empty; so is atMost
 * @param advice for a student who misses it
 */
public record Goal(String figure, String atLeast, String atMost, String advice) {
    /** Such as "The acceptance rate is at least 0.7". */
    public String describe(Variant variant) {
        return "The " + Figures.label(figure) + " is " + limits(variant);
    }

    private String limits(Variant variant) {
        String least = Text.number(least(variant), 10);
        String most = Text.number(most(variant), 10);
        return atMost.isBlank()
                ? "at least " + least
                : atLeast.isBlank()
                        ? "at most " + most
                        : least.equals(most) ? least : "between " + least + " and " + most;
    }

    private double least(Variant variant) {
        return atLeast.isBlank() ? Double.NEGATIVE_INFINITY : limit(variant, atLeast);
    }

    private double most(Variant variant) {
        return atMost.isBlank() ? Double.POSITIVE_INFINITY : limit(variant, atMost);
    }

    /** Rounded, so that the limit applied is the limit stated. */
    private static double limit(Variant variant, String formula) {
        String text = formula.strip();
        double value =
                text.endsWith("%") ? variant.number(text.substring(0, text.length() - 1)) / 100 : variant.number(text);
        boolean computed = variant.parameters().keySet().stream().anyMatch(text::contains);
        return value == Math.rint(value) ? value : Double.parseDouble(Text.number(value, computed ? 4 : 10));
    }

    Mark.Note judge(Variant variant, Result result) {
        double value = Figures.of(result, figure);
        boolean met = value >= least(variant) && value <= most(variant);
        double brief = Double.isNaN(value) ? value : Double.parseDouble(Text.number(value, 4));
        boolean roundingMisleads =
                value == Math.rint(value) || met != (brief >= least(variant) && brief <= most(variant));
        String finding = Double.isNaN(value)
                ? "This run gives no " + Figures.label(figure) + ", and it must be "
                : "The " + Figures.label(figure) + " is " + Text.number(value, roundingMisleads ? 12 : 4)
                        + (met ? ", which is " : ", but it must be ");
        return new Mark.Note(
                met,
                met && atLeast.equals(atMost) ? describe(variant) + "." : finding + limits(variant) + ".",
                met ? "" : variant.fill(advice));
    }

    void validate(Variant variant, String path) {
        Limits.require(path + "figure", figure, Limits.LINE, "Say which figure of the run is judged.");
        Limits.require(
                path + "atLeast", atLeast + atMost, Limits.LINE * 5, "Give a least value, a greatest value, or both.");
        Limits.at(path + "atLeast", () -> least(variant));
        Limits.at(path + "atMost", () -> most(variant));
        if (least(variant) > most(variant)) {
            throw Refusal.of(path + "atMost", "This is below the least value, so no run could meet the goal.");
        }
        variant.validateText(path + "advice", advice);
    }
}
