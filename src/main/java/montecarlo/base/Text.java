package montecarlo.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Numbers and names as they appear in sentences. */
public final class Text {
    private Text() {}

    public static String number(double value) {
        return number(value, 6);
    }

    /** Rounds to significant digits, without trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -5 && exponent < 12) {
            return rounded.toPlainString();
        }
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** The shortest text that the formula language reads back as this very number. */
    public static String exact(double value) {
        return Double.isInfinite(value) ? value > 0 ? "inf" : "-inf" : number(value, 17);
    }

    /** Rounds to the place of the error's second digit. */
    public static String toError(double value, double error) {
        if (!Double.isFinite(value) || !Double.isFinite(error) || error <= 0) {
            return number(value, 10);
        }
        int size = (int) Math.floor(Math.log10(Math.max(Math.abs(value), error)));
        int place = Math.max((int) Math.floor(Math.log10(error)) - 1, size - 15);
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(-place, RoundingMode.HALF_EVEN);
        return size >= -6 && size < 12
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-size).toPlainString() + "e" + size;
    }

    public static String count(long value) {
        StringBuilder digits = new StringBuilder(Long.toString(value));
        for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    public static String percent(double share) {
        return number(100 * share, 3) + "%";
    }

    /** Quotes what a user typed, cut short so that a message stays readable. */
    public static String quote(String typed) {
        return "“" + (typed.length() > 60 ? typed.substring(0, 57) + "…" : typed) + "”";
    }

    /** Joins as "a, b and c". */
    public static String list(Collection<String> items) {
        List<String> all = List.copyOf(items);
        int last = all.size() - 1;
        return last < 1 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
    }

    /** The known word that a typed one is most likely a slip for. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        int allowed = word.length() > 4 ? 2 : word.length() > 2 ? 1 : 0;
        return known.stream()
                .filter(k -> Math.abs(k.length() - word.length()) <= allowed && edits(word, k) <= allowed)
                .min(Comparator.<String>comparingInt(k -> edits(word, k)).thenComparing(Comparator.naturalOrder()));
    }

    private static int edits(String word, String known) {
        String other = known.toLowerCase(Locale.ROOT);
        int[][] table = new int[word.length() + 1][other.length() + 1];
        for (int i = 0; i <= word.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    table[i][j] = i + j;
                    continue;
                }
                int change = word.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1;
                table[i][j] = Math.min(table[i - 1][j - 1] + change, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && word.charAt(i - 1) == other.charAt(j - 2)
                        && word.charAt(i - 2) == other.charAt(j - 1)) {
                    table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
                }
            }
        }
        return table[word.length()][other.length()];
    }
}
