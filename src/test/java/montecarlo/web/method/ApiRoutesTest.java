package montecarlo.web.method;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import montecarlo.method.Addresses;
import montecarlo.method.Input;
import montecarlo.method.Method;
import montecarlo.method.catalog.Catalog;
import montecarlo.support.TestClient;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiRoutesTest {
    private static final String API = "/api/v1/integration";
    private static final Map<String, String> CUBE =
            Map.of("integrand", "x^3", "lower", "0", "upper", "1", "n", "1000", "seed", "7");

    private final TestServer server = TestServer.shared();

    private static JsonNode figures(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return TestClient.json(response).get("figures");
    }

    private static JsonNode firstError(HttpResponse<String> response) {
        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        return TestClient.json(response).at("/errors/0");
    }

    @Test
    void everyWayOfSendingInputsGivesTheSameRun() {
        JsonNode expected = figures(server.get(API + "?" + Addresses.query(CUBE)));

        assertThat(figures(server.postForm(API, CUBE))).isEqualTo(expected);
        assertThat(
                        figures(
                                server.postJson(
                                        API,
                                        "{\"integrand\": \"x^3\", \"lower\": 0, \"upper\": 1.0, \"n\": 1e3, \"seed\": 7, \"level\": null}")))
                .isEqualTo(expected);
        assertThat(figures(server.upload(API, CUBE, "integrand", "f.txt", "x^3".getBytes(UTF_8))))
                .isEqualTo(expected);
    }

    @Test
    void aRunWithNoSeedGetsOneAndItsLinkRepeatsIt() {
        JsonNode first = TestClient.json(server.get(API + "?integrand=x&lower=0&upper=1"));

        assertThat(first.at("/inputs/technique").asText()).isEqualTo("plain");
        assertThat(figures(server.get("/api/v1" + first.get("link").asText()))).isEqualTo(first.get("figures"));
    }

    @Test
    void aSeedKeepsAllSixtyFourBits() {
        assertThat(TestClient.json(server.postJson(API, "{\"integrand\": \"dnorm(x)\", \"seed\": 9223372036854775807}"))
                        .at("/inputs/seed")
                        .asText())
                .isEqualTo("9223372036854775807");
    }

    @Test
    void aFaultNamesItsFieldAndItsPlace() {
        JsonNode error = firstError(server.postJson(API, Map.of("integrand", "1 + expp(x)")));

        assertThat(error.get("field").asText()).isEqualTo("integrand");
        assertThat(error.get("position").asInt()).isEqualTo(4);
        assertThat(error.at("/suggestions/0").asText()).isEqualTo("1 + exp(x)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sead | {"integrand": "x", "sead": 3}
            n    | {"integrand": "x", "n": [1]}
            n    | {"integrand": "x", "n": 1e999999999}
            ''   | {"n": 1, "n": 2}
            ''   | {"n": 1
            ''   | [1]
            """)
    void aBadBodyIsRefused(String field, String body) {
        assertThat(firstError(server.postJson(API, body)).get("field").asText()).isEqualTo(field);
    }

    @Test
    void anInputGivenTwiceIsRefused() {
        assertThat(firstError(server.get(API + "?integrand=x&n=10&n=20"))
                        .get("field")
                        .asText())
                .isEqualTo("n");
    }

    @Test
    void theDrawsComeAsCsvInFullPrecision() {
        List<String> lines =
                server.postJson(API + "/draws.csv", CUBE).body().lines().toList();

        assertThat(lines).hasSize(1001).first().isEqualTo("x,value");
        assertThat(lines.stream()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[1]))
                        .average()
                        .orElseThrow())
                .isCloseTo(figures(server.postJson(API, CUBE)).get("estimate").asDouble(), within(1e-15));
    }

    @Test
    void theCsvStopsAtAMillionRows() {
        assertThat(server.get(API + "/draws.csv?integrand=1&over=k~bernoulli(0.5)&n=1e8")
                        .body()
                        .lines()
                        .count())
                .isEqualTo(1_000_001);
    }

    @Test
    void aFaultAmongTheDrawsIsARefusalAndNotAFile() {
        assertThat(firstError(server.get(API + "/draws.csv?integrand=sqrt(x)&lower=-1&upper=1"))
                        .get("field")
                        .asText())
                .isEqualTo("integrand");
    }

    @Test
    void theSizeOfAResultDoesNotGrowWithN() {
        int small =
                server.get(API + "?integrand=x&lower=0&upper=1&n=1e4").body().length();

        assertThat(server.get(API + "?integrand=x&lower=0&upper=1&n=1e7").body().length())
                .isLessThan(2 * small);
    }

    @Test
    void openApiListsEveryInputAndHasNoBrokenReference() {
        JsonNode document = TestClient.json(server.get("/api/v1/openapi.json"));

        for (Method method : Catalog.METHODS) {
            assertThat(document.get("paths")
                            .get("/api/v1/" + method.id())
                            .at("/get/parameters")
                            .findValuesAsText("name"))
                    .isEqualTo(method.inputs().stream().map(Input::name).toList());
        }
        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .noneMatch(reference -> document.at(reference.substring(1)).isMissingNode());
    }

    @Test
    void anUnknownAddressOrVerbIsAProblemToo() {
        assertThat(TestClient.json(server.get("/api/v1/nothing")).get("status").asInt())
                .isEqualTo(404);
        assertThat(TestClient.send(server.request(API).DELETE()).statusCode()).isIn(404, 405);
    }
}
