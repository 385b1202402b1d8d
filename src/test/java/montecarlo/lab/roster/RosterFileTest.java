package montecarlo.lab.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import montecarlo.base.Refusal;
import montecarlo.lab.course.Person;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RosterFileTest {
    private static RosterFile read(String text) {
        return RosterFile.read(text.getBytes(UTF_8));
    }

    @Test
    void aCanvasExportGivesTheSisIdsAndNotCanvassOwn() {
        RosterFile roster = read("""
                Student,ID,SIS User ID,SIS Login ID,Section,Quiz (17)
                ,,,,,Manual Posting
                    Points Possible,,,,,10
                "A, Student",51,001001,sa1,Monday,7
                "Student, Test",52,,6f1c0d,Monday,
                """);

        assertThat(roster.people()).containsExactly(new Person("A, Student", "001001", "sa1", "", "Monday"));
        assertThat(roster.skippedRows()).isEmpty();
        assertThatThrownBy(() -> read("Student,ID,Section\nPoints Possible,,\nStudent A,5151,Monday\n"))
                .hasMessageContaining("No column holds ids");
    }

    @Test
    void aRegistrysListIsReadPastItsTitleAndTotal() {
        byte[] file = """
                Teilnehmerliste;;;

                Nr.;Name;Vorname;Matrikelnummer;E-Mail
                1;Ä;Student;1001;A@Example.edu
                ;;;;
                2;B;Student;1002,0;n/a
                3;C;Student;;
                Total;3
                """.getBytes(StandardCharsets.ISO_8859_1);

        RosterFile roster = RosterFile.read(file);

        assertThat(roster.people())
                .containsExactly(
                        new Person("Student Ä", "1001", "", "a@example.edu", ""),
                        new Person("Student B", "1002", "", "", ""));
        assertThat(roster.summary()).contains("2 students", "Matrikelnummer", "want of an id: row 7.");
    }

    @Test
    void aListWithNoKnownHeadingsIsReadByItsCells() {
        List<Person> expected = List.of(
                new Person("Student A", "s1001", "", "a@example.edu", ""),
                new Person("Student B", "s1002", "", "b@example.edu", ""));
        String rows = "1,Student A,s1001,a@example.edu\n2,Student B,s1002,b@example.edu\n";

        assertThat(read(rows).people()).isEqualTo(expected);
        assertThat(read("Lp.,Osoba,Indeks,Poczta\n" + rows).people()).isEqualTo(expected);
        assertThat(read("a@example.edu\nb@example.edu").people())
                .extracting(Person::label)
                .containsExactly("a@example.edu", "b@example.edu");
    }

    @Test
    void idsAreUnwrappedFromWhatKeptThemAsText() {
        assertThat(read("Student ID\tName\n=\"007\"\tA\n'008\tB\n#009\tC\n1,010\tD\n10 11\tE\n")
                        .people())
                .extracting(Person::number)
                .containsExactly("007", "008", "009", "1010", "1011");
    }

    @Test
    void damageIsRefusedByRow() {
        assertThatThrownBy(() -> read("Name,ID\nStudent A,1.23457E+11\n"))
                .hasMessageContaining("row 2")
                .hasMessageContaining("rounded");
        assertThatThrownBy(() -> read("Name,ID\nStudent A,1001\nStudent B,01001\n"))
                .hasMessageContaining("Rows 2 and 3");
        assertThatThrownBy(() -> read("Name\nStudent A\n")).hasMessageContaining("No column holds ids");
        assertThat(read("Name,ID,Group\nStudent A,1001,Monday\nStudent A,1001,Friday\n")
                        .people())
                .hasSize(1);
    }

    @Property(tries = 300, seed = "1")
    void anyTableIsReadOrRefused(@ForAll("tables") String table) {
        try {
            assertThat(read(table).people())
                    .isNotEmpty()
                    .allSatisfy(person -> assertThat(person.label()).isNotBlank());
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).endsWith(".");
        }
    }

    @Provide
    Arbitrary<String> tables() {
        return Arbitraries.of(
                        "Name",
                        "ID",
                        "Email",
                        "First name",
                        "Points Possible",
                        "Student A",
                        "1001",
                        "a@example.edu",
                        "#",
                        "'",
                        "\"",
                        "-",
                        "$1",
                        ",",
                        ",",
                        ";",
                        "\t",
                        "\n",
                        "\n")
                .list()
                .ofMaxSize(30)
                .map(parts -> String.join("", parts));
    }
}
