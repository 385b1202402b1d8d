package montecarlo.web.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.Map;
import montecarlo.method.Addresses;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;

class PageRoutesTest {
    private final TestServer server = TestServer.shared();

    private static String location(HttpResponse<String> response) {
        assertThat(response.statusCode()).isEqualTo(303);
        return response.headers().firstValue("Location").orElseThrow();
    }

    @Test
    void anAddressWithNoSeedIsSentOnToOneWithASeed() {
        String seeded = location(server.get("/integration?integrand=x&lower=0&upper=1"));

        assertThat(seeded).matches("/integration\\?integrand=x&lower=0&upper=1&seed=\\d+");
        assertThat(server.get(seeded).body()).contains("Reference, by quadrature: 0.5");
    }

    @Test
    void whatASiteAddsToALinkDoesNotSpoilIt() {
        assertThat(server.get("/integration?integrand=x&lower=0&upper=1&seed=1&utm_source=mail&fbclid=1")
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void typedTextStaysTextAndIsKept() {
        HttpResponse<String> page = server.get(Addresses.of(
                "integration",
                Map.of("integrand", "\"><b>x", "over", "</textarea><b>[[${1}]]", "<b>", "1", "seed", "1")));

        assertThat(page.statusCode()).isEqualTo(400);
        assertThat(page.body())
                .doesNotContain("<b>")
                .contains("value=\"&quot;&gt;&lt;b&gt;x\"", "&lt;/textarea&gt;&lt;b&gt;[[${1}]]</textarea>");
    }

    @Test
    void aFormTooLongForAnAddressIsAnsweredDirectly() {
        HttpResponse<String> page = server.postForm(
                "/integration", Map.of("integrand", "x", "over", "# a long comment\n".repeat(500) + "x from 0 to 1"));

        assertThat(page.statusCode()).isEqualTo(200);
        assertThat(page.body()).contains("formaction=\"/api/v1/integration/draws.csv\"");
    }

    @Test
    void onlyAnEmbeddedPageMayBeFramed() {
        HttpResponse<String> embedded = server.get("/integration?embed=1");

        assertThat(embedded.body()).contains("class=\"answer\"").doesNotContain("<form", "masthead");
        assertThat(embedded.headers().firstValue("Content-Security-Policy").orElseThrow())
                .doesNotContain("frame-ancestors 'none'");
        assertThat(server.get("/integration")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("frame-ancestors 'none'");
    }

    @Test
    void anUnknownPageSaysSo() {
        HttpResponse<String> page = server.get("/nothing/here");

        assertThat(page.statusCode()).isEqualTo(404);
        assertThat(page.body()).contains("Page not found", "Go to the home page");
    }

    @Test
    void theLessonOnLimitsRefusesABadDistributionAtItsField() {
        HttpResponse<String> page = server.get("/limit-theorems?distribution=normal(0,-1)");

        assertThat(page.statusCode()).isEqualTo(400);
        assertThat(page.body()).contains("aria-invalid=\"true\"", "value=\"normal(0,-1)\"");
    }
}
