package montecarlo.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** The columns of a table that a model uses, as numbers. Rows count from 0, and each may stand for several observations. */
public final class DataTable {
    private static final double MOST_REPEATS = 1e12;
    private static final Pattern COUNTING = Pattern.compile("(?i)n|f|counts?|times|weights?|number.*|days");

    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final int[] numbers;
    private final double[] frequencies;
    private final boolean hasFrequencies;
    private final Sheet.Shape shape;
    private final List<String> unused;
    private final List<String> notes;
    private long missingFrequencies;

    private DataTable(Sheet sheet, Wanted wanted) {
        if (sheet.records().size() > Grid.MAX_ROWS) {
            throw Grid.tooManyRows();
        }
        if (sheet.records().isEmpty()) {
            throw Refusal.of("There is a header here, " + Text.quote(String.join(", ", sheet.headings()))
                    + ", but there are no numbers under it.");
        }
        Headings headings = new Headings(sheet, wanted);
        ColumnReader reader = new ColumnReader(sheet, headings.columns().values());
        headings.columns().entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(found -> columns.put(
                        found.getKey(),
                        reader.read(
                                found.getKey(),
                                found.getValue(),
                                wanted.indexes().contains(found.getKey()))));
        shape = sheet.shape();
        numbers = sheet.records().stream().mapToInt(Grid.Row::number).toArray();
        unused = headings.unused().mapToObj(sheet.headings()::get).toList();
        notes = new ArrayList<>(sheet.notes());
        hasFrequencies = headings.frequency() >= 0;
        frequencies = new double[numbers.length];
        Arrays.fill(frequencies, 1);
        if (hasFrequencies) {
            repeat(reader.readCounts(headings.frequency()));
        }
        if (reader.usesDecimalCommas()) {
            notes.add("Commas in numbers were read as decimal marks.");
        }
        describeColumns();
    }

    /** Throws a {@link Refusal} that names the row and column at fault. */
    public static DataTable read(String text, Wanted wanted) {
        return new DataTable(Layout.of(text, wanted), wanted);
    }

    private void repeat(Column counts) {
        for (int row = 0; row < rows(); row++) {
            Cell cell = counts.cells().get(row);
            if (cell.isCensored() || cell.lower() < 0 || cell.lower() > MOST_REPEATS || cell.lower() % 1 > 0) {
                throw Refusal.of(place(row, counts) + ": a frequency is a whole number from 0 to 10^12, but this is "
                        + cell + ".");
            }
            frequencies[row] = cell.isMissing() ? 0 : cell.lower();
        }
        missingFrequencies = counts.count(Cell::isMissing);
        noteMissing(counts);
    }

    private void describeColumns() {
        for (Column column : columns.values()) {
            if (!column.heading().equalsIgnoreCase(column.name())) {
                notes.add(Text.quote(column.heading()) + " is the model's " + column.name() + ".");
            }
            if (!column.labels().isEmpty()) {
                notes.add("In " + column.name() + ", "
                        + Text.list(IntStream.range(
                                        0, Math.min(50, column.labels().size()))
                                .mapToObj(i -> Text.quote(column.labels().get(i)) + " is " + (i + 1))
                                .toList())
                        + ".");
            }
            noteMissing(column);
        }
        if (!unused.isEmpty()) {
            notes.add("Not used: " + quoted(unused) + "."
                    + (!hasFrequencies && unused.stream().anyMatch(COUNTING.asMatchPredicate())
                            ? " To repeat each row as often as a column says, name it frequency."
                            : ""));
        }
    }

    private void noteMissing(Column column) {
        long missing = column.count(Cell::isMissing);
        if (missing > 0) {
            int first = column.cells().indexOf(Cell.MISSING);
            String where = place(first, column);
            notes.add(Text.count(missing)
                    + (missing == 1
                            ? " cell of " + column.name() + " is missing ("
                            : " cells of " + column.name() + " are missing (the first: ")
                    + Character.toLowerCase(where.charAt(0)) + where.substring(1) + "); what depends on "
                    + (missing == 1 ? "it" : "them") + " is left out of the likelihood.");
        }
    }

    private static String quoted(List<String> headings) {
        return Text.list(headings.stream()
                .limit(12)
                .map(heading -> heading.isEmpty() ? "a column with no heading" : Text.quote(heading))
                .toList());
    }

    public Map<String, Column> columns() {
        return Collections.unmodifiableMap(columns);
    }

    public Column column(String name) {
        return Objects.requireNonNull(columns.get(name), name);
    }

    public int rows() {
        return numbers.length;
    }

    public double frequency(int row) {
        return frequencies[row];
    }

    /** A row with no frequency counts 0 times. */
    public long missingFrequencies() {
        return missingFrequencies;
    }

    public boolean hasFrequencies() {
        return hasFrequencies;
    }

    /** Where a cell stood in what was pasted, to start a sentence. */
    public String place(int row, Column column) {
        return Sheet.place(shape, numbers[row], column.heading());
    }

    /** Every heading but the frequency's, for a message. */
    public String headings() {
        return quoted(Stream.concat(columns.values().stream().map(Column::heading), unused.stream())
                .toList());
    }

    /** How the table was read, in a sentence. */
    public String summary() {
        long censored = columns.values().stream()
                .mapToLong(column -> column.count(Cell::isCensored))
                .sum();
        return Text.count(rows()) + (shape == Sheet.Shape.LIST ? " value" : " row") + (rows() == 1 ? "" : "s") + " of "
                + Text.list(columns.keySet())
                + (shape == Sheet.Shape.SIDEWAYS ? ", read sideways" : "")
                + (hasFrequencies
                        ? ", whose frequencies add up to "
                                + Text.count((long) DoubleStream.of(frequencies).sum())
                        : "")
                + (censored > 0
                        ? "; " + Text.count(censored) + (censored == 1 ? " cell is" : " cells are") + " censored"
                        : "")
                + ".";
    }

    /** All that was renamed, left out or assumed, each a sentence. */
    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }
}
