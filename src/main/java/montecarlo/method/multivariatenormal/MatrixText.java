package montecarlo.method.multivariatenormal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import montecarlo.formula.Numerals;

/** Splits a typed or pasted vector or matrix into rows of entries, still as text. */
final class MatrixText {
    private static final Pattern R_MATRIX = Pattern.compile("(?s)^matrix\\(\\s*(c\\(.*\\))[^()]*\\)$");
    private static final Pattern R_LABEL = Pattern.compile("\\[(,\\d+|\\d+,)]");
    private static final Pattern ASSIGNMENT = Pattern.compile("^[\\p{L}_][\\p{L}\\w.]{0,30} ?(=|<-) ?");
    private static final Pattern LIST_WORD =
            Pattern.compile("(?<![\\w.])(c|rbind|cbind|(np\\.|numpy\\.)?array)(?=\\()");
    private static final Pattern LOOSE_OPERATOR = Pattern.compile(" ?([*/^×·]) ?| ([-+−]) ");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

    private static final Pattern SURELY_DECIMAL = Pattern.compile("(?<!\\d)(0|\\d{4,20}),\\d|\\d,(?!\\d{3}(?!\\d))\\d");
    private static final Pattern LABEL = Pattern.compile("\"?(?!(pi|e|π)$)\\p{L}[\\p{L}\\w.]*\"?");

    /** Stands for a comma that stays inside its entry. */
    private static final char HELD_COMMA = '\uE000';

    private MatrixText() {}

    /** Commas may part entries or mark decimals. These are the ways to read the text, the usual one first. */
    static List<List<List<String>>> readings(String typed) {
        String text = Numerals.trim(typed.replace("\uFEFF", ""))
                .replaceAll("\\v+", "\n")
                .replaceAll("\\h+", " ");
        text = R_MATRIX.matcher(ASSIGNMENT.matcher(text).replaceFirst("")).replaceFirst("$1");
        text = LIST_WORD.matcher(R_LABEL.matcher(text).replaceAll("")).replaceAll("");
        text = LOOSE_OPERATOR.matcher(text).replaceAll("$1$2");
        // If every comma might as well group thousands, it is left for the reader of numbers to query.
        String pointed = DECIMAL_COMMA
                .matcher(text)
                .replaceAll(SURELY_DECIMAL.matcher(text).find() ? "." : "" + HELD_COMMA);
        return Stream.of(text, pointed, pointed.replace(';', ' '))
                .distinct()
                .map(reading -> withoutLabels(rows(withoutBrackets(reading))))
                .toList();
    }

    /** A matrix that was printed or copied from a sheet often has its variables' names above it and to its left. */
    private static List<List<String>> withoutLabels(List<List<String>> rows) {
        Predicate<String> isLabel = LABEL.asMatchPredicate();
        List<List<String>> body =
                rows.size() > 1 && rows.get(0).stream().allMatch(isLabel) ? rows.subList(1, rows.size()) : rows;
        return body.size() > 1 && body.stream().allMatch(row -> row.size() > 1 && isLabel.test(row.get(0)))
                ? body.stream().map(row -> row.subList(1, row.size())).toList()
                : body;
    }

    /** Each list's brackets become line breaks. Round ones that hold one formula, or a function's arguments, stay. */
    private static String withoutBrackets(String text) {
        char[] chars = text.toCharArray();
        Deque<Integer> open = new ArrayDeque<>();
        int lastSeparator = -1;
        for (int i = 0; i < chars.length; i++) {
            if ("[]{}".indexOf(chars[i]) >= 0) {
                chars[i] = '\n';
            } else if (chars[i] == '(') {
                open.push(i);
            } else if (chars[i] == ')' && !open.isEmpty()) {
                int start = open.pop();
                boolean inFormula = (start > 0 && !isSeparator(chars[start - 1]) && chars[start - 1] != '(')
                        || (i + 1 < chars.length && !isSeparator(chars[i + 1]) && ")]}".indexOf(chars[i + 1]) < 0);
                if (lastSeparator > start && !inFormula) {
                    chars[start] = '\n';
                    chars[i] = '\n';
                }
            }
            lastSeparator = isSeparator(chars[i]) ? i : lastSeparator;
        }
        return new String(chars);
    }

    private static boolean isSeparator(char c) {
        return " ,;\n".indexOf(c) >= 0;
    }

    private static List<List<String>> rows(String text) {
        return Stream.of(text.split("[;\n]"))
                .map(MatrixText::entries)
                .filter(row -> !row.isEmpty())
                .toList();
    }

    private static List<String> entries(String row) {
        List<String> entries = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= row.length(); i++) {
            if (i == row.length() || (depth <= 0 && isSeparator(row.charAt(i)))) {
                if (i > start) {
                    entries.add(row.substring(start, i).replace(HELD_COMMA, ','));
                }
                start = i + 1;
            } else {
                depth += row.charAt(i) == '(' ? 1 : row.charAt(i) == ')' ? -1 : 0;
            }
        }
        return entries;
    }
}
