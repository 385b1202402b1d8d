package montecarlo.data;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.formula.Numerals;

/** Tables and lists whose cells stand between spaces, as they are typed or copied from a PDF or a console. */
final class Spacing {
    private static final int SAMPLE = 200;
    private static final Pattern GAP = Pattern.compile("(?<![<>=≤≥\\h])\\h++(?![(%])");
    private static final Pattern WIDE_GAP = Pattern.compile("\\h{2,}+");
    private static final Pattern THOUSANDS =
            Pattern.compile("[-−]?\\d{1,2}(?:\\h\\d{3}){1,3}(?:[.,]\\d++)?|\\d{3}\\h\\d{3}[.,]\\d++");
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("[\t;|]");

    private Spacing() {}

    /** The text with tabs between its cells, if spaces are what divides them. */
    static String toTabs(String text) {
        List<String> lines = text.lines()
                .map(Numerals::trim)
                .filter(line -> !line.isEmpty())
                .limit(SAMPLE)
                .toList();
        List<List<String>> numeric = lines.stream()
                .map(line -> words(line, SAMPLE))
                .filter(words -> words.stream().anyMatch(Notation::isNumber))
                .toList();
        long divided = numeric.stream()
                .filter(words -> words.size() > 1
                        && !Notation.isNumber(String.join(" ", words).replaceAll("(?<=\\d) (?=[-+\\d])", "x")))
                .count();
        boolean grouped = numeric.size() > 1
                && numeric.stream()
                        .allMatch(words -> words.size() == 1
                                || THOUSANDS.matcher(String.join(" ", words)).matches());
        Set<Integer> headerWidths = lines.stream()
                .map(line -> words(line, SAMPLE))
                .filter(words -> words.stream().noneMatch(Notation::isNumber))
                .map(List::size)
                .collect(Collectors.toSet());
        boolean headed = headerWidths.contains(2) && divided == numeric.size();
        if (2 * divided <= numeric.size()
                || grouped && !headed
                || OTHER_SEPARATOR.matcher(text).find()
                || commasDivide(lines, numeric)) {
            return text;
        }
        StringBuilder tabbed = new StringBuilder();
        text.lines()
                .forEach(line -> tabbed.append(String.join("\t", cells(Numerals.trim(line), headerWidths)))
                        .append('\n'));
        return tabbed.toString();
    }

    /** They do unless they are decimal marks, as in 1,5 2,5. */
    private static boolean commasDivide(List<String> lines, List<List<String>> numeric) {
        List<String> withCommas = numeric.stream()
                .flatMap(List::stream)
                .filter(word -> word.contains(","))
                .toList();
        if (withCommas.isEmpty()) {
            return 2 * lines.stream().filter(line -> line.contains(",")).count() > lines.size();
        }
        return !withCommas.stream().allMatch(word -> word.matches("[-+−<>=≤≥ ]*\\d+,\\d+\\+?"));
    }

    private static List<String> words(String line, int most) {
        return GAP.splitAsStream(line)
                .limit(most)
                .map(word -> word.endsWith(",") ? word.substring(0, word.length() - 1) : word)
                .toList();
    }

    private static List<String> cells(String line, Set<Integer> headerWidths) {
        List<String> words = words(line, 2 * Grid.MAX_ROWS);
        int label = (int)
                words.stream().takeWhile(word -> Notation.read(word).isEmpty()).count();
        if (label == words.size()) {
            return WIDE_GAP.matcher(line).find()
                            && !headerWidths.isEmpty()
                            && WIDE_GAP.splitAsStream(line).anyMatch(cell -> cell.matches(".{3,} .{3,}"))
                    ? List.of(WIDE_GAP.split(line, -1))
                    : words;
        }
        if (label < 2 || headerWidths.contains(words.size())) {
            return words;
        }
        // Several words before the numbers are one label.
        return Stream.concat(
                        Stream.of(String.join(" ", words.subList(0, label))),
                        words.stream().skip(label))
                .toList();
    }
}
