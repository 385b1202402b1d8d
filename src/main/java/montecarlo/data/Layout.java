package montecarlo.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** Finds where in a grid the table is, and which way it lies. */
final class Layout {
    private static final int GLANCE = 100;
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(grand |sub)?(totals?|sum|mean|average|summe|gesamt)\\b.{0,20}");
    private static final Pattern MISTYPED_NUMBER = Pattern.compile("[-+.<>]?\\d[\\d.,]*+\\S{0,2}[\\d.,]*+");

    private final Grid grid;
    private final List<Grid.Row> rows;
    private final Wanted wanted;
    private final List<String> notes = new ArrayList<>();

    private Layout(Grid grid, Wanted wanted) {
        this.grid = grid;
        this.rows = grid.rows();
        this.wanted = wanted;
    }

    static Sheet of(String typed, Wanted wanted) {
        String text = Grid.clean(typed);
        return NamedLists.read(text).orElseGet(() -> new Layout(Grid.read(Spacing.toTabs(text)), wanted).sheet());
    }

    private Sheet sheet() {
        if (rows.isEmpty()) {
            throw Refusal.of("There are no data here. Paste a table with a header, or a list of numbers.");
        }
        List<Grid.Row> top = rows.subList(0, Math.min(GLANCE, rows.size()));
        long[] named = top.stream()
                .mapToLong(row -> wanted.countIn(row.filled().limit(1_000)))
                .toArray();
        long most = LongStream.of(named).max().orElse(0);
        if (liesSideways(top, most)) {
            return sideways();
        }
        int header = most > 0
                ? (int) LongStream.of(named).takeWhile(count -> count < most).count()
                : firstRecord() - 1;
        List<Grid.Row> body = rows.subList(header + 1, rows.size());
        boolean wide = body.stream().limit(GLANCE).anyMatch(row -> row.filled().count() > 1);
        if (header < 0
                || wide
                        && rows.get(header).filled().count() == 1
                        && rows.get(header).cells().size() == 1
                        && !hasRowNames(1, body)) {
            passOver(rows.subList(0, most > 0 ? header : header + 1));
            return list(most > 0 ? rows.get(header).cell(0) : "y", body, wide);
        }
        passOver(rows.subList(0, header));
        return upright(rows.get(header), body);
    }

    private boolean liesSideways(List<Grid.Row> top, long namedInARow) {
        List<Grid.Row> wide =
                top.stream().filter(row -> row.filled().count() > 1).toList();
        long namedDown = wanted.countIn(wide.stream().map(Layout::label));
        if (namedDown != namedInARow) {
            return namedDown > namedInARow && rows.size() <= GLANCE;
        }
        Grid.Row last = rows.get(rows.size() - 1);
        if (namedDown > 0
                && wanted.countIn(Stream.of(label(last))) > 0
                && last.filled().anyMatch(Notation::isNumber)) {
            return true;
        }
        int width = top.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        return !wide.isEmpty()
                && wide.contains(last)
                && wide.stream().allMatch(row -> !isRecord(List.of(label(row))))
                && wide.stream()
                        .noneMatch(row ->
                                row.cells().size() == width && row.filled().noneMatch(Notation::isNumber));
    }

    private static String label(Grid.Row row) {
        return row.filled().findFirst().orElse("");
    }

    /** A row of nothing but numbers, or one with a number above another number. */
    private int firstRecord() {
        for (int i = 0; i < Math.min(GLANCE, rows.size()); i++) {
            Grid.Row row = rows.get(i);
            Grid.Row next = rows.get(Math.min(i + 1, rows.size() - 1));
            if (isRecord(row.filled().toList())
                    || IntStream.range(0, row.cells().size())
                            .anyMatch(c -> Notation.isNumber(row.cell(c)) && Notation.isNumber(next.cell(c)))) {
                return i;
            }
        }
        return 1;
    }

    private static boolean isRecord(List<String> cells) {
        return cells.stream()
                .allMatch(cell -> Notation.read(cell).isPresent()
                        || MISTYPED_NUMBER.matcher(cell).matches());
    }

    private void passOver(List<Grid.Row> titles) {
        if (!titles.isEmpty()) {
            notes.add((titles.size() == 1 ? "The line " : titles.size() + " lines from ")
                    + Text.quote(String.join(" ", titles.get(0).filled().toList()))
                    + (titles.size() == 1 ? " was" : " on were") + " taken for a title.");
        }
    }

    private Sheet list(String name, List<Grid.Row> body, boolean wide) {
        if (!wide) {
            return upright(
                    new Grid.Row(0, List.of(name)),
                    body.stream()
                            .map(row -> new Grid.Row(row.number(), row.filled().toList()))
                            .toList());
        }
        int width = body.get(0).cells().size();
        boolean rectangular =
                body.size() > 1 && body.stream().allMatch(row -> row.cells().size() == width);
        if (rectangular
                && (width <= 3
                        || body.size() == 2
                                && grid.separator() == Separator.TAB
                                && width > 2
                                && ascends(body.get(0)))) {
            throw Refusal.of("From row " + body.get(0).number() + " on, this could be a table of " + width
                    + " columns with no header, or one list. "
                    + "Give each variable its name, such as y and frequency, or put all the numbers on one line.");
        }
        if (body.size() > 1) {
            notes.add("The " + Text.count(body.size()) + " lines were read as one list.");
        }
        return Sheet.ofSeries(
                List.of(name),
                List.of(body.stream().flatMap(row -> row.cells().stream()).toList()),
                Sheet.Shape.LIST,
                1,
                grid.separator(),
                notes);
    }

    /** As the values of a frequency table do. */
    private static boolean ascends(Grid.Row row) {
        return IntStream.range(2, row.cells().size() - 1)
                .allMatch(c -> row.cell(c - 1).matches("\\d{1,9}")
                        && row.cell(c).equals(Integer.toString(Integer.parseInt(row.cell(c - 1)) + 1)));
    }

    private Sheet sideways() {
        passOver(rows.stream().filter(row -> row.filled().count() < 2).toList());
        List<Grid.Row> series =
                rows.stream().filter(row -> row.filled().count() > 1).toList();
        int start = 1
                + series.stream()
                        .mapToInt(row -> row.cells().indexOf(label(row)))
                        .min()
                        .orElse(0);
        Sheet sheet = Sheet.ofSeries(
                series.stream().map(row -> row.cell(start - 1)).toList(),
                series.stream()
                        .map(row -> row.cells().subList(start, row.cells().size()))
                        .toList(),
                Sheet.Shape.SIDEWAYS,
                start + 1,
                grid.separator(),
                notes);
        return new Sheet(
                sheet.headings(), withoutSummaries(sheet.records(), false), sheet.shape(), sheet.separator(), notes);
    }

    private Sheet upright(Grid.Row header, List<Grid.Row> body) {
        List<String> headings = new ArrayList<>(header.cells());
        List<Grid.Row> records = withoutSummaries(
                body.stream().filter(row -> !row.cells().equals(header.cells())).toList(),
                header.filled().count() > 1);
        if (body.stream().anyMatch(row -> row.cells().equals(header.cells()))) {
            notes.add("Rows that repeat the header were left out.");
        }
        if (hasRowNames(headings.size(), records)) {
            headings.add(0, "");
        }
        for (Grid.Row row : records) {
            if (row.cells().stream().skip(headings.size()).anyMatch(Notation::isNumber)) {
                throw Refusal.of("Row " + Text.count(row.number()) + " has "
                        + row.cells().size() + " cells, but the header names " + headings.size()
                        + ", so the number in column " + row.cells().size() + " belongs nowhere. "
                        + (grid.separator() == Separator.COMMA
                                ? "If commas mark decimals or thousands, put semicolons between the cells."
                                : "Give every column a name."));
            }
        }
        int blank = records.isEmpty()
                ? 0
                : body.get(body.size() - 1).number() - body.get(0).number() + 1 - body.size();
        if (blank > 0) {
            notes.add(Text.count(blank) + (blank == 1 ? " empty row was" : " empty rows were") + " passed over.");
        }
        return new Sheet(headings, records, Sheet.Shape.UPRIGHT, grid.separator(), notes);
    }

    /** R and pandas number the rows in a column that has no heading. */
    private static boolean hasRowNames(int headings, List<Grid.Row> records) {
        int first = records.size() > 1 && records.get(0).cell(0).equals("0") ? 0 : 1;
        return records.size() > 2
                && IntStream.range(0, records.size())
                        .allMatch(i -> records.get(i).cells().size() == headings + 1
                                && records.get(i).cell(0).equals(Integer.toString(first + i)));
    }

    /** Totals and footnotes stand at the end. */
    private List<Grid.Row> withoutSummaries(List<Grid.Row> records, boolean severalColumns) {
        int end = records.size();
        for (; end > 1 && records.size() - end < 10; end--) {
            Grid.Row last = records.get(end - 1);
            boolean apart =
                    severalColumns || last.number() > records.get(end - 2).number() + 1;
            boolean footnote = apart
                    && last.filled().noneMatch(Notation::isNumber)
                    && last.cell(0).contains(" ")
                    && last.filled().count() == 1;
            if (!footnote && !SUMMARY.matcher(label(last)).matches()) {
                break;
            }
            notes.add(Text.quote(label(last)) + " at the end was taken for a " + (footnote ? "footnote" : "summary")
                    + " and left out.");
        }
        return records.subList(0, end);
    }
}
