package montecarlo.web.link;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import montecarlo.method.Json;
import montecarlo.method.Result;
import montecarlo.support.TestServer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thymeleaf.util.StringUtils;

/** Links as format 1 stored them, byte for byte. The files are never made again: a new format adds its own. */
class ReleasedLinksTest {
    /** JSON does not tell 1 from 1.0, though Jackson does. */
    private static int compareValues(JsonNode one, JsonNode other) {
        return one.isNumber() && other.isNumber()
                ? one.decimalValue().compareTo(other.decimalValue())
                : one.equals(other) ? 0 : 1;
    }

    @ParameterizedTest
    @ValueSource(strings = {"rejection", "mcmc"})
    void aLinkOfFormatOneOpensWhole(String method) throws IOException {
        byte[] content = Files.readAllBytes(Path.of("src/test/resources/formats/link-1-" + method + ".json.gz"));
        byte[] json = new GZIPInputStream(new ByteArrayInputStream(content)).readAllBytes();
        JsonNode stored = Json.MAPPER.readTree(json);
        String id = "0123456789abcdef";

        try (TestServer server = TestServer.start()) {
            server.database()
                    .change(db -> db.execute(
                            "INSERT INTO link (id, fingerprint, format, saved_at, json_bytes, content) VALUES (?, '', 1, 0, ?, ?)",
                            id,
                            json.length,
                            content));
            String served = server.get("/api/v1/links/" + id).body();
            String page = server.get("/r/" + id).body();

            assertThat(Json.MAPPER.readTree(served)).isEqualTo(stored);
            // Reading skips unknown names, so only writing it back shows that a page loses nothing.
            JsonNode again = Json.MAPPER.readTree(Json.write(Json.read(served, Result.class)));
            assertThat(again.equals(ReleasedLinksTest::compareValues, stored))
                    .as("%s holds what was stored", again)
                    .isTrue();
            assertThat(page)
                    .contains(StringUtils.escapeXml(stored.at("/answer/value").asText()));
            assertThat(stored.path("warnings"))
                    .isNotEmpty()
                    .allSatisfy(warning -> assertThat(page)
                            .contains(StringUtils.escapeXml(
                                    warning.path("message").asText())));
            assertThat(stored.path("charts"))
                    .isNotEmpty()
                    .allSatisfy(chart -> assertThat(page)
                            .contains(StringUtils.escapeXml(chart.path("title").asText())));
        }
    }
}
