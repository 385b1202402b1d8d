package montecarlo.web.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.Map;
import montecarlo.lab.exercise.ReadyLabs;
import montecarlo.lab.exercise.Variant;
import montecarlo.method.Runs;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;

class PracticeTest {
    private static final String NUMBER = "/labs/first-estimates/price-of-precision";
    private final TestServer server = TestServer.shared();

    private static Variant variant(String lab, String id) {
        return ReadyLabs.PRACTICE.get(lab).exercise(id).orElseThrow().variant(0);
    }

    private static String rightNumber() {
        return variant("first-estimates", "price-of-precision")
                .solution(Runs.compute())
                .get("answer");
    }

    @Test
    void everyExerciseOpensWithNoSignInAndKeepsItsAnswerUntilAsked() {
        String index = server.get("/labs").body();
        ReadyLabs.PRACTICE.forEach((id, lab) -> lab.exercises().forEach(exercise -> {
            String path = "/labs/" + id + "/" + exercise.id();
            String explanation = Prose.html(exercise.variant(0).fill(exercise.explanation()));
            HttpResponse<String> page = server.get(path);
            assertThat(index).contains(path);
            assertThat(page.statusCode()).as(path).isEqualTo(200);
            assertThat(page.body()).as(path).doesNotContain(explanation, "class=\"solution", "class=\"error");
            assertThat(server.postForm(path, Map.of("do", "solve")).body())
                    .as(path)
                    .contains(explanation);
        }));
    }

    @Test
    void aWrongAnswerOrAReadingDoesNotBringTheRightOne() {
        assertThat(server.postForm(NUMBER, Map.of("do", "submit", "answer", "1/8"))
                        .body())
                .contains("Not right", "0.125")
                .doesNotContain(rightNumber());
        assertThat(server.postForm(NUMBER, Map.of("do", "try", "answer", rightNumber()))
                        .body())
                .contains("class=\"reading\"")
                .doesNotContain("That is right", "class=\"solution");
        assertThat(server.postForm(NUMBER, Map.of("do", "submit", "answer", rightNumber()))
                        .body())
                .contains("That is right", "class=\"solution");
    }

    @Test
    void anUnreadableAnswerIsKeptAsTextAndNotMarked() {
        HttpResponse<String> page = server.postForm(NUMBER, Map.of("do", "submit", "answer", "<b>lots"));
        assertThat(page.statusCode()).isEqualTo(400);
        assertThat(page.body()).contains("&lt;b&gt;lots", "class=\"error\"").doesNotContain("<b>lots", "Not right");
    }

    @Test
    void aSuggestedMendChangesTheAnswerWithoutSubmittingIt() {
        assertThat(server.postForm(NUMBER, Map.of("answer", "1,234", "_change", "answer=1%2F4"))
                        .body())
                .contains("value=\"1/4\"", "0.25")
                .doesNotContain("Not right");
    }

    @Test
    void aRunToDiagnoseComesWithoutItsInputsOrVerdict() {
        assertThat(server.get("/labs/markov-chains/read-the-traces").body())
                .contains("data-chart")
                .doesNotContain("step=", "class=\"verdict", "data-code")
                .doesNotContainPattern("<figcaption>[^<]");
    }

    @Test
    void anUnknownLabOrExerciseIsNotFound() {
        assertThat(server.get("/labs/none").statusCode()).isEqualTo(404);
        assertThat(server.get("/labs/first-estimates/none").statusCode()).isEqualTo(404);
        assertThat(server.get(NUMBER + "?v=-x").statusCode()).isEqualTo(200);
    }

    @Test
    void aQuestionAboutChartsLinksToThemForNarrowScreens() {
        assertThat(server.get("/labs/rejection-sampling/read-the-envelope").body())
                .contains("href=\"#charts\"", "id=\"charts\"");
        assertThat(server.get(NUMBER).body()).doesNotContain("#charts");
    }
}
