package montecarlo.method.multivariatenormal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Numerals;
import montecarlo.formula.TexPrinter;
import montecarlo.method.Reading;
import montecarlo.sampling.multivariate.Covariance;

/** Reads the mean and the covariance, and echoes them. */
final class Matrices {
    private static final double LARGEST = 1e100;
    private static final int LARGEST_TYPESET = 6;

    private Matrices() {}

    /** From all its rows, from those of its lower triangle, or from one long row. */
    static double[][] square(String text) {
        List<List<List<String>>> readings = MatrixText.readings(text);
        List<List<String>> rows = readings.stream()
                .flatMap(reading -> squared(reading).stream())
                .findFirst()
                .orElseThrow(() -> notSquare(readings.get(0)));
        if (rows.size() > Covariance.MAX_SIZE) {
            throw Refusal.of("This has " + rows.size() + " rows, and the limit is " + Covariance.MAX_SIZE + ".");
        }
        double[][] matrix = new double[rows.size()][rows.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                boolean typed = j < rows.get(i).size();
                int row = typed ? i : j;
                int column = typed ? j : i;
                matrix[i][j] = number(rows.get(row).get(column), "Row " + (row + 1) + ", column " + (column + 1));
            }
        }
        return matrix;
    }

    private static Optional<List<List<String>>> squared(List<List<String>> rows) {
        int count = rows.size();
        if (count == 1) {
            List<String> all = rows.get(0);
            int size = (int) Math.sqrt(all.size());
            return size * size == all.size()
                    ? Optional.of(IntStream.range(0, size)
                            .mapToObj(i -> all.subList(i * size, (i + 1) * size))
                            .toList())
                    : Optional.empty();
        }
        boolean full = rows.stream().allMatch(row -> row.size() == count);
        boolean triangle = IntStream.range(0, count).allMatch(i -> rows.get(i).size() == i + 1);
        return count > 0 && (full || triangle) ? Optional.of(rows) : Optional.empty();
    }

    private static Refusal notSquare(List<List<String>> rows) {
        String advice = " Put each row on its own line, or part rows with semicolons, as in 1, 0.9; 0.9, 1.";
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).size() != rows.size())
                .mapToObj(i -> Refusal.of("A covariance matrix is square, but this one has "
                        + counted(rows.size(), "row", "rows") + ", and row " + (i + 1) + " has "
                        + counted(rows.get(i).size(), "entry", "entries") + "." + advice))
                .findFirst()
                .orElse(Refusal.of("There are no numbers here." + advice));
    }

    /** From a row or a column. */
    static double[] vector(String text, int size) {
        List<List<String>> readings = MatrixText.readings(text).stream()
                .map(rows -> rows.stream().flatMap(List::stream).toList())
                .toList();
        List<String> entries = readings.stream()
                .filter(reading -> reading.size() == size)
                .findFirst()
                .orElseThrow(
                        () -> Refusal.of("This has " + counted(readings.get(0).size(), "entry", "entries")
                                + ", but the covariance matrix has " + counted(size, "row", "rows")
                                + ". Give one mean for each, or leave this blank for zeros."));
        return IntStream.range(0, size)
                .mapToDouble(i -> number(entries.get(i), "Entry " + (i + 1)))
                .toArray();
    }

    private static String counted(int count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    private static double number(String entry, String place) {
        double value;
        try {
            value = Numerals.number(entry);
        } catch (Refusal refusal) {
            throw Refusal.of(place + " is " + Text.quote(entry) + ". " + refusal.getMessage());
        }
        if (Math.abs(value) > LARGEST || (value != 0 && Math.abs(value) < 1 / LARGEST)) {
            throw Refusal.of(
                    place + " is " + Text.number(value) + ". An entry must be 0, or from 1e-100 to 1e100 in size.");
        }
        return value;
    }

    static Reading echo(String symbol, double[]... rows) {
        if (rows[0].length > LARGEST_TYPESET) {
            return Reading.inWords(
                    rows.length > 1 ? "A matrix of " + rows.length + " rows and columns" : rows[0].length + " means");
        }
        String body = Stream.of(rows)
                .map(row -> DoubleStream.of(row)
                        .mapToObj(x -> TexPrinter.number(Double.parseDouble(Text.number(x))))
                        .collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(" \\\\ "));
        return new Reading(List.of(symbol + " = \\begin{pmatrix}" + body + "\\end{pmatrix}"), "");
    }
}
