package montecarlo.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Data typed as in a program: y = 1, 2, 3 or y &lt;- c(1, 2, 3) or y = [1, 2, 3], one variable to a line. */
final class NamedLists {
    private static final int MOST = 200;
    private static final Pattern NAMED = Pattern.compile("\\h*+(\\p{L}[\\p{L}\\p{N}_.]{0,40}+)\\h*+(?:=|<-|:)(.*+)");
    private static final Pattern OPENER = Pattern.compile("\\h*+(?:c|(?:np\\.|numpy\\.)?array)?[(\\[{]++");
    private static final Pattern BRACKETS = Pattern.compile("[()\\[\\]{}]");
    private static final Pattern NEXT_ON_LINE = Pattern.compile(";(?=\\h*+\\p{L}\\w{0,40}+\\h*+(?:=|<-))");
    private static final Pattern PRINTED_BY_R = Pattern.compile("(?m)^ *+\\[\\d++] ");

    private NamedLists() {}

    static Optional<Sheet> read(String text) {
        if (PRINTED_BY_R.matcher(text.stripLeading()).lookingAt()) {
            return read("y = " + PRINTED_BY_R.matcher(text).replaceAll("").replace('\n', ' '));
        }
        List<String> names = new ArrayList<>();
        List<StringBuilder> lists = new ArrayList<>();
        boolean goesOn = false;
        for (Iterator<String> lines = NEXT_ON_LINE
                        .matcher(text)
                        .replaceAll("\n")
                        .lines()
                        .filter(line -> !line.isBlank())
                        .iterator();
                lines.hasNext(); ) {
            String line = lines.next().strip();
            Matcher named = NAMED.matcher(line);
            boolean hasName = named.matches();
            if (names.size() < MOST
                    && (hasName || names.isEmpty() && OPENER.matcher(line).lookingAt())) {
                Matcher opener = OPENER.matcher(hasName ? named.group(2) : line);
                boolean opens = opener.lookingAt();
                names.add(hasName ? named.group(1) : "y");
                line = opens ? opener.replaceFirst("") : named.group(2);
                lists.add(new StringBuilder());
                goesOn = opens;
            } else if (!goesOn) {
                return Optional.empty();
            }
            lists.get(lists.size() - 1)
                    .append(BRACKETS.matcher(line).replaceAll(""))
                    .append(' ');
            goesOn = line.endsWith(",") || goesOn && !BRACKETS.matcher(line).find();
        }
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(sheet(names, lists.stream().map(NamedLists::cells).toList()));
    }

    private static List<String> cells(StringBuilder list) {
        List<Grid.Row> rows = Grid.read(Spacing.toTabs(list.toString().strip().replaceFirst(";$", "")))
                .rows();
        return rows.isEmpty() ? List.of() : rows.get(0).cells();
    }

    /** A single number beside longer lists holds for every record. */
    private static Sheet sheet(List<String> names, List<List<String>> lists) {
        int length = lists.stream().mapToInt(List::size).max().orElse(0);
        return Sheet.ofSeries(
                names,
                lists.stream()
                        .map(cells -> cells.size() == 1 ? Collections.nCopies(length, cells.get(0)) : cells)
                        .toList(),
                Sheet.Shape.LIST,
                1,
                Separator.NONE,
                List.of());
    }
}
