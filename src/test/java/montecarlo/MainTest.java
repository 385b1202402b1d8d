package montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import montecarlo.lab.account.Invitations;
import montecarlo.store.Database;
import montecarlo.support.TestClient;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path folder;

    private record Outcome(int status, String out, String err) {}

    private static Outcome run(Map<String, String> environment, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(environment, new PrintWriter(out, true), new PrintWriter(err, true), args);
        return new Outcome(status, out.toString(), err.toString());
    }

    private static Outcome run(String... args) {
        return run(Map.of(), args);
    }

    private static void assertFailsInOneLine(Outcome outcome, String saying) {
        assertThat(outcome.status()).isNotZero();
        assertThat(outcome.err()).hasLineCount(1).contains(saying);
    }

    @Test
    void helpListsTheSettingsButNoPassword() {
        Outcome help = run(Map.of("MCLAB_DATABASE", "jdbc:postgresql:lab?password=sesame"), "--help");

        assertThat(help.status()).isZero();
        assertThat(help.out())
                .contains("--base-url", "--max-work", "Default: 127.0.0.1", "backup")
                .doesNotContain("sesame");
        assertThat(run("--version").out()).startsWith("Monte Carlo Lab ");
    }

    @Test
    void theHostingPageNamesEverySettingAndCommand() throws IOException {
        List<String> names = Pattern.compile("(?m)^ +(--[a-z-]+|(?<=^  )[a-z][a-z-]+)")
                .matcher(run("--help").out())
                .results()
                .map(found -> "`" + found.group(1))
                .toList();

        assertThat(names).contains("`--port", "`restore");
        assertThat(Files.readString(Path.of("docs/hosting.md"))).contains(names);
    }

    @ParameterizedTest
    @CsvSource({
        "--port=70000, --port",
        "--port=seven, --port",
        "--colour, --colour",
        "--threads=0, --threads",
        "--max-work=NaN, --max-work",
        "--max-store-mb=-1, --max-store-mb",
        "--base-url=example.edu, --base-url",
        "--prefix=/a/../b, /lab",
        "--base-url=https://example.edu/a --prefix=/b, differ",
        "--database=lab, --database"
    })
    void aBadSettingIsNamed(String flags, String saying) {
        assertFailsInOneLine(run(flags.split(" ", -1)), saying);
    }

    @Test
    void aPortInUseIsExplained() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertFailsInOneLine(
                    run("--port=" + taken.getLocalPort(), "--data=" + folder), "port " + taken.getLocalPort());
        }
    }

    @Test
    void aFolderThatCannotBeWrittenIsExplained() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));

        assertFailsInOneLine(run("--data=" + file.resolve("data")), "Cannot keep data in");
    }

    @Test
    void aFlagOutranksItsVariableOnEitherSideOfACommand() {
        Map<String, String> environment = Map.of("MCLAB_DATA", "from-variable", "MCLAB_PORT", "");

        assertFailsInOneLine(run(environment, "backup", "file"), "no store in from-variable");
        assertFailsInOneLine(run(environment, "backup", "file", "--data=from-flag"), "no store in from-flag");
        assertFailsInOneLine(run(environment, "--data=from-flag", "backup", "file"), "no store in from-flag");
    }

    @Test
    void aLinkOutlivesABackupOfARunningServerAndCanBeDeleted() {
        String file = folder.resolve("backup.db").toString();
        String restored = "--data=" + folder.resolve("restored");
        String link;
        try (TestServer live = TestServer.start("--data=" + folder.resolve("live"))) {
            link = TestClient.json(live.postJson("/api/v1/links", Map.of("method", "normal", "inputs", Map.of())))
                    .path("link")
                    .asText();
            assertThat(run("backup", file, "--data=" + folder.resolve("live")).status())
                    .isZero();
        }
        assertThat(run("restore", file, restored).status()).isZero();

        try (TestServer server = TestServer.start(restored)) {
            assertThat(server.get(link).statusCode()).isEqualTo(200);
            assertThat(run("delete-link", server.url(link), restored).status()).isZero();
            assertThat(server.get(link).statusCode()).isEqualTo(404);
            assertFailsInOneLine(run("delete-link", link, restored), "No saved link");
        }
    }

    @Test
    void anInstructorsPasswordCanBeReset() {
        try (Database database = Database.inFolder(folder)) {
            Invitations invitations = new Invitations(database, Clock.systemUTC());
            String first = invitations.firstAccount().orElseThrow().substring(Invitations.PATH.length());
            invitations.accept(first, "Instructor A", "a@example.edu", "a long enough password");

            String printed = run(
                            "reset-password",
                            "a@example.edu",
                            "--data=" + folder,
                            "--base-url=https://example.edu/lab/")
                    .out()
                    .strip();

            assertThat(printed).contains(" https://example.edu/lab" + Invitations.PATH);
            assertThat(invitations
                            .find(printed.substring(printed.lastIndexOf('/') + 1))
                            .orElseThrow()
                            .purpose())
                    .isEqualTo(Invitations.Purpose.NEW_PASSWORD);
            assertFailsInOneLine(run("reset-password", "b@example.edu", "--data=" + folder), "No instructor");
        }
    }
}
