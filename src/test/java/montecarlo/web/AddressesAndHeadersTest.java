package montecarlo.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import montecarlo.support.TestClient;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddressesAndHeadersTest {
    private static final Map<String, Object> RUN =
            Map.of("method", "integration", "inputs", Map.of("integrand", "x", "lower", 0, "upper", 1, "seed", 1));
    private static final String[] FORWARDED = {
        "X-Forwarded-Host", "typed.example, lab.example.edu", "X-Forwarded-Proto", "https"
    };

    private final TestServer server = TestServer.shared();

    private static String header(HttpResponse<?> response, String name) {
        return response.headers().firstValue(name).orElse("");
    }

    private static List<String> addressesIn(String html) {
        return Pattern.compile("(?:href|src|action)=\"(/[^\"]*)\"")
                .matcher(html)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private String asset(String name) {
        return addressesIn(server.get("/").body()).stream()
                .filter(address -> address.endsWith(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/health", "/nothing-here", "/api/v1/integration", "/static/css/site.css"})
    void everyAnswerForbidsInlineScriptAndFraming(String path) {
        HttpResponse<String> response = server.get(path);

        assertThat(header(response, "Content-Security-Policy"))
                .contains("default-src 'self';", "frame-ancestors 'none'")
                .doesNotContain("script-src");
        assertThat(header(response, "X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(header(response, "Server")).isEmpty();
    }

    @Test
    void pagesAndFilesAreCompressedForThoseWhoAsk() throws IOException {
        for (String path : List.of("/", asset("katex.min.js"))) {
            byte[] packed = HttpClient.newHttpClient()
                    .sendAsync(
                            server.request(path, "Accept-Encoding", "gzip").build(),
                            HttpResponse.BodyHandlers.ofByteArray())
                    .join()
                    .body();

            try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(packed))) {
                assertThat(new String(unpacked.readAllBytes(), UTF_8))
                        .isEqualTo(server.get(path).body());
            }
        }
    }

    @Test
    void aFileIsCachedForGoodOnlyUnderThisReleasesStamp() {
        String stylesheet = asset("katex.min.css");
        HttpResponse<String> file = server.get(stylesheet);

        assertThat(header(file, "Cache-Control")).contains("immutable");
        assertThat(server.get(stylesheet, "If-None-Match", header(file, "ETag")).statusCode())
                .isEqualTo(304);
        assertThat(header(server.get(stylesheet.replace("/assets/", "/assets/old")), "Cache-Control"))
                .isEqualTo("no-cache");
        assertThat(header(
                        server.get(stylesheet.replace("katex.min.css", "fonts/KaTeX_Main-Regular.woff2")),
                        "Content-Type"))
                .isEqualTo("font/woff2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/static/css",
                "/static/none.css",
                "/static/../version.txt",
                "/static/..%2Fversion.txt",
                "/assets/a/templates/layout.html"
            })
    void nothingElseInTheJarIsServed(String path) {
        assertThat(server.get(path).statusCode()).isIn(400, 404);
    }

    @Test
    void healthCanBeAskedWithHeadAndMetricsAreOff() {
        assertThat(TestClient.send(server.request("/health").method("HEAD", HttpRequest.BodyPublishers.noBody()))
                        .statusCode())
                .isEqualTo(200);
        assertThat(server.get("/metrics").statusCode()).isEqualTo(404);
    }

    @Test
    void aBaseAddressMovesEveryRouteAndLinkUnderItsPath() {
        try (TestServer moved = TestServer.start("--base-url=https://stats.example.edu/tools/lab/")) {
            JsonNode link = TestClient.json(moved.postJson("/tools/lab/api/v1/links", RUN));

            assertThat(link.path("url").asText())
                    .isEqualTo("https://stats.example.edu/tools/lab"
                            + link.path("link").asText());
            for (String page : List.of(
                    "/",
                    "/integration",
                    "/labs",
                    "/join",
                    "/nothing-here",
                    link.path("link").asText())) {
                assertThat(addressesIn(moved.get("/tools/lab" + page).body()))
                        .as(page)
                        .isNotEmpty()
                        .allMatch(address -> address.startsWith("/tools/lab/"));
            }
            assertThat(header(moved.get("/tools/lab/integration?integrand=x"), "Location"))
                    .startsWith("/tools/lab/integration?");
            assertThat(header(moved.get("/tools/lab/health"), "Strict-Transport-Security"))
                    .startsWith("max-age=");
            assertThat(moved.get("/health").statusCode()).isEqualTo(404);
        }
    }

    @Test
    void aProxysHeadersCountOnlyWhenTrusted() {
        assertThat(TestClient.json(server.postJson("/api/v1/links", RUN, FORWARDED))
                        .path("url")
                        .asText())
                .startsWith(server.url("/r/"));
        try (TestServer trusting = TestServer.start("--trust-proxy")) {
            assertThat(TestClient.json(trusting.postJson("/api/v1/links", RUN, FORWARDED))
                            .path("url")
                            .asText())
                    .startsWith("https://lab.example.edu/r/");
        }
    }
}
