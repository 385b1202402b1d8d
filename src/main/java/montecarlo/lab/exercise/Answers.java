package montecarlo.lab.exercise;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Numerals;

/** Reads answers as students write them. */
final class Answers {
    /** The "x =" or "F^-1(u) =" before an answer, but not the "rate =" inside one. */
    private static final Pattern LEFT_SIDE = Pattern.compile("^(?:[^=<>!()]|\\([^=()]{0,20}\\)){0,30}[=≈](?!=)");

    private Answers() {}

    /** Reads what stands right of any equals sign, with a fault pointing into the whole of what was typed. */
    static <T> T read(Map<String, String> answer, Function<String, T> reader) {
        String typed = answer.getOrDefault(Task.ANSWER, "");
        Limits.require(Task.ANSWER, typed, Formulas.MAX_LENGTH, "Type your answer first.");
        return Refusal.blaming(
                Task.ANSWER, () -> reader.apply(LEFT_SIDE.matcher(typed).replaceFirst(side -> " ".repeat(side.end()))));
    }

    /** Also takes a percentage, and an estimate copied with its "± error". */
    static double number(String typed) {
        String text = typed.replaceFirst("(?s)(±|\\+/-).*", "").stripTrailing();
        double value = text.endsWith("%")
                ? Numerals.number(text.substring(0, text.length() - 1)) / 100
                : Numerals.number(text);
        if (Double.isInfinite(value)) {
            throw Refusal.of("The answer is a finite number, and this is infinite.");
        }
        return value;
    }

    /** Takes commas between digits for decimal commas, if the formula cannot be read otherwise. */
    static Expr formula(String typed, Set<String> variables) {
        try {
            return Formulas.parse(typed, variables);
        } catch (Refusal asTyped) {
            try {
                return Formulas.parse(
                        typed.replaceAll("(?<![\\d.])([1-9]\\d{0,2},\\d{3})(?!\\d)|(?<=\\d),(?=\\d)", "$1.")
                                .replaceAll("(,\\d{3})\\.", "$1"),
                        variables);
            } catch (Refusal evenSo) {
                throw asTyped;
            }
        }
    }
}
