package montecarlo.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A database refuses to open once a migration that it has run is edited, even in a comment. Add a new one instead. */
class ReleasedMigrationsTest {
    private static final Path FOLDER = Path.of("src/main/resources/db/migration");
    private static final Map<String, String> SHA_256 = Map.of(
            "V1__saved_links.sql", "3048728b816d1ebabd42634b65e902b09d5843a4b2c49b4cfd6298add10f92b1",
            "V2__courses.sql", "7281b4faa33dcb7502877c5eb0e65c98b4ce0a4ce7e823bb4d860628a3d983b1");

    @Test
    void everyMigrationHasTheTextItWasReleasedWith() throws IOException, NoSuchAlgorithmException {
        Map<String, String> found = new HashMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(FOLDER)) {
            for (Path file : files) {
                // Flyway ignores line endings, which a checkout may change.
                byte[] text = Files.readString(file).replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8);
                found.put(
                        file.getFileName().toString(),
                        HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(text)));
            }
        }
        assertThat(found).isEqualTo(SHA_256);
    }
}
