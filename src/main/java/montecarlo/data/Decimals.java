package montecarlo.data;

import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** Tells a decimal mark from one that groups thousands, by what the rest of the table does. */
final class Decimals {
    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}(?: ?%)?");
    private static final Pattern GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(?:[.,]\\d{2,3})*[.,]\\d{3}");
    private static final Pattern SPACING = Pattern.compile("[ '_%]");

    private final boolean semicolons;
    private boolean points;
    private boolean commas;

    Decimals(Separator separator) {
        semicolons = separator == Separator.SEMICOLON;
    }

    /** Takes note of a number that can be read only one way. */
    void learn(String number) {
        char mark = EITHER_WAY.matcher(number).matches() ? 0 : decimalMark(number);
        points |= mark == '.';
        commas |= mark == ',';
    }

    boolean usesCommas() {
        return commas;
    }

    /** The last mark, unless it is repeated and so groups thousands; 0 if there is none. */
    private static char decimalMark(String number) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        if (last < 0) {
            return 0;
        }
        char mark = number.charAt(last);
        return number.indexOf(mark) == last ? mark : mark == '.' ? ',' : '.';
    }

    /** @param whole whether only a whole number makes sense here */
    double read(String number, boolean whole) {
        char mark = EITHER_WAY.matcher(number).matches() ? settle(number, whole) : decimalMark(number);
        String digits = SPACING.matcher(number).replaceAll("");
        if (mark != 0) {
            String grouping = mark == '.' ? "," : ".";
            int end = digits.indexOf(mark) < 0 ? digits.length() : digits.indexOf(mark);
            if (digits.indexOf(mark) != digits.lastIndexOf(mark)
                    || digits.contains(grouping)
                            && !GROUPS.matcher(digits.substring(0, end)).matches()) {
                throw Refusal.of("is not a number.");
            }
            digits = digits.replace(grouping, "").replace(',', '.');
        }
        double value = Double.parseDouble(digits) / (number.endsWith("%") ? 100 : 1);
        if (Double.isInfinite(value)) {
            throw Refusal.of("is too large to compute with.");
        }
        return value + 0.0;
    }

    private char settle(String number, boolean whole) {
        boolean comma = number.contains(",");
        if (points != commas && (comma || points || whole)) {
            return commas && !(comma && whole && !number.endsWith("000")) ? ',' : '.';
        }
        if (comma && whole && !semicolons || !comma && !whole && !commas) {
            return '.';
        }
        if (comma && !whole && semicolons && !points) {
            commas = true;
            return ',';
        }
        throw Refusal.of("could be " + number.replaceAll("[.,]", "") + " or "
                + Text.number(Double.parseDouble(
                        SPACING.matcher(number).replaceAll("").replace(',', '.')))
                + ". Write it without a mark between the thousands, or with one more decimal.");
    }
}
