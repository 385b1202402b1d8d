package montecarlo.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import montecarlo.lab.account.Invitations;
import montecarlo.support.AtOnce;
import montecarlo.support.Await;
import montecarlo.support.ServerProcess;
import montecarlo.support.TestClient;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;

/** What only a real process can show: signals, what it prints, and a heap of 256 MB. */
class ServerProcessTest {
    private final String data = "--data=" + TestServer.newFolder();

    private static HttpResponse<String> share(TestClient server, int seed) {
        return server.postJson(
                "/api/v1/links",
                Map.of(
                        "method",
                        "integration",
                        "inputs",
                        Map.of("integrand", "x + 31415", "lower", 0, "upper", 1, "n", 100, "seed", seed)));
    }

    @Test
    void everyAcknowledgedLinkSurvivesAKillAndTheLogKeepsNoSecrets() {
        List<String> acknowledged = new CopyOnWriteArrayList<>();
        try (ServerProcess first = ServerProcess.start(data)) {
            CompletableFuture<Void> saving = CompletableFuture.runAsync(() -> IntStream.iterate(1, seed -> seed + 1)
                    .forEach(seed -> acknowledged.add(
                            TestClient.json(share(first, seed)).path("id").asText())));
            Await.until(Duration.ofMinutes(2), () -> acknowledged.size() >= 10);
            first.kill();
            Await.until(saving::isDone);
        }

        try (ServerProcess second = ServerProcess.start(data)) {
            for (int i = 0; i < acknowledged.size(); i++) {
                JsonNode saved = TestClient.json(second.get("/api/v1/links/" + acknowledged.get(i)));
                assertThat(saved.at("/inputs/seed").asInt()).isEqualTo(i + 1);
            }
            second.get("/integration?integrand=x%2B27182818&seed=1");
            second.get(Invitations.PATH + "a-secret-token");
            second.get("/a-secret-slip");
            second.stop();

            assertThat(second.log())
                    .contains("GET /api/v1/links/{id} 200", "GET /integration ", "(no route) 404", Invitations.PATH)
                    .doesNotContain(acknowledged)
                    .doesNotContain("27182818", "a-secret", "Exception");
        }
    }

    @Test
    void theWarmUpLeavesNoTrace() {
        try (ServerProcess server = ServerProcess.start(data, "--warm-up-seconds=3", "--prefix=/lab")) {
            Await.until(Duration.ofMinutes(2), () -> server.log().contains("Warmed up on"));
            assertThat(server.log()).doesNotContain("RequestLog", "on 0 pages");

            assertThat(server.get("/lab/integration").statusCode()).isEqualTo(200);
            assertThat(server.log()).doesNotContain("Exception");
        }
    }

    @Test
    void manyOfTheLargestRequestsAtOnceFitInTheHeap() {
        String table = "y" + ("\n0." + "1234567890".repeat(5)).repeat(95_000);
        byte[] quotes = ("data=%CE%B8" + "%22".repeat(5 << 20)).getBytes(UTF_8);
        Map<String, String> millionPicks = Map.of("target", "exp(-x^2)", "proposal", "t(3)", "n", "1e6", "size", "1e6");
        try (ServerProcess server =
                ServerProcess.start(data, "--max-wait-seconds=600", "--max-seconds=600", "--warm-up-seconds=0")) {
            List<Object> statuses = AtOnce.run(
                    14,
                    i -> (i < 2
                                    ? server.postForm(
                                            "/r/new/bayes",
                                            Map.of(
                                                    "model",
                                                    "m ~ normal(0, 1); y ~ normal(m, 1)",
                                                    "n",
                                                    "100",
                                                    "data",
                                                    table))
                                    : i < 8
                                            ? server.post("/bayes", "application/x-www-form-urlencoded", quotes)
                                            : server.postForm("/api/v1/resampling", millionPicks))
                            .statusCode());

            assertThat(statuses.subList(0, 2)).as(server.log()).containsOnly(303);
            assertThat(statuses.subList(2, 8)).containsOnly(400);
            assertThat(statuses.subList(8, 14)).containsOnly(200);
        }
    }

    @Test
    void aStopGivesRunsTheirTimeAndThenTellsTheirClientsToRetry() throws IOException {
        try (ServerProcess server = ServerProcess.start(LongRun.flagsWith(data, "--stop-seconds=2"));
                LongRun run = new LongRun(server, "/api/v1/integration")) {
            long began = System.nanoTime();
            server.stop();

            assertThat(run.answer()).startsWith("HTTP/1.1 503").contains("Retry-After");
            assertThat(Duration.ofNanos(System.nanoTime() - began)).isGreaterThan(Duration.ofSeconds(2));
            assertThat(server.log()).doesNotContain("Exception");
        }
    }
}
