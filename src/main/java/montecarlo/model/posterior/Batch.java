package montecarlo.model.posterior;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.data.Cell;
import montecarlo.data.Column;
import montecarlo.data.DataTable;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.model.Statement;

/**
 * Observations of one column that share a formula for their log chance, each distinct row once.
 *
 * @param formula in the parameters and the rows' columns
 */
record Batch(Column observed, Law law, Expr formula, Rows rows) {
    private static final String LOWER = "#lower";
    private static final String UPPER = "#upper";

    /** Rows with few counts below a limit are batched by that limit, which can then be written into the formula. */
    private record Key(boolean censored, boolean openBelow, boolean openAbove, double smallLimit, List<Double> picks) {}

    /** Sorts the rows that a likelihood line applies to into batches. */
    static List<Batch> of(Statement.Draw line, Expansion expansion, DataTable table) {
        int size = expansion.size(line);
        if (size != 0 && size != table.rows()) {
            throw Refusal.of("This line describes " + Text.count(size) + " values, but the data have "
                    + Text.count(table.rows()) + (table.rows() == 1 ? " row" : " rows") + " of " + line.name() + ".");
        }
        Column column = table.column(line.name());
        Expansion.Uses uses = expansion.uses(line.formulas());
        Censoring censoring = Censoring.under(line.law());
        Map<Key, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            Cell cell = column.cells().get(row);
            if (!cell.isMissing() && table.frequency(row) > 0 && expansion.isComplete(uses, row)) {
                int at = row;
                List<Double> picks = uses.arrays().isEmpty()
                        ? uses.keys().stream()
                                .map(name -> expansion.value(name, at))
                                .toList()
                        : List.of((double) row);
                boolean openBelow = Double.isInfinite(cell.lower());
                double limit = censoring.whole() && openBelow && Math.abs(cell.upper()) < 10
                        ? censoring.upTo(cell)
                        : Double.NaN;
                groups.computeIfAbsent(
                                new Key(cell.isCensored(), openBelow, Double.isInfinite(cell.upper()), limit, picks),
                                key -> IntStream.builder())
                        .add(row);
            }
        }
        List<Batch> batches = new ArrayList<>();
        groups.forEach((key, members) -> {
            int[] sources = members.build().toArray();
            Law law = line.law().map(formula -> expansion.overRows(formula, sources[0]));
            List<String> names = Stream.concat(
                            uses.columns().stream(), key.censored ? Stream.of(LOWER, UPPER) : Stream.of(UPPER))
                    .toList();
            Rows rows = Rows.of(
                    names,
                    sources,
                    IntStream.of(sources).mapToDouble(table::frequency).toArray(),
                    (name, row) -> switch (name) {
                        case LOWER -> censoring.above(column.cells().get(row));
                        case UPPER -> censoring.upTo(column.cells().get(row));
                        default -> expansion.value(name, row);
                    });
            batches.add(new Batch(column, law, logChance(key, law), rows.distinct()));
        });
        return batches;
    }

    private static Expr logChance(Key key, Law law) {
        Expr lower = Expr.variable(LOWER);
        Expr upper = Double.isNaN(key.smallLimit) ? Expr.variable(UPPER) : Expr.of(key.smallLimit);
        if (!key.censored) {
            return LogChances.at(law, upper);
        }
        return key.openBelow
                ? LogChances.upTo(law, upper)
                : key.openAbove ? LogChances.above(law, lower) : LogChances.between(law, lower, upper);
    }
}
