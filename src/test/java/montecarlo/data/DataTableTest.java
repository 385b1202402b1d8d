package montecarlo.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataTableTest {
    private static DataTable read(String text, String... needed) {
        return DataTable.read(text, new Wanted(Set.of("y", "mu"), Set.of(needed), Set.of("group"), Set.of()));
    }

    private static double[] values(DataTable table, String name) {
        return IntStream.range(0, table.rows())
                .mapToDouble(table.column(name)::value)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5, -2, 30",
                "1.5,-2,30",
                "1.5 -2 30",
                "1.5; −2; 30",
                "1,5; -2; 30",
                "1,5 -2 30",
                "1.5\n-2\n30",
                "1,5\n-2\n30",
                "1.5\t-2\t30",
                "1.5, -2,\n30",
                "y = c(1.5, -2, 30)",
                "[1.5, -2, 30]",
                "y <- c(1.5,\n -2,\n 30)",
                "Y: 1.5 -2 30",
                "np.array([1.5, -2, 3e1])",
                "[1]  1.5 -2.0\n[3] 30.0",
                "y\n1.5, -2, 30",
                "y,1.5,-2,30",
                "Y\n1.5\n\n-2\n30\n",
                "Weight (kg)\n1.5\n-2\n30",
                "Results, 2024\n\ny\n1.5\n-2\n30",
                "Trial 7\nname,Y (cm)\nA,1.5\nB,-2\nC,30\nTotal,29.5",
                "name;weight\nA;1,5\nB;-2\nC;30\n;\nSource: made up;",
                "\"\",\"x\"\n\"1\",1.5\n\"2\",-2\n\"3\",30",
                "     y\n1  1.5\n2 -2.0\n3 30.0",
                "id y\nA 1.5\nB -2\nC 30",
                "y\n$1.50\n-$2\n$30",
                "y\n150%\n-2\n'30",
                ",,\n,y,\n,1.5,\n,-2,\n,30,",
                "y\n1.5\ny\n-2\n30",
                "day\tMon\tTue\tWed\ny\t1.5\t-2\t30",
                "| y |\n|---|\n| 1.5 |\n| -2 |\n| 30 |"
            })
    void theSameNumbersAreFoundHoweverTheyAreWritten(String text) {
        assertThat(values(read(text), "y")).containsExactly(1.5, -2, 30);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "y,frequency\n<=1,18\n2,1300\n10+,0",
                "Breakdowns (per day)\t≤ 1\t2\t≥10\nFrequency\t18\t1,300\t0",
                "Breakdowns (per day) ≤ 1 2 10+\nFrequency 18 1300 0",
                "FREQ;count\n18;1 or less\n1 300;2\n0;10 or more",
                "y frequency\n≤ 1 18\n2 1300\n>= 10 0\nTotal 1318",
                "Days\ny,<=1,2,10+,Total\nfrequency,18,1300,0,1318"
            })
    void frequencyTablesWithCensoredCellsLieEitherWay(String text) {
        DataTable table = read(text);
        assertThat(table.column("y").cells()).map(Cell::toString).containsExactly("≤ 1", "2", "≥ 10");
        assertThat(IntStream.range(0, 3).mapToDouble(table::frequency)).containsExactly(18.0, 1300.0, 0.0);
    }

    @Test
    void theRestOfTheTableSettlesWhatAMarkMeans() {
        assertThat(values(read("y\n1,234\n2,5"), "y")).containsExactly(1.234, 2.5);
        assertThat(values(read("y\tx\n1,234\t0.5", "x"), "y")).containsExactly(1234);
        assertThat(values(read("y;x\n1.234,5;1\n1,234;2", "x"), "y")).containsExactly(1234.5, 1.234);
        assertThat(values(read("y\n1 234\n12 000\n7"), "y")).containsExactly(1234, 12000, 7);
        assertThat(values(read("120 130 125"), "y")).containsExactly(120, 130, 125);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "y/1.5/seven/2|Row 3, column “y”: “seven” is not a number",
                "1.5/seven/2/3|Row 2",
                "1O/2/3|Row 1",
                "8, 3, x, 4|Value 3 of the list",
                "y,1,two,3/frequency,1,1,1|Row “y”, column 3",
                "y/1,234/2,345|could be 1234 or 1.234",
                "y;frequency/1;13.000|could be 13000 or 13",
                "y,x/1,5,2/3,4|Row 2 has 3 cells",
                "y,y/1,2|Columns 1 and 2",
                "y,frequency/1,2.5|Row 2, column “frequency”",
                "y,frequency/1,-1|whole number",
                "1;2/3;4|no header",
                "y|no numbers",
                "y/1e999|too large",
                "y/2024-01|Row 2",
                "y/1.2.3|not a number",
                "y/?1/2|may have been lost"
            })
    void whatCannotBeReadIsRefusedWithItsPlace(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void missingCellsAndUnusedColumnsAreReported() {
        DataTable table = read("y,x,count\n1,,4\nNA,2,5\n,3,6", "x");
        assertThat(table.column("y").count(Cell::isMissing)).isEqualTo(2);
        assertThat(String.join(" ", table.notes()))
                .contains(
                        "2 cells of y are missing (the first: row 3",
                        "1 cell of x is missing",
                        "Not used: “count”",
                        "name it frequency");
    }

    @Test
    void labelsOfAnIndexAreNumberedAsTheyAppear() {
        assertThat(values(read("group,y\nnorth,1\nsouth,2\nNorth,3", "group"), "group"))
                .containsExactly(1, 2, 1);
    }

    @Test
    void aSingleNumberBesideListsHoldsForEveryRow() {
        assertThat(values(read("n = 20\ny = 3, 4, 5", "n"), "n")).containsExactly(20, 20, 20);
    }

    @Test
    void aHundredThousandRowsAreTheLimit() {
        assertThat(read("y\n" + "1.5\n".repeat(100_000)).rows()).isEqualTo(100_000);
        assertThat(read("1.5 ".repeat(100_000)).rows()).isEqualTo(100_000);
        assertThatThrownBy(() -> read("y\n" + "1\n".repeat(100_001))).hasMessageContaining("100,000 rows");
    }

    @Property(tries = 100, seed = "1")
    void everyDoubleComesBackExactly(
            @ForAll @net.jqwik.api.constraints.Size(min = 1, max = 8) List<Long> bits, @ForAll boolean commas) {
        double[] numbers = bits.stream()
                .mapToDouble(Double::longBitsToDouble)
                .map(x -> Double.isFinite(x) ? x + 0.0 : 0)
                .toArray();
        String text =
                DoubleStream.of(numbers).mapToObj(x -> "A;" + x).collect(Collectors.joining("\n", "name;y\n", ""));
        assertThat(values(read(commas ? text.replace('.', ',') : text), "y")).containsExactly(numbers);
    }

    @Property(tries = 2_000, seed = "1")
    void anyTextIsReadOrRefused(@ForAll("scraps") String text) {
        Throwable thrown = org.assertj.core.api.Assertions.catchThrowable(
                () -> assertThat(read(text).rows()).isPositive());
        assertThat(thrown)
                .satisfiesAnyOf(t -> assertThat(t).isNull(), t -> assertThat(t).isInstanceOf(Refusal.class));
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "y",
                        "frequency",
                        "1",
                        "234",
                        ",",
                        ".",
                        ";",
                        "\t",
                        " ",
                        "\n",
                        "\n",
                        "\"",
                        "<=",
                        "+",
                        "-",
                        "=",
                        "c(",
                        ")",
                        "NA",
                        "e",
                        "%",
                        "Total",
                        "[1] ")
                .list()
                .ofMaxSize(14)
                .map(parts -> String.join("", parts));
    }
}
