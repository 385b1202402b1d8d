package montecarlo.formula;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** Reads the numbers typed into numeric fields. */
public final class Numerals {
    private static final String SPACE = "[\\s\\u00A0\\u2009\\u202F]";
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}(?:(,|'|’|_|" + SPACE + ")\\d{3})(?:\\1\\d{3}){0,8}(\\.\\d+)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+−]?\\d*,\\d+([eE][-+]?\\d+)?");
    private static final Pattern POINT_GROUPED = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3}){1,8}");

    private static final Pattern GROUPED_WITH_DECIMAL_COMMA =
            Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.|" + SPACE + ")\\d{3}(?:\\1\\d{3}){0,8},\\d+");
    private static final Pattern PERCENTAGE = Pattern.compile("([-+]?[\\d.,]{1,30})" + SPACE + "?%");

    private Numerals() {}

    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** A constant formula, a percentage or a number with a decimal comma. May be infinite, never NaN. */
    public static double number(String typed) {
        String text = trim(typed);
        Matcher percentage = PERCENTAGE.matcher(text);
        if (percentage.matches()) {
            return BigDecimal.valueOf(number(percentage.group(1)))
                    .movePointLeft(2)
                    .doubleValue();
        }
        if (GROUPED_WITH_DECIMAL_COMMA.matcher(text).matches()) {
            return constant(text.replaceAll("\\.|" + SPACE, "").replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (text.length() < 400 && DECIMAL_COMMA.matcher(text).matches()) {
            if (grouped.matches()) {
                throw Refusal.at(
                        typed.indexOf(','),
                        Text.quote(text) + " could be " + text.replace(",", "") + " or " + text.replace(',', '.')
                                + ". Type the one that you mean.",
                        text.replace(",", ""),
                        text.replace(',', '.'));
            }
            return constant(text.replace(',', '.'));
        }
        return constant(grouped.matches() ? text.replace(grouped.group(1), "") : typed);
    }

    /** A whole number, in which commas and spaces group thousands. */
    public static long count(String typed, long least, long most) {
        String text = trim(typed);
        Matcher grouped = GROUPED.matcher(text);
        if (POINT_GROUPED.matcher(text).matches()) {
            throw Refusal.at(
                    typed.indexOf('.'),
                    "A point marks decimals here, and this must be a whole number.",
                    text.replace(".", ""));
        }
        double value = grouped.matches() ? constant(text.replace(grouped.group(1), "")) : number(typed);
        double whole = Math.rint(value);
        if (Math.abs(value - whole) > 4 * Math.ulp(whole)) {
            throw Refusal.of("This must be a whole number, but it is " + Text.number(value, 12) + ".");
        }
        if (whole < least || whole > most) {
            throw Refusal.of("This must be from " + Text.count(least) + " to " + Text.count(most) + ", but it is "
                    + Text.number(value, 12) + ".");
        }
        return (long) whole;
    }

    private static double constant(String text) {
        Expr formula = Formulas.parse(text);
        for (String name : formula.variables()) {
            throw Refusal.at(
                    Formulas.positionOf(name, text),
                    "A number is needed here, such as 1000, 1e-3 or 2*pi, but " + Text.quote(name) + " is not one.");
        }
        double value = Simplifier.value(formula);
        if (Double.isNaN(value)) {
            throw Refusal.of(Text.quote(text) + " is undefined.");
        }
        return value;
    }
}
