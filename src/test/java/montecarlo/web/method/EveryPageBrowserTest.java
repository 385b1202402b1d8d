package montecarlo.web.method;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import montecarlo.method.Example;
import montecarlo.method.Json;
import montecarlo.method.Method;
import montecarlo.method.Walkthrough;
import montecarlo.method.catalog.Catalog;
import montecarlo.support.Chromium;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each method's page in Chromium. */
class EveryPageBrowserTest {
    private static final String ALL_CHARTS_HAVE_INK = """
            () => [...document.querySelectorAll('figure[data-chart]:not([hidden])')].every((figure) => {
              const canvas = figure.querySelector('canvas');
              if (!canvas) return false;
              const { left, top, width, height } = Chart.getChart(canvas).chartArea;
              const ratio = Chart.getChart(canvas).currentDevicePixelRatio;
              const pixels = canvas.getContext('2d').getImageData(left * ratio, top * ratio, width * ratio, height * ratio).data;
              // The grid is grey, so a coloured pixel is data.
              return pixels.some((red, i) => i % 4 === 0 && pixels[i + 3] > 30 && Math.abs(red - pixels[i + 2]) > 60);
            })""";

    private final TestServer server = TestServer.shared();

    static Stream<String> methods() {
        return Catalog.METHODS.stream().map(Method::id);
    }

    static Stream<String> methodsWithSteps() {
        return Catalog.METHODS.stream().filter(Method::stepsThrough).map(Method::id);
    }

    private static void runWithOtherDraws(Page page) {
        page.locator("#field-n").fill("4400");
        page.locator("#inputs button.primary").click();
        assertThat(page).hasURL(Pattern.compile("[?&]n=4400"));
        assertThat(page.locator("#result .value")).not().isEmpty();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theFormRunsInPlaceAndTheChartsAreDrawn(String method) {
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.open(server.url("/" + method));
            assertThat(page.locator("#inputs button.primary")).isInViewport();
            assertThat(page.locator("#result .value")).isInViewport();
            assertThat(page.locator("#result canvas").first())
                    .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.9));
            page.evaluate("window.sameDocument = true");

            runWithOtherDraws(page);

            Assertions.assertEquals(true, page.evaluate("window.sameDocument"));
            Assertions.assertEquals(true, page.evaluate(ALL_CHARTS_HAVE_INK));
            assertThat(page.locator(".katex-error, .tex:not(:has(.katex))")).hasCount(0);
            chromium.assertAccessible();
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theFormRunsWithoutJavaScript(String method) {
        try (Chromium chromium = Chromium.withoutJavaScript()) {
            runWithOtherDraws(chromium.open(server.url("/" + method)));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aRefusalShowsAtItsFieldOnADarkPhone(String method) {
        try (Chromium chromium = Chromium.darkPhone()) {
            Page page = chromium.open(server.url("/" + method));
            page.locator("#field-n").fill("many");
            page.locator("#field-n").press("Enter");

            assertThat(page.locator("#field-n-notes .error")).isVisible();
            assertThat(page.locator("#field-n")).hasValue("many");
            chromium.assertAccessible();
        }
    }

    @ParameterizedTest
    @MethodSource("methodsWithSteps")
    void aRunCanBeSteppedThrough(String method) {
        Walkthrough walk = Json.read(
                server.postJson("/api/v1/" + method + "/steps", firstExample(method))
                        .body(),
                Walkthrough.class);
        try (Chromium chromium = new Chromium()) {
            Page page = chromium.open(server.url("/" + method));
            page.getByText("Step through", new Page.GetByTextOptions().setExact(true))
                    .click();
            page.locator(".walk button.primary").click();
            page.keyboard().press("ArrowRight");

            assertThat(page.locator(".sentence")).hasText(walk.steps().get(1).sentence());
            assertThat(page.locator(".algorithm [aria-current]"))
                    .hasText(walk.algorithm().get(walk.steps().get(1).line()));
            page.keyboard().press("End");
            assertThat(page.locator(".sentence"))
                    .hasText(walk.steps().get(walk.steps().size() - 1).sentence());
        }
    }

    private static Map<String, String> firstExample(String id) {
        Method method = Catalog.named(id).orElseThrow();
        return Example.of(method).get(0).seeded(method);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/limit-theorems", "/integration?embed=1", "/nothing"})
    void theOtherPagesAreWholeAndAccessible(String path) {
        try (Chromium laptop = new Chromium();
                Chromium phone = Chromium.darkPhone()) {
            for (Chromium chromium : List.of(laptop, phone)) {
                Page page = chromium.open(server.url(path));
                Assertions.assertEquals(true, page.evaluate(ALL_CHARTS_HAVE_INK));
                Assertions.assertEquals(
                        true, page.evaluate("[...document.images].every((image) => image.naturalWidth > 0)"));
                chromium.assertAccessible();
            }
        }
    }
}
