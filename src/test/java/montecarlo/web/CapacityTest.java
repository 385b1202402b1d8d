package montecarlo.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import montecarlo.support.Await;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CapacityTest {
    private static final String API = "/api/v1/integration";

    @ParameterizedTest
    @ValueSource(strings = {API, "/integration"})
    void aRunStopsWhenItsClientHangsUp(String path) throws IOException {
        try (TestServer server = TestServer.start(LongRun.FLAGS)) {
            new LongRun(server, path).close();

            Await.until(() -> server.get("/metrics").body().contains("route=\"GET " + path + "\",status=\"499\""));
            assertThat(LongRun.going(server)).isZero();
        }
    }

    @Test
    void aRunStopsWhenItIsOutOfTime() {
        try (TestServer server = TestServer.start("--max-seconds=1", "--max-work=1e15")) {
            HttpResponse<String> response = server.get(API + LongRun.QUERY);

            assertThat(response.statusCode()).isEqualTo(400);
            assertThat(response.body()).contains("the time limit");
        }
    }

    @Test
    void aFullServerSaysWhenToRetryAndRecovers() throws IOException {
        try (TestServer server = TestServer.start(LongRun.flagsWith("--max-runs=1"))) {
            try (LongRun ignored = new LongRun(server, API)) {
                for (String path : List.of(API, "/integration")) {
                    HttpResponse<String> busy = server.get(path + "?integrand=x%5E7&seed=1");

                    assertThat(busy.statusCode()).isEqualTo(503);
                    assertThat(busy.headers().firstValueAsLong("Retry-After")).isPresent();
                    assertThat(busy.body()).contains("try again in a few seconds");
                }
                assertThat(server.get("/health").statusCode()).isEqualTo(200);
            }
            Await.until(() -> server.get("/integration").statusCode() == 200);
        }
    }

    @Test
    void withoutItsDatabaseTheServerStillRunsMethods() {
        try (TestServer server = TestServer.start()) {
            server.database().close();

            assertThat(server.get("/health").statusCode()).isEqualTo(503);
            assertThat(server.get("/r/0123456789abcdef").statusCode()).isEqualTo(503);
            assertThat(server.get("/integration").statusCode()).isEqualTo(200);
        }
    }
}
