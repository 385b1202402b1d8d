package montecarlo.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.support.OnBothDatabases;
import montecarlo.support.Postgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
    private static long space(Database database) {
        return database.read(handle ->
                handle.select("SELECT bytes FROM link_space").mapTo(long.class).one());
    }

    private static void addOneByLookingFirst(Database database) {
        database.change(handle -> handle.execute("UPDATE link_space SET bytes = ?", space(database) + 1));
    }

    @OnBothDatabases
    void aWriteThatThrowsIsUndone(Database database) {
        assertThatThrownBy(() -> database.change(handle -> {
                    addOneByLookingFirst(database);
                    throw Refusal.of("No.");
                }))
                .isInstanceOf(Refusal.class);
        assertThat(space(database)).isZero();
    }

    @OnBothDatabases
    void textComesBackAsItWentInButForTheCharacterZero(Database database) {
        String text = database.read(handle ->
                handle.select("SELECT ?", "θ'; \0 🎲").mapTo(String.class).one());
        assertThat(text).isEqualTo("θ'; \uFFFD 🎲");
    }

    @OnBothDatabases
    void foreignKeysAreEnforced(Database database) {
        database.change(handle -> handle.execute("CREATE TABLE note (link TEXT REFERENCES link (id))"));
        assertThatThrownBy(() -> database.change(handle -> handle.execute("INSERT INTO note VALUES ('none')")))
                .hasMessageMatching("(?is).*foreign key.*");
    }

    @Test
    void whatIsDeletedIsGoneFromTheFile(@TempDir Path folder) throws IOException {
        try (Database database = Database.inFolder(folder)) {
            database.change(handle ->
                    handle.execute("CREATE TABLE note AS SELECT 'Student A' AS name UNION SELECT 'Student B'"));
            database.change(handle -> handle.execute("DELETE FROM note WHERE name = 'Student A'"));
        }

        assertThat(new String(Files.readAllBytes(folder.resolve("monte-carlo-lab.db")), UTF_8))
                .contains("Student B")
                .doesNotContain("Student A");
    }

    @Test
    void twoInstancesOnPostgresWriteOneAtATime() throws Exception {
        String address = Postgres.newDatabase();
        assertNoLostUpdate(() -> Database.at(address));
    }

    @Test
    void twoProgramsOnOneFolderWriteOneAtATime(@TempDir Path folder) throws Exception {
        assertNoLostUpdate(() -> Database.inFolder(folder.resolve("a folder? 100% new")));
    }

    private static void assertNoLostUpdate(Supplier<Database> open) {
        try (Database one = open.get();
                Database other = open.get()) {
            CompletableFuture<Void> elsewhere =
                    CompletableFuture.runAsync(() -> IntStream.range(0, 40).forEach(i -> addOneByLookingFirst(other)));
            IntStream.range(0, 40).forEach(i -> addOneByLookingFirst(one));
            elsewhere.join();
            assertThat(space(one)).isEqualTo(80);
        }
    }

    @Test
    void aFolderThatCannotBeMadeIsExplainedInOneLine(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertThatThrownBy(() -> Database.inFolder(file))
                .isInstanceOf(StoreFailure.class)
                .hasMessage("Cannot keep data in " + file + ": a file is in the way");
    }
}
