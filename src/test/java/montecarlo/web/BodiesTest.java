package montecarlo.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import montecarlo.support.TestClient;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BodiesTest {
    private static final String API = "/api/v1/integration";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data; boundary=b";

    private final TestServer server = TestServer.shared();

    private HttpResponse<String> chunked(String type, String body) {
        return TestClient.send(server.request(API, "Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body.getBytes(UTF_8)))));
    }

    @ParameterizedTest
    @ValueSource(strings = {FORM, MULTIPART, "application/json"})
    void tooLargeABodyIsRefusedWhetherOrNotItsLengthIsGiven(String type) {
        String body = "--b\r\nContent-Disposition: form-data; name=\"n\"\r\n\r\n"
                + "1".repeat(Bodies.MAX_BYTES + 100_000) + "\r\n--b--\r\n";

        assertThat(List.of(server.post(API, type, body.getBytes(UTF_8)), chunked(type, body)))
                .allSatisfy(response -> {
                    assertThat(response.statusCode()).isEqualTo(413);
                    assertThat(response.body()).contains("up to 5 MB");
                });
    }

    @Test
    void aFormIsMeasuredAsItWillBeWhenDecoded() {
        assertThat(chunked(FORM, "n=" + "%2C".repeat(5 << 20)).statusCode()).isEqualTo(400);
        assertThat(chunked(FORM, "n=" + ",".repeat(Bodies.MAX_FORM_TEXT)).statusCode())
                .isEqualTo(413);
    }

    @Test
    void aChunkedBodyIsRead() {
        assertThat(chunked(FORM, "integrand=x&lower=0&upper=1").statusCode()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {MULTIPART, "multipart/form-data", FORM + "; charset=none-such"})
    void aBodyThatIsNotWhatItSaysIsBadInput(String type) {
        HttpResponse<String> response = server.post(API, type, "integrand=x&lower=0&upper=1".getBytes(UTF_8));

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.body()).contains("Content-Type");
    }

    @Test
    void aFormOfCountlessFieldsIsRefused() {
        HttpResponse<String> response =
                server.post(API, FORM, "a&".repeat(Bodies.MAX_FIELDS).getBytes(UTF_8));

        assertThat(response.body()).contains("more than 5,000 fields");
    }
}
