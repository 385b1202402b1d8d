package montecarlo.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import montecarlo.base.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFilesTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8,Zoë ≤ 李",
        "UTF-16,Zoë ≤ 李",
        "x-UTF-16LE-BOM,Zoë",
        "UTF-16LE,Zoë",
        "UTF-16BE,Zoë",
        "X-UTF-32LE-BOM,Zoë",
        "windows-1252,Zoë Müller-Françoise",
        "windows-1252,12 °C €",
        "windows-1252,Å",
        "GBK,≤ 1",
        "windows-1250,Michał Wałęsa",
        "windows-1251,Анна Иванова",
        "GBK,张伟 王芳",
        "windows-31j,山田さくら",
        "EUC-KR,김민준 이서연"
    })
    void textIsReadInItsOwnEncoding(String encoding, String word) {
        byte[] file = ("name,y\r\n" + word + ",1\r\n").getBytes(Charset.forName(encoding));
        assertThat(TableFiles.toText(file)).isEqualTo("name,y\n" + word + ",1\n");
    }

    @Test
    void aStrayWesternByteInUtf8IsKept() {
        byte[] file = "\uFEFFé ü ?".getBytes(StandardCharsets.UTF_8);
        file[file.length - 1] = (byte) 0xE9;
        assertThat(TableFiles.toText(file)).isEqualTo("é ü é");
    }

    @ParameterizedTest
    @CsvSource({"%PDF-1.7,PDF", "'<html><table>',web page", "' ',empty", "'{\\rtf1',rich text"})
    void otherFilesAreRefusedByName(String start, String cause) {
        assertThatThrownBy(() -> TableFiles.toText(start.getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aWorkbookKeepsItsRowNumbersDatesAndShownDigits() throws IOException {
        byte[] file = Xlsx.of(Xlsx.row(2, "day, month", "y")
                + "<row r='4'><c r='A4' s='1'><v>45296</v></c><c r='B4'><v>0.30000000000000004</v></c></row>");
        assertThat(Grid.read(TableFiles.toText(file)).rows())
                .containsExactly(
                        new Grid.Row(2, List.of("day, month", "y")), new Grid.Row(4, List.of("2024-01-05", "0.3")));
    }

    @Test
    void aSheetOfNotesIsPassedOverAndASecondTableIsMentioned() throws IOException {
        String table = Xlsx.row(1, "y") + Xlsx.row(2, "1") + Xlsx.row(3, "2");
        assertThat(TableFiles.toText(Xlsx.of(Xlsx.row(1, "Notes"), table))).isEqualTo("y\n1\n2\n");
        assertThat(TableFiles.toText(Xlsx.of(table, table))).contains("# Read from the sheet “S1”, one of 2");
    }

    @Test
    void workbooksThatUnpackToTooMuchAreRefused() throws IOException {
        for (String sheet : List.of(
                "<row r='1'/>".repeat(7_500_000),
                "<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>",
                Xlsx.row(1, "9".repeat(40_000)))) {
            byte[] file = Xlsx.of(sheet);
            assertThatThrownBy(() -> TableFiles.toText(file))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("too large");
        }
    }

    @Test
    void otherArchivesAndCutOffWorkbooksAreRefused() throws IOException {
        byte[] archive = Xlsx.zip(Map.of("content.xml", "<a/>"));
        byte[] cut = Arrays.copyOf(Xlsx.of(Xlsx.row(1, "y")), 200);
        assertThatThrownBy(() -> TableFiles.toText(archive)).hasMessageContaining("not an xlsx workbook");
        assertThatThrownBy(() -> TableFiles.toText(cut)).hasMessageContaining("damaged");
    }
}
