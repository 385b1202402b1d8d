package montecarlo.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Writes an xlsx workbook's table as a spreadsheet would copy it: tabs between cells, and each row on its own line. */
final class Workbooks {
    private static final int MAX_CELLS = 20_000_000;
    private static final int GLANCE = 60;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|\\\\.");
    private static final Pattern DATE_PARTS = Pattern.compile("(?i)[dy]|h+:|m+:s");
    private static final Pattern BREAKS = Pattern.compile("[\t\r\n]");

    private Workbooks() {}

    static String toText(byte[] file) {
        try {
            WorkbookLimits.check(file);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
                return toText(workbook);
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw Refusal.of("This workbook is damaged or incomplete, and cannot be read." + TableFiles.SAVE_AS);
        }
    }

    /** Of several sheets with tables, the one that was open when the file was saved is read. */
    private static String toText(ReadableWorkbook workbook) throws IOException {
        List<Sheet> visible = workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .limit(GLANCE)
                .toList();
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : visible) {
            if (holdsTable(sheet)) {
                tables.add(sheet);
            }
        }
        Sheet chosen = workbook.getActiveSheet()
                .filter(tables::contains)
                .orElse(tables.isEmpty() ? visible.get(0) : tables.get(0));
        String remark = tables.size() < 2
                ? ""
                : "# Read from the sheet " + Text.quote(chosen.getName()) + ", one of " + tables.size()
                        + " with tables.\n";
        return toText(chosen) + remark;
    }

    /** Notes are words in one column; a table has numbers or several columns. */
    private static boolean holdsTable(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.limit(GLANCE)
                            .map(row -> row.stream()
                                    .filter(cell -> !text(cell).isEmpty())
                                    .toList())
                            .filter(cells -> cells.size() > 1
                                    || cells.size() == 1 && cells.get(0).getValue() instanceof BigDecimal)
                            .count()
                    > 1;
        }
    }

    private static String toText(Sheet sheet) throws IOException {
        StringBuilder text = new StringBuilder();
        int line = 1;
        long cells = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                cells += row.getCellCount();
                if (cells > MAX_CELLS || row.getRowNum() > TableFiles.MAX_BYTES) {
                    throw TableFiles.tooLarge();
                }
                if (row.stream().anyMatch(cell -> !text(cell).isEmpty())) {
                    text.append("\n".repeat(Math.max(0, row.getRowNum() - line)));
                    append(row, text);
                    line = row.getRowNum() + 1;
                }
            }
        }
        return text.toString();
    }

    private static void append(Row row, StringBuilder text) {
        int column = 0;
        for (int i = 0; i < row.getCellCount(); i++) {
            String cell = text(row.getCell(i));
            if (!cell.isEmpty()) {
                boolean plain = cell.indexOf('"') < 0 && cell.indexOf(',') < 0 && cell.indexOf(';') < 0;
                text.append("\t".repeat(i - column)).append(plain ? cell : '"' + cell.replace("\"", "\"\"") + '"');
                column = i;
            }
            if (text.length() > TableFiles.MAX_BYTES) {
                throw TableFiles.tooLarge();
            }
        }
        text.append('\n');
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            boolean neverComputed = cell.getValue() == null && cell.getFormula() != null;
            return BREAKS.matcher(neverComputed ? "=" + cell.getFormula() : cell.getText())
                    .replaceAll(" ")
                    .strip();
        }
        if (isDate(cell) && number.abs().doubleValue() < 3e6) {
            LocalDateTime moment = cell.asDate();
            return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? moment.toLocalDate().toString()
                    : moment.toString();
        }
        // A spreadsheet shows and copies 15 digits; those past them are rounding noise.
        return Text.number(number.doubleValue(), 15);
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return id != null && id >= 14 && id <= 22
                || format != null
                        && format.length() < 256
                        && DATE_PARTS
                                .matcher(LITERALS.matcher(format).replaceAll(""))
                                .find();
    }
}
