package montecarlo.data;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands between the cells of a row. */
public enum Separator {
    TAB('\t', "tabs"),
    SEMICOLON(';', "semicolons"),
    BAR('|', "bars"),
    COMMA(',', "commas"),
    /** One cell to a row. */
    NONE('\u001F', "");

    private static final int SAMPLE = 200;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[^\\p{L},]*\\d,\\d++([eE][-+]?\\d++)?[^\\p{L},]*+");

    final char character;
    final String plural;

    Separator(char character, String plural) {
        this.character = character;
        this.plural = plural;
    }

    /** The first kind that at least half of the lines hold. Commas come last, since they also stand in numbers and names. */
    static Separator of(String text) {
        String start = QUOTED.matcher(text.substring(0, Math.min(text.length(), 2_000_000)))
                .replaceAll("q");
        List<String> lines =
                start.lines().filter(line -> !line.isBlank()).limit(SAMPLE).toList();
        return Stream.of(TAB, SEMICOLON, BAR, COMMA)
                .filter(separator -> separator.divides(lines))
                .findFirst()
                .orElse(NONE);
    }

    private boolean divides(List<String> lines) {
        // Lines above the first divided one are titles, however many there are.
        List<String> table =
                lines.stream().dropWhile(line -> line.indexOf(character) < 0).toList();
        long divided =
                table.stream().filter(line -> line.indexOf(character) >= 0).count();
        // A spreadsheet's rows may end early, so for tabs the header is enough.
        boolean enough = this == TAB && divided > 0 && table.size() == lines.size()
                || 2 * divided >= (divided > 1 ? table : lines).size();
        return divided > 0 && enough && !(this == COMMA && holdsDecimalCommas(lines));
    }

    /** Lines like 1,5 are one number each, unless the header above them has a comma too. */
    private static boolean holdsDecimalCommas(List<String> lines) {
        int first = (int) lines.stream()
                .takeWhile(line ->
                        line.length() > 60 || !DECIMAL_COMMA.matcher(line).matches())
                .count();
        return first < lines.size()
                && (first == 0 || lines.get(first - 1).indexOf(',') < 0)
                && lines.stream().skip(first).noneMatch(line -> line.indexOf(',') != line.lastIndexOf(','))
                && lines.stream()
                        .limit(first)
                        .filter(line -> line.indexOf(',') >= 0)
                        .allMatch(line -> line.contains(", "));
    }
}
