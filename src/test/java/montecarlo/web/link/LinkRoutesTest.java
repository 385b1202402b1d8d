package montecarlo.web.link;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import montecarlo.support.TestClient;
import montecarlo.support.TestClock;
import montecarlo.support.TestServer;
import montecarlo.web.method.Submitted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkRoutesTest {
    private final TestServer server = TestServer.shared();

    private static Map<String, String> inputs(String integrand, int seed) {
        return Map.of("integrand", integrand, "lower", "0", "upper", "1", "n", "2000", "seed", Integer.toString(seed));
    }

    private static HttpResponse<String> save(TestServer server, Map<String, String> inputs, String... headers) {
        return server.postJson("/api/v1/links", Map.of("method", "integration", "inputs", inputs), headers);
    }

    private String link(Map<String, String> inputs) {
        return TestClient.json(save(server, inputs)).path("link").asText();
    }

    @Test
    void aSavedLinkGivesTheVeryResultOfItsRun() {
        HttpResponse<String> saved = save(server, inputs("x^2", 1));
        String id = TestClient.json(saved).path("id").asText();

        assertThat(saved.statusCode()).isEqualTo(201);
        assertThat(TestClient.json(saved).path("link").asText()).isEqualTo("/r/" + id);
        assertThat(server.get("/api/v1/links/" + id).body())
                .isEqualTo(
                        server.postForm("/api/v1/integration", inputs("x^2", 1)).body());
    }

    @Test
    void theShareFormAndTheApiGiveOneLinkForOneRun() {
        JsonNode shown = TestClient.json(server.postForm("/api/v1/integration", inputs("x^3", 1)))
                .path("inputs");
        HttpResponse<String> shared = server.postForm("/r/new/integration", Submitted.fromJson(shown));

        assertThat(shared.statusCode()).isEqualTo(303);
        assertThat(shared.headers().firstValue("Location")).contains(link(inputs("x^3", 1)));
        assertThat(link(inputs("x^3", 2))).isNotEqualTo(link(inputs("x^3", 1)));
    }

    @Test
    void aSavedPageShowsWhatWasStoredAndRunsNothing() {
        Path folder = TestServer.newFolder();
        JsonNode saved;
        try (TestServer earlier = TestServer.start("--data=" + folder)) {
            saved = TestClient.json(save(earlier, inputs("x < 0.5", 1)));
        }
        try (TestServer unableToRun = TestServer.start("--data=" + folder, "--max-work=1")) {
            String answer = TestClient.json(
                            unableToRun.get("/api/v1/links/" + saved.path("id").asText()))
                    .at("/answer/value")
                    .asText();

            assertThat(unableToRun.get(saved.path("link").asText()).body())
                    .containsPattern("<title>[^<]+: x &lt; 0.5 ·")
                    .containsPattern("og:description\" content=\"[^\"]*" + Pattern.quote(answer));
        }
    }

    @Test
    void aPreviewLeadsWithTheWarning() {
        assertThat(server.get(link(inputs("1/x", 1))).body())
                .contains("og:description\" content=\"Do not rely on this result.");
    }

    @Test
    void onlyTheEmbeddedPageMayBeFramed() {
        String link = link(inputs("x^2", 1));
        HttpResponse<String> embedded = server.get(link + "?embed=1");

        assertThat(server.get(link).headers().firstValue("X-Frame-Options")).contains("DENY");
        assertThat(embedded.headers().firstValue("X-Frame-Options")).isEmpty();
        assertThat(embedded.headers().firstValue("Content-Security-Policy").orElseThrow())
                .doesNotContain("frame-ancestors");
        assertThat(embedded.body()).contains("data-chart").doesNotContain("<form", "masthead");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/r/0000000000000000", "/r/short/qr.svg", "/r/%CE%B8", "/api/v1/links/none"})
    void anUnknownIdIsExplained(String path) {
        HttpResponse<String> response = server.get(path);

        assertThat(response.statusCode()).isEqualTo(404);
        assertThat(response.body()).contains("No saved result");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                          | ''
            [1]                                                         | ''
            {"method": "integration"                                    | ''
            {"inputs": {}}                                              | method
            {"method": "guessing", "inputs": {}}                        | method
            {"method": "integration"}                                   | inputs
            {"method": "integration", "inputs": [1]}                    | inputs
            {"method": "integration", "inputs": {"integrand": "x +"}}   | integrand
            {"method": "integration", "inputs": {}, "figures": {}}      | figures
            """)
    void aBadRequestIsRefusedAtItsField(String body, String field) {
        HttpResponse<String> response = server.postJson("/api/v1/links", body);

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(TestClient.json(response).at("/errors/0/field").textValue()).isEqualTo(field);
    }

    @ParameterizedTest
    @CsvSource({"--max-store-mb=0, 507, is full", "--max-link-mb=0.0001, 413, may take at most"})
    void aLinkThatCannotBeStoredIsRefusedAndItsInputsAreKept(String limit, int status, String saying) {
        try (TestServer limited = TestServer.start(limit)) {
            HttpResponse<String> page = limited.postForm("/r/new/integration", inputs("x^42", 1));

            assertThat(save(limited, inputs("x", 1)).statusCode()).isEqualTo(status);
            assertThat(page.statusCode()).isEqualTo(status);
            assertThat(page.body()).contains(saying, "value=\"x^42\"");
            assertThat(limited.get("/integration").statusCode()).isEqualTo(200);
        }
    }

    @Test
    void theRateOfSavingIsCountedByTheAddressThatTheProxySaw() {
        try (TestServer limited = TestServer.start(new TestClock(), "--links-per-minute=1", "--trust-proxy")) {
            save(limited, inputs("x", 1), "X-Forwarded-For", "192.0.2.1");
            HttpResponse<String> again = save(limited, inputs("x", 2), "X-Forwarded-For", "192.0.2.9, 192.0.2.1");

            assertThat(again.statusCode()).isEqualTo(429);
            assertThat(again.headers().firstValue("Retry-After")).contains("60");
            assertThat(save(limited, inputs("x", 2), "X-Forwarded-For", "192.0.2.2")
                            .statusCode())
                    .isEqualTo(201);
        }
    }
}
