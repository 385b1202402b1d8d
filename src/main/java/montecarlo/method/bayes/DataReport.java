package montecarlo.method.bayes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.base.Text;
import montecarlo.data.Cell;
import montecarlo.data.Column;
import montecarlo.data.DataTable;
import montecarlo.method.Reading;
import montecarlo.method.Report;

/** Shows how the data were read. */
final class DataReport {
    private static final int FIRST_ROWS = 12;
    private static final int LAST_ROWS = 3;
    private static final int MOST_COLUMNS = 12;

    private DataReport() {}

    static Reading reading(DataTable table) {
        return Reading.inWords(Stream.concat(Stream.of(table.summary()), table.notes().stream())
                .collect(Collectors.joining(" ")));
    }

    static void table(Report report, DataTable table) {
        List<Column> columns =
                table.columns().values().stream().limit(MOST_COLUMNS).toList();
        List<String> header = new ArrayList<>(List.of("No."));
        columns.forEach(column -> header.add(column.name()));
        if (table.hasFrequencies()) {
            header.add("Frequency");
        }
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            if (row == FIRST_ROWS && table.rows() > FIRST_ROWS + LAST_ROWS + 1) {
                rows.add(Collections.nCopies(header.size(), "…"));
                row = table.rows() - LAST_ROWS;
            }
            rows.add(cells(table, columns, row));
        }
        report.table("The data as they were read", header, rows, reading(table).words());
        long missing = table.columns().values().stream()
                        .mapToLong(column -> column.count(Cell::isMissing))
                        .sum()
                + table.missingFrequencies();
        report.count("rows", table.rows());
        report.count("missingCells", missing);
        if (missing > 0) {
            report.fact("Missing cells", Text.count(missing) + ", left out");
            report.unchecked(
                    "Leaving out missing cells is sound only if they are missing for reasons that have nothing to do with their values.");
        }
    }

    private static List<String> cells(DataTable table, List<Column> columns, int row) {
        List<String> cells = new ArrayList<>(List.of(Text.count(row + 1)));
        columns.forEach(column -> cells.add(column.cells().get(row).toString()));
        if (table.hasFrequencies()) {
            cells.add(Text.count((long) table.frequency(row)));
        }
        return cells;
    }
}
