package montecarlo.data;

import java.util.List;
import java.util.function.Predicate;

/**
 * One variable of a table.
 *
 * @param name what the model calls it
 * @param heading what the table calls it
 * @param labels if its cells were labels, those that 1, 2, … stand for
 */
public record Column(String name, String heading, List<Cell> cells, List<String> labels) {
    /** NaN where a cell is missing. */
    public double value(int row) {
        return cells.get(row).lower();
    }

    public long count(Predicate<Cell> test) {
        return cells.stream().filter(test).count();
    }
}
