package montecarlo.web.method;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ReducedMotion;
import java.util.regex.Pattern;
import montecarlo.support.Chromium;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A page that follows its inputs. */
class ExploringBrowserTest {
    private final Chromium chromium = new Chromium();
    private final Page page = chromium.open(TestServer.shared().url("/integration"));
    private final Locator answer = page.locator(".answer");

    @AfterEach
    void close() {
        chromium.close();
    }

    private void press(String name) {
        page.getByText(name, new Page.GetByTextOptions().setExact(true)).click();
    }

    @Test
    void typingRunsAndBackReturns() {
        page.locator("#field-integrand").fill("4x");
        assertThat(answer).containsText("quadrature: 2");

        page.goBack();
        assertThat(answer).containsText("quadrature: 0.85562");
        assertThat(page.locator("#field-integrand")).hasValue("exp(-x^2/2)");
    }

    @Test
    void aSlowAnswerCannotOvertakeANewerOne() {
        // The first answer arrives whole, but only when it is let through.
        page.evaluate("""
                () => {
                  const real = fetch;
                  window.fetch = async (address, options) => {
                    window.fetch = real;
                    const reply = await real(address, { ...options, signal: undefined });
                    const text = await reply.text();
                    await new Promise((resolve) => { window.letThrough = resolve; });
                    setTimeout(() => { window.delivered = true; }, 1000);
                    return new Response(text, reply);
                  };
                }""");
        page.locator("#field-integrand").fill("4x");
        page.waitForCondition(() -> (boolean) page.evaluate("'letThrough' in window"));

        page.locator("#field-integrand").fill("6x");
        assertThat(answer).containsText("quadrature: 3");
        page.evaluate("letThrough()");

        page.waitForCondition(() -> (boolean) page.evaluate("'delivered' in window"));
        assertThat(answer).containsText("quadrature: 3");
    }

    @Test
    void aNewSeedAndMoreDrawsAreOneClickEach() {
        press("New seed");
        assertThat(page.locator("#field-seed")).hasValue(Pattern.compile("^\\d{2,}$"));

        press("10× the draws");
        assertThat(page.locator("#field-n")).hasValue("100000");
        assertThat(page)
                .hasURL(Pattern.compile(
                        "n=100000&seed=" + page.locator("#field-seed").inputValue()));
    }

    @Test
    void anExampleFillsTheFormAndAWarningOffersItsMend() {
        press("Trap: a peak far along the range");
        assertThat(page.locator("#field-upper")).hasValue("inf");

        page.locator(".warning a").first().click();
        assertThat(answer).containsText("No check found a problem");
    }

    @Test
    void aFaultPointsAtItsCharacterAndItsSuggestionRuns() {
        page.locator("#field-integrand").fill("1/2x");
        assertThat(page.locator(".excerpt mark")).isVisible();
        assertThat(page.locator("#result")).hasClass("stale");

        page.locator(".suggestion").first().click();
        assertThat(page.locator(".error")).hasCount(0);
        assertThat(page.locator("#field-integrand")).not().hasValue("1/2x");
    }

    @Test
    void aFieldShowsOnlyUnderItsChoice() {
        assertThat(page.locator("#field-control")).isHidden();

        page.locator("#field-technique").selectOption("control");
        assertThat(page.locator("#field-control")).isVisible();
    }

    @Test
    void aLongRunShowsProgressAndCanBeCancelled() {
        page.locator("#field-integrand").fill("gamma(x + 1) + gamma(x + 2) + gamma(x + 3) + pnorm(x)");
        page.locator("#field-n").fill("1e8");
        page.locator("#field-n").press("Enter");
        assertThat(page.locator("progress")).isVisible();

        press("Cancel");
        assertThat(page.locator("#status")).containsText("Cancelled");
        assertThat(page.locator("progress")).isHidden();
    }

    @Test
    void theStepsPlayPauseAndReset() {
        press("Step through");
        page.getByLabel("Speed").selectOption("Fast");
        press("Play");
        assertThat(page.locator(".walk")).containsText(Pattern.compile("Step \\d{2,} of 600"));
        chromium.assertAccessible();

        press("Reset");
        assertThat(page.locator(".walk")).containsText("Step 0 of 600");
        assertThat(page.getByText("Pause", new Page.GetByTextOptions().setExact(true)))
                .hasCount(0);
    }

    @Test
    void reducedMotionSlowsThePlay() {
        page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
        press("Step through");

        assertThat(page.getByLabel("Speed").locator("option:checked")).hasText("Slow");
    }
}
