package montecarlo.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.method.Result;
import montecarlo.store.Database;
import montecarlo.support.OnBothDatabases;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
    private static final Links.Limits AMPLE = new Links.Limits(1_000_000, 100_000_000, 1_000);
    private static final String SENDER = "lecture hall";

    private Instant now = Instant.parse("2026-03-01T09:00:00Z");

    private Links links(Database database, Links.Limits limits) {
        return new Links(database, limits, () -> now);
    }

    private static Result result(Map<String, String> inputs) {
        return new Result(
                "normal",
                inputs,
                "/normal",
                Map.of("fitP", 0.25),
                Map.of(),
                List.of(),
                new Result.Answer("Mean", "0.01 ± 0.02", "", ""),
                List.of(),
                List.of(),
                List.of(),
                Map.of(),
                List.of(),
                List.of());
    }

    private static Result result(int seed) {
        return result(Map.of("seed", Integer.toString(seed)));
    }

    private static Result resultWithNoise(int bytes) {
        byte[] noise = new byte[bytes];
        new java.util.Random(bytes).nextBytes(noise);
        return result(Map.of("data", java.util.Base64.getEncoder().encodeToString(noise)));
    }

    private static NotSaved.Reason refusal(Links links, Result result) {
        return org.junit.jupiter.api.Assertions.assertThrows(NotSaved.class, () -> links.save(result, SENDER))
                .reason();
    }

    @OnBothDatabases
    void aSavedResultComesBackWhole(Database database) {
        Links links = links(database, AMPLE);
        Result result = result(Map.of("model", "θ ~ normal(0, 1) # \0 '🎲'"));
        SavedLink saved = links.find(links.save(result, SENDER)).orElseThrow();
        assertThat(saved.result()).isEqualTo(result);
        assertThat(saved.savedAt()).isEqualTo(now);
        assertThat(saved.path()).matches("/r/[0-9a-z]{16}");
        assertThat(links.find("0".repeat(16))).isEmpty();
    }

    @OnBothDatabases
    void anIdCopiedByEyeStillOpens(Database database) {
        Links links = links(database, AMPLE);
        links.save(result(1), SENDER);
        database.change(handle -> handle.execute("UPDATE link SET id = '011abc'"));
        assertThat(links.find("OlIABC).").orElseThrow().id()).isEqualTo("011abc");
    }

    @OnBothDatabases
    void aRunSavedByManyAtOnceIsStoredOnceAndCostsOneAllowance(Database database) {
        Links links = links(database, new Links.Limits(1_000_000, 1_000_000, 1));
        Set<String> ids = IntStream.range(0, 20)
                .parallel()
                .mapToObj(student -> links.save(result(1), SENDER))
                .collect(Collectors.toSet());
        assertThat(ids).hasSize(1);
        assertThat(links.bytesStored()).isEqualTo(LinkFormat.pack(result(1)).length);
    }

    @Test
    void theOrderOfAMapDoesNotMakeAResultNew() {
        TreeMap<String, String> inputs = new TreeMap<>(Map.of("a", "1", "b", "2"));
        assertThat(LinkFormat.fingerprint(result(inputs)))
                .isEqualTo(LinkFormat.fingerprint(result(new LinkedHashMap<>(inputs.descendingMap()))))
                .isNotEqualTo(LinkFormat.fingerprint(result(Map.of("a", "2", "b", "1"))));
    }

    @Test
    void anIdCannotBeWorkedOutFromTheRun(@TempDir Path folder) {
        try (Database one = Database.inFolder(folder.resolve("one"));
                Database other = Database.inFolder(folder.resolve("other"))) {
            assertThat(links(one, AMPLE).save(result(1), SENDER))
                    .isNotEqualTo(links(other, AMPLE).save(result(1), SENDER));
        }
    }

    @OnBothDatabases
    void aFullStoreRefusesOnlyNewLinksUntilOneIsDeleted(Database database) {
        Links links = links(database, new Links.Limits(10_000, 15_000, 100));
        String first = links.save(resultWithNoise(8_000), SENDER);
        assertThat(refusal(links, resultWithNoise(8_001))).isEqualTo(NotSaved.Reason.STORE_FULL);
        assertThat(links.save(resultWithNoise(8_000), SENDER)).isEqualTo(first);

        assertThat(links.delete(first)).isTrue();
        assertThat(links.delete(first)).isFalse();
        assertThat(links.bytesStored()).isZero();
        assertThat(links.find(links.save(resultWithNoise(8_001), SENDER))).isPresent();
    }

    @Test
    void aFullDiskIsAFullStore(@TempDir Path folder) {
        try (Database database = Database.inFolder(folder)) {
            Links links = links(database, AMPLE);
            String first = links.save(result(1), SENDER);

            // The cap is one connection's own, and the pool gives a thread the connection that it had last.
            database.read(handle ->
                    handle.select("PRAGMA max_page_count = 1").mapTo(int.class).one());

            assertThat(refusal(links, resultWithNoise(50_000))).isEqualTo(NotSaved.Reason.STORE_FULL);
            assertThat(database.<Boolean>read(Handle::isInTransaction)).isFalse();
            assertThat(links.find(first)).isPresent();
            assertThat(links.find(links.save(result(2), SENDER))).isPresent();
        }
    }

    @OnBothDatabases
    void tooLargeAResultIsRefused(Database database) {
        Links links = links(database, new Links.Limits(10_000, 1_000_000, 100));
        assertThat(refusal(links, resultWithNoise(11_000))).isEqualTo(NotSaved.Reason.TOO_LARGE);
        assertThat(links.bytesStored()).isZero();
    }

    @OnBothDatabases
    void eachSendersAllowanceRunsOutAndRefills(Database database) {
        Links links = links(database, new Links.Limits(1_000_000, 10_000_000, 4));
        links.save(result(1), SENDER);
        links.save(resultWithNoise(200_000), SENDER);
        assertThat(refusal(links, result(2))).isEqualTo(NotSaved.Reason.TOO_FAST);
        links.save(result(3), "elsewhere");

        now = now.plusSeconds(15);
        links.save(result(2), SENDER);
        assertThat(refusal(links, result(4))).isEqualTo(NotSaved.Reason.TOO_FAST);
    }

    @Test
    void aFormatFromALaterReleaseIsNotMisread() {
        assertThatThrownBy(() -> LinkFormat.unpack(LinkFormat.CURRENT + 1, LinkFormat.pack(result(1))))
                .hasMessageContaining("later release");
    }
}
