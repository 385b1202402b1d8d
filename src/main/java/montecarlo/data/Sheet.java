package montecarlo.data;

import java.util.List;
import java.util.stream.IntStream;
import montecarlo.base.Text;

/**
 * A table's headings and records, whichever way it lay. The cells are still text.
 *
 * @param notes what was passed over on the way, each a sentence
 */
record Sheet(List<String> headings, List<Grid.Row> records, Shape shape, Separator separator, List<String> notes) {
    enum Shape {
        UPRIGHT,
        SIDEWAYS,
        LIST
    }

    /** @param number a record's row in an upright table, its column in a sideways one, and its place in a list */
    static String place(Shape shape, int number, String heading) {
        return switch (shape) {
            case UPRIGHT -> "Row " + Text.count(number) + ", column " + Text.quote(heading);
            case SIDEWAYS -> "Row " + Text.quote(heading) + ", column " + Text.count(number);
            case LIST -> "Value " + Text.count(number) + " of the list " + Text.quote(heading);
        };
    }

    /** From one list of cells for each heading. */
    static Sheet ofSeries(
            List<String> headings,
            List<List<String>> series,
            Shape shape,
            int firstNumber,
            Separator separator,
            List<String> notes) {
        int length = series.stream().mapToInt(List::size).max().orElse(0);
        if (length > Grid.MAX_ROWS || (long) length * series.size() > TableFiles.MAX_BYTES) {
            throw Grid.tooManyRows();
        }
        List<Grid.Row> records = IntStream.range(0, length)
                .mapToObj(i -> new Grid.Row(
                        firstNumber + i,
                        series.stream()
                                .map(cells -> i < cells.size() ? cells.get(i) : "")
                                .toList()))
                .filter(record -> record.filled().findAny().isPresent())
                .toList();
        return new Sheet(headings, records, shape, separator, notes);
    }
}
