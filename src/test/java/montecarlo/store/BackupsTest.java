package montecarlo.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import montecarlo.support.OnBothDatabases;
import montecarlo.support.Postgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
    @TempDir
    Path folder;

    private static void fill(Database database) {
        database.change(db -> {
            db.execute("INSERT INTO link VALUES ('id', 'print', 1, 1900000000000, 3, ?)", new byte[] {0, -1, 7});
            db.execute("UPDATE link_space SET bytes = 3");
            db.execute(
                    "INSERT INTO course (id, title, zone, join_code, admission, created_at) VALUES ('c', 'θ 🎲', 'UTC', 'J', 'OPEN', 1)");
            db.execute(
                    "INSERT INTO student (id, course_id, name, id_number, login, email, section, on_roster, variant_seed)"
                            + " VALUES ('s', 'c', 'Student A', '007', '', '', '', TRUE, ?)",
                    Long.MIN_VALUE);
        });
    }

    private static void assertFilled(Database database) {
        database.change(db -> {
            assertThat(db.select("SELECT content FROM link").mapTo(byte[].class).one())
                    .containsExactly(0, -1, 7);
            assertThat(db.select("SELECT bytes FROM link_space")
                            .mapTo(long.class)
                            .list())
                    .containsExactly(3L);
            assertThat(db.select("SELECT title FROM course").mapTo(String.class).one())
                    .isEqualTo("θ 🎲");
            assertThat(db.select("SELECT id_number, variant_seed, link_digest FROM student WHERE on_roster")
                            .mapToMap()
                            .one()
                            .values())
                    .containsExactly("007", Long.MIN_VALUE, null);
        });
    }

    @OnBothDatabases
    void aBackupRestoresIntoEitherDatabase(Database live) throws IOException {
        fill(live);
        Path file = folder.resolve("backup.db");
        Backups.save(live, file);

        try (Stream<Path> made = Files.list(folder)) {
            assertThat(made).containsExactly(file);
        }
        try (Database sqlite = Database.inFolder(folder.resolve("new"));
                Database postgres = Database.at(Postgres.newDatabase())) {
            Backups.restore(file, sqlite);
            Backups.restore(file, postgres);
            assertFilled(sqlite);
            assertFilled(postgres);
        }
    }

    @OnBothDatabases
    void aSnapshotNeitherSeesNorHoldsUpAWriter(Database live) {
        live.snapshot(db -> {
            assertThat(db.select("SELECT count(*) FROM link").mapTo(int.class).one())
                    .isZero();
            CompletableFuture.runAsync(() -> fill(live)).join();
            assertThat(db.select("SELECT bytes FROM link_space")
                            .mapTo(int.class)
                            .one())
                    .isZero();
        });
        assertFilled(live);
    }

    @Test
    void nothingIsOverwritten() {
        try (Database live = Database.inFolder(folder.resolve("live"))) {
            Path file = folder.resolve("backup.db");
            Backups.save(live, file);
            fill(live);

            assertThatThrownBy(() -> Backups.save(live, file)).hasMessageContaining("exists already");
            assertThatThrownBy(() -> Backups.restore(file, live)).hasMessageContaining("the store is in use");
            assertFilled(live);
        }
    }

    @Test
    void aFileThatIsNoWholeBackupIsRefused() throws IOException {
        try (Database live = Database.inFolder(folder.resolve("live"))) {
            Backups.save(live, folder.resolve("whole"));
            byte[] whole = Files.readAllBytes(folder.resolve("whole"));

            for (byte[] content :
                    List.of(new byte[0], "name,mark\n".getBytes(UTF_8), Arrays.copyOf(whole, whole.length / 2))) {
                Path file = Files.write(folder.resolve("bad"), content);
                assertThatThrownBy(() -> Backups.restore(file, live)).hasMessageContaining("is not a backup");
            }
            assertThatThrownBy(() -> Backups.restore(folder.resolve("none"), live))
                    .hasMessageEndingWith("no such file or folder");
        }
    }
}
