package montecarlo.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b\n1,2",
                "a;b\r\n1;2\r\n;\r\n",
                "\uFEFFa\tb\t\r1\t2",
                "\"a\", \"b\"\n \n 1 , 2 ",
                "sep=;\na;b\n1;2",
                "```csv\na,b\n1,2\n```",
                "a|b\n---|---\n1|2"
            })
    void theSameCellsAreFoundHoweverTheyWereSaved(String text) {
        assertThat(Grid.read(text).rows()).map(Grid.Row::cells).containsExactly(List.of("a", "b"), List.of("1", "2"));
    }

    @Test
    void commasInALoneColumnOfNumbersAreDecimalMarks() {
        assertThat(Grid.read("y\n1,5\n2\n3,25").separator()).isEqualTo(Separator.NONE);
        assertThat(Grid.read("x,y\n1,5\n3,25").separator()).isEqualTo(Separator.COMMA);
        assertThat(Grid.read("x;y\n1,5;2\n3,25;4").separator()).isEqualTo(Separator.SEMICOLON);
    }

    @Test
    void rowsKeepTheirNumbersPastBlankOnes() {
        assertThat(Grid.read("Title\n\na,b\n\n1,2").rows())
                .map(Grid.Row::number)
                .containsExactly(1, 3, 5);
    }

    @Test
    void anUnclosedQuoteAndTooManyRowsAreRefused() {
        assertThatThrownBy(() -> Grid.read("a,b\n\"1,2\n3,4")).hasMessageContaining("row 2");
        assertThatThrownBy(() -> Grid.read("1\n".repeat(101_000))).hasMessageContaining("100,000 rows");
    }

    @Property(tries = 200, seed = "1")
    void quotedCellsComeBackAsTheyWere(@ForAll("cells") String cell) {
        String text = "a,b\n"
                + CSVFormat.RFC4180
                        .builder()
                        .setQuoteMode(org.apache.commons.csv.QuoteMode.ALL)
                        .get()
                        .format("x" + cell + "x", "1");
        assertThat(Grid.read(text).rows().get(1).cells()).containsExactly("x" + cell + "x", "1");
    }

    @Provide
    Arbitrary<String> cells() {
        return Arbitraries.strings().withChars("a1,;\"\t\né").ofMaxLength(8);
    }
}
