package montecarlo.lab.roster;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import montecarlo.base.Text;
import montecarlo.data.Grid;
import montecarlo.lab.account.Typed;

/**
 * Which column of a class list holds what: by the headings where they are known, and otherwise by the cells.
 *
 * @param body the rows under any title and header
 */
record Layout(Map<Column, Integer> columns, Optional<Grid.Row> header, List<Grid.Row> body) {
    private static final int ROWS_SEARCHED = 30;
    private static final int COLUMNS_SEARCHED = 60;
    private static final Pattern ID = Pattern.compile("(?=.{3,40}$)[#\\p{L}._-]*+\\d[\\p{L}\\d._/-]*+");
    private static final Pattern NAME = Pattern.compile("(?=.{2,100}$)\\p{L}[\\p{L}\\p{M} .,'’-]*+");

    static Layout of(List<Grid.Row> rows) {
        Optional<Grid.Row> header = rows.stream()
                .limit(ROWS_SEARCHED)
                .filter(row -> headed(row).keySet().stream().anyMatch(column -> column != Column.SECTION))
                .filter(row -> row.cells().stream().noneMatch(Typed::isEmail))
                .max(Comparator.comparingInt(row -> headed(row).size()));
        List<Grid.Row> body = header.isPresent()
                ? rows.subList(rows.indexOf(header.get()) + 1, rows.size())
                : rows.stream()
                        .dropWhile(row -> row.cells().stream().noneMatch(Layout::identifies))
                        .toList();
        Layout layout =
                new Layout(header.map(Layout::headed).orElseGet(() -> new EnumMap<>(Column.class)), header, body);
        layout.inferTheRest();
        return layout;
    }

    private static boolean identifies(String cell) {
        return Typed.isEmail(cell) || ID.matcher(cell).matches();
    }

    private static Map<Column, Integer> headed(Grid.Row row) {
        List<String> headings =
                row.cells().stream().limit(COLUMNS_SEARCHED).map(Column::plain).toList();
        Map<Column, Integer> columns = new EnumMap<>(Column.class);
        for (Column column : Column.values()) {
            column.find(headings).ifPresent(index -> columns.put(column, index));
        }
        return columns;
    }

    private void inferTheRest() {
        boolean fromCanvas = body.stream().limit(3).anyMatch(Layout::isCanvasNote);
        if (fromCanvas && Column.plain(heading(Column.NUMBER)).equals("id")) {
            // Canvas's ID is its own: students do not know it, and it is not their SIS id.
            columns.remove(Column.NUMBER);
        }
        infer(Column.EMAIL, Typed::isEmail);
        if (header.isEmpty() || !fromCanvas && columns.keySet().stream().noneMatch(Column::identifies)) {
            infer(Column.NUMBER, ID.asMatchPredicate());
        }
        if (Collections.disjoint(columns.keySet(), List.of(Column.NAME, Column.GIVEN, Column.FAMILY))) {
            infer(Column.NAME, NAME.asMatchPredicate().and(cell -> cell.contains(" ")));
            if (!columns.containsKey(Column.NAME)) {
                infer(Column.GIVEN, NAME.asMatchPredicate());
                infer(Column.FAMILY, NAME.asMatchPredicate());
            }
        }
    }

    /** Takes the first free column in which most cells fit and differ. */
    private void infer(Column column, Predicate<String> fits) {
        List<Grid.Row> sample = body.subList(0, Math.min(body.size(), ROWS_SEARCHED));
        IntStream.range(0, COLUMNS_SEARCHED)
                .filter(i -> !columns.containsValue(i))
                .filter(i -> 2
                                * sample.stream()
                                        .map(row -> row.cell(i))
                                        .filter(fits)
                                        .distinct()
                                        .count()
                        > sample.size())
                .findFirst()
                .ifPresent(i -> columns.putIfAbsent(column, i));
    }

    static boolean isCanvasNote(Grid.Row row) {
        return row.cell(0).equals("Points Possible")
                || row.cell(0).isEmpty() && row.cells().stream().anyMatch(cell -> cell.startsWith("Manual Posting"));
    }

    String cell(Grid.Row row, Column column) {
        Integer index = columns.get(column);
        return index == null ? "" : row.cell(index);
    }

    private String heading(Column column) {
        return header.map(row -> cell(row, column)).orElse("");
    }

    /** Such as “SIS User ID” as the student id and column 3 as the email address. */
    String describe() {
        return Text.list(columns.entrySet().stream()
                .map(entry -> (heading(entry.getKey()).isEmpty()
                                ? "column " + (entry.getValue() + 1)
                                : Text.quote(heading(entry.getKey())))
                        + " as the " + entry.getKey().words)
                .toList());
    }
}
