package montecarlo.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Numerals;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Text cut into rows and cells, with nothing yet assumed about what they mean. Rows with nothing in them are left out. */
public record Grid(List<Row> rows, Separator separator) {
    public static final int MAX_ROWS = 100_000;

    /** Room for titles, a header and totals. */
    private static final int MARGIN = 100;

    /** Code fences, remarks, Excel's sep= line and the rule under a Markdown header. */
    private static final Pattern DECORATION =
            Pattern.compile("(?m)^(```.*+|# [^,;\t\n]*+(, [^,;\t\n]*+){0,9}|\"?sep=.\"?|[-:=| +]{4,}+)$");

    private static final Pattern INVISIBLE = Pattern.compile("[\uFEFF\u200B\u200E\u200F\u001A\u001F\\x00]");
    private static final Pattern SPACE_BEFORE_QUOTE = Pattern.compile("(?<=[,;\t]) ++(?=\")");

    /**
     * @param number the row as a spreadsheet would number it, from 1
     * @param cells trimmed, and without the empty ones at the end
     */
    public record Row(int number, List<String> cells) {
        /** Empty past the row's end. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        Stream<String> filled() {
            return cells.stream().filter(cell -> !cell.isEmpty());
        }
    }

    /** Finds the separator and reads the cells, or throws a {@link Refusal}. */
    public static Grid read(String typed) {
        String text = SPACE_BEFORE_QUOTE.matcher(clean(typed)).replaceAll("");
        Separator separator = Separator.of(text);
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator.character)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        Map<String, String> shared = new HashMap<>();
        int number = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                add(rows, ++number, record.toList(), shared);
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw Refusal.of("A quotation mark opens in row " + Text.count(number + 1) + " and is never closed.");
        }
        return new Grid(rows, separator);
    }

    /** The text without what is not data. Every line keeps its number. */
    static String clean(String typed) {
        if (typed.length() > TableFiles.MAX_BYTES) {
            throw TableFiles.tooLarge();
        }
        String text = INVISIBLE
                .matcher(typed.replace("\r\n", "\n").replace('\r', '\n'))
                .replaceAll("");
        return DECORATION
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("");
    }

    /** @param shared one copy of each short cell, of which a table can hold millions */
    private static void add(List<Row> rows, int number, List<String> cells, Map<String, String> shared) {
        int width = cells.size();
        while (width > 0 && Numerals.trim(cells.get(width - 1)).isEmpty()) {
            width--;
        }
        if (width > 0) {
            rows.add(new Row(
                    number,
                    cells.stream()
                            .limit(width)
                            .map(Numerals::trim)
                            .map(cell -> cell.length() > 3 ? cell : shared.computeIfAbsent(cell, same -> same))
                            .toList()));
        }
        if (Math.max(width, rows.size()) > MAX_ROWS + MARGIN) {
            throw tooManyRows();
        }
    }

    static Refusal tooManyRows() {
        return Refusal.of("This table has more than " + Text.count(MAX_ROWS) + " rows, which is the limit.");
    }
}
