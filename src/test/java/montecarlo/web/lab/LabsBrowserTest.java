package montecarlo.web.lab;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.time.Clock;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.ReadyLabs;
import montecarlo.lab.exercise.Variant;
import montecarlo.method.Json;
import montecarlo.method.Runs;
import montecarlo.support.Chromium;
import montecarlo.support.TaughtCourse;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabsBrowserTest {
    private static void press(Page page, String button) {
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(Pattern.compile("^" + button)))
                .click();
        page.waitForLoadState();
    }

    @Test
    void aDesignIsTriedWithItsChartsAndThenSubmitted() {
        try (Chromium browser = new Chromium()) {
            Page page = browser.open(TestServer.shared().url("/labs"));
            browser.assertAccessible();
            page.getByText("Accept seven in ten").click();
            page.getByLabel("Proposal").press("Enter");
            assertThat(page.locator(".feedback")).containsText("but it must be at least 0.7");
            assertThat(page.locator(".chart canvas").first()).isVisible();
            assertThat(page.locator(".passage .katex").first()).isVisible();
            browser.assertAccessible();

            Variant variant = ReadyLabs.PRACTICE
                    .get("rejection-sampling")
                    .exercise("seventy-percent")
                    .orElseThrow()
                    .variant(0);
            page.getByLabel("Proposal").fill(variant.solution(Runs.compute()).get("proposal"));
            press(page, "Submit");
            assertThat(page.locator(".mark.good")).isVisible();
            assertThat(page.locator(".solution")).containsText("One design that works");
            browser.assertAccessible();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "first-estimates/an-integral",
                "first-estimates/one-draw",
                "markov-chains/read-the-traces",
                "generators/randu"
            })
    void theOtherKindsFitADarkPhone(String exercise) {
        try (Chromium browser = Chromium.darkPhone()) {
            Page page = browser.open(TestServer.shared().url("/labs/" + exercise));
            press(page, "Submit");
            assertThat(page.locator(".error")).isVisible();
            browser.assertAccessible();
            press(page, "Show the answer");
            assertThat(page.locator(".solution")).isVisible();
            browser.assertAccessible();
        }
    }

    private static Stream<String> passages(Exercise exercise) {
        JsonNode task = Json.MAPPER.valueToTree(exercise.task());
        return Stream.of(
                        List.of(exercise.prompt(), exercise.explanation()),
                        exercise.hints(),
                        task.findValuesAsText("text"),
                        task.findValuesAsText("feedback"),
                        task.findValuesAsText("advice"))
                .flatMap(List::stream)
                .map(exercise.variant(0)::fill);
    }

    @Test
    void allTheMathsInTheLabsCanBeTypeset() {
        List<String> passages = ReadyLabs.PRACTICE.values().stream()
                .flatMap(lab -> lab.exercises().stream())
                .flatMap(LabsBrowserTest::passages)
                .map(Prose::html)
                .toList();
        try (Chromium browser = new Chromium()) {
            Page page = browser.open(TestServer.shared().url("/labs"));
            page.evaluate("""
                    html => {
                      const main = document.querySelector('main');
                      main.innerHTML = html;
                      main.querySelectorAll('.tex').forEach(tex => katex.render(tex.textContent, tex, {strict: false}));
                    }""", String.join("", passages));
            assertThat(page.locator(".katex").first()).isVisible();
            assertThat(page.locator("main")).not().containsText(Pattern.compile("\\$|\\{\\{"));
        }
    }

    @Test
    void aChoiceWorksWithoutJavaScript() {
        try (Chromium browser = Chromium.withoutJavaScript()) {
            Page page = browser.open(TestServer.shared().url("/labs/first-estimates/coverage"));
            page.getByLabel("It has a bug").check();
            press(page, "Submit");
            assertThat(page.locator(".mark")).containsText("promises to miss one time in twenty");
            assertThat(page.getByLabel("It has a bug")).isChecked();
        }
    }

    @Test
    void anInstructorWritesADesignFromNothingAndDeletesIt() {
        try (TestServer server = TestServer.start();
                Chromium browser = new Chromium()) {
            String editor = TaughtCourse.on(server, Clock.systemUTC()).lab + "/edit";
            Page page = browser.open(server.url(editor));
            page.fill("[name=email]", "lecturer@example.edu");
            page.fill("[name=password]", TaughtCourse.PASSWORD);
            press(page, "Sign in");
            for (Kind kind : List.of(Kind.NUMBER, Kind.FORMULA, Kind.CHOICE, Kind.EXPLANATION)) {
                press(page, kind.label());
                assertThat(page.locator("main > h2")).hasText(kind.label() + " exercise");
                browser.assertAccessible();
                page.getByText("Cancel").click();
            }

            press(page, "Design");
            page.getByLabel("Title").fill("Tight");
            page.getByLabel("What students read").fill("Cover it tightly.");
            page.selectOption("#method", "rejection");
            press(page, "Show its inputs");
            page.fill("[name='inputs.target']", "beta(2, 2)");
            page.fill("[name='inputs.proposal']", "triangular(-0.2, 0.5, 1.2)");
            page.check("[name='free.proposal']");
            page.fill("[name='only.proposal']", "triangular");
            press(page, "Update");
            page.selectOption("[name='goals.0.figure']", "acceptanceRate");
            page.fill("[name='goals.0.atLeast']", "70%");
            browser.assertAccessible();
            press(page, "Check and save");
            assertThat(page.getByRole(AriaRole.STATUS)).hasText("Saved “Tight”.");
            browser.assertAccessible();

            press(page, "Delete Tight");
            press(page, "Yes, delete it");
            assertThat(page.getByRole(AriaRole.STATUS)).hasText("The exercise is deleted.");
            assertThat(page.locator(".outline")).not().containsText("Tight");
        }
    }
}
