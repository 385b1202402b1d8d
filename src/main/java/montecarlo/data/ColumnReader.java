package montecarlo.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** Turns a sheet's columns into numbers. Text that repeats is read once. */
final class ColumnReader {
    private final Sheet sheet;
    private final Decimals decimals;

    /** @param used the columns whose numbers show what points and commas mean */
    ColumnReader(Sheet sheet, Collection<Integer> used) {
        this.sheet = sheet;
        decimals = new Decimals(sheet.separator());
        for (int column : used) {
            texts(column)
                    .filter(text -> text.contains(".") || text.contains(","))
                    .forEach(text -> Notation.read(text)
                            .ifPresent(written -> written.numbers().forEach(decimals::learn)));
        }
    }

    private Stream<String> texts(int column) {
        return sheet.records().stream().map(record -> record.cell(column));
    }

    boolean usesDecimalCommas() {
        return decimals.usesCommas();
    }

    Column read(String name, int column, boolean mayHoldLabels) {
        boolean labelled = mayHoldLabels && texts(column).noneMatch(Notation::isNumber);
        return labelled ? labels(name, column) : numbers(name, column, false);
    }

    Column readCounts(int column) {
        return numbers(Wanted.FREQUENCY, column, true);
    }

    private Column numbers(String name, int column, boolean whole) {
        String heading = sheet.headings().get(column);
        Map<String, Cell> known = new HashMap<>();
        List<Cell> cells = new ArrayList<>(sheet.records().size());
        for (Grid.Row record : sheet.records()) {
            try {
                cells.add(known.computeIfAbsent(record.cell(column), text -> cell(text, whole)));
            } catch (Refusal refusal) {
                throw Refusal.of(Sheet.place(sheet.shape(), record.number(), heading) + ": "
                        + Text.quote(record.cell(column)) + " " + refusal.getMessage());
            }
        }
        return new Column(name, heading, cells, List.of());
    }

    private Cell cell(String text, boolean whole) {
        Notation.Written written = Notation.read(text)
                .orElseThrow(
                        () -> Refusal.of(
                                text.matches("\\?\\s*[\\d.,]+")
                                        ? "is not a number. A sign such as ≤ may have been lost when the file was saved: write <= or >= in its place."
                                        : "is not a number. Correct it, or leave the cell empty or write NA if the value is missing."));
        Cell cell = written.shape()
                .apply(written.numbers().stream()
                        .mapToDouble(number -> decimals.read(number, whole))
                        .toArray());
        if (cell.lower() > cell.upper()) {
            throw Refusal.of("is neither a number nor a range from a smaller number to a larger one.");
        }
        return cell;
    }

    /** Labels are numbered in the order in which they first appear, whatever their letter case. */
    private Column labels(String name, int column) {
        Map<String, Cell> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<String> labels = new ArrayList<>();
        List<Cell> cells = new ArrayList<>();
        texts(column).forEach(text -> {
            if (!Notation.isMissing(text) && !known.containsKey(text)) {
                labels.add(text);
                known.put(text, Cell.of(labels.size()));
            }
            cells.add(known.getOrDefault(text, Cell.MISSING));
        });
        return new Column(name, sheet.headings().get(column), cells, labels);
    }
}
