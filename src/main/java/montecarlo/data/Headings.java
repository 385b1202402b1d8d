package montecarlo.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** Decides which of a sheet's columns each of a model's names means. */
final class Headings {
    private static final int GLANCE = 200;
    private static final Pattern NUMBERING = Pattern.compile("(?i)|#|id|index|no\\.?|nr\\.?|row|obs\\.?|unnamed: 0");

    private final Sheet sheet;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final int frequency;

    Headings(Sheet sheet, Wanted wanted) {
        this.sheet = sheet;
        if (sheet.headings().size() > 1_000) {
            throw Refusal.of(
                    "This table has more than 1,000 columns, which is the limit. Leave out those that the model does not use.");
        }
        // Closer likenesses go first, so that with a column N and the names N and n, only N is observed.
        for (int likeness = 3; likeness > 0; likeness--) {
            for (String name : wanted.names()) {
                int least = likeness;
                if (!columns.containsKey(name)) {
                    only(name, heading -> wanted.likeness(heading, name) == least)
                            .ifPresent(column -> columns.put(name, column));
                }
            }
        }
        frequency = only(Wanted.FREQUENCY, Wanted::isFrequency).orElse(-1);
        String y = wanted.names().contains("y") ? "y" : "Y";
        boolean lacksY = wanted.needed().contains(y)
                || wanted.drawn().contains(y) && wanted.drawn().stream().noneMatch(columns::containsKey);
        List<Integer> candidates = unused().boxed().toList();
        if (candidates.size() > 1) {
            candidates = candidates.stream()
                    .filter(c -> holdsNumbers(c)
                            && !NUMBERING.matcher(sheet.headings().get(c)).matches())
                    .toList();
        }
        if (lacksY
                && !columns.containsKey(y)
                && candidates.size() == 1
                && (columns.isEmpty()
                        || !NUMBERING
                                .matcher(sheet.headings().get(candidates.get(0)))
                                .matches())) {
            columns.put(y, candidates.get(0));
        }
    }

    private OptionalInt only(String name, Predicate<String> test) {
        int[] found = IntStream.range(0, sheet.headings().size())
                .filter(c ->
                        !columns.containsValue(c) && test.test(sheet.headings().get(c)))
                .toArray();
        if (found.length > 1) {
            throw Refusal.of((sheet.shape() == Sheet.Shape.UPRIGHT ? "Columns " : "Rows ") + (found[0] + 1) + " and "
                    + (found[1] + 1) + " could both be " + name + ": they are headed "
                    + Text.quote(sheet.headings().get(found[0])) + " and "
                    + Text.quote(sheet.headings().get(found[1])) + ". Rename one of them.");
        }
        return IntStream.of(found).findFirst();
    }

    /** The place of each name that was found. */
    Map<String, Integer> columns() {
        return columns;
    }

    /** −1 if there is no such column. */
    int frequency() {
        return frequency;
    }

    IntStream unused() {
        return IntStream.range(0, sheet.headings().size())
                .filter(c -> c != frequency && !columns.containsValue(c))
                .filter(c -> !sheet.headings().get(c).isEmpty() || holdsNumbers(c));
    }

    private boolean holdsNumbers(int column) {
        List<String> cells = sheet.records().stream()
                .limit(GLANCE)
                .map(record -> record.cell(column))
                .filter(cell -> !Notation.isMissing(cell))
                .toList();
        return 2 * cells.stream().filter(Notation::isNumber).count() > cells.size();
    }
}
