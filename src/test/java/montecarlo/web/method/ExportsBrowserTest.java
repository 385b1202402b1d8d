package montecarlo.web.method;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import montecarlo.method.Json;
import montecarlo.method.Result;
import montecarlo.support.Chromium;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What can be taken away from a result. */
class ExportsBrowserTest {
    private final Chromium chromium = new Chromium();
    private final Page page = chromium.open(TestServer.shared().url("/integration"));

    @AfterEach
    void close() {
        chromium.close();
    }

    private Path download(String name) {
        return page.waitForDownload(() -> page.getByText(name, new Page.GetByTextOptions().setExact(true))
                        .first()
                        .click())
                .path();
    }

    @Test
    void theDrawsAndTheResultDownload() throws IOException {
        assertEquals(10_001, Files.readAllLines(download("Draws (CSV)")).size());
        assertThat(page.locator(".value"))
                .hasText(Json.read(Files.readString(download("JSON")), Result.class)
                        .answer()
                        .value());
    }

    @Test
    void aRunTooLongForAnAddressStillDownloadsAndSurvivesAReload() throws IOException {
        page.locator("#field-lower").fill("");
        page.locator("#field-upper").fill("");
        page.locator("#field-over").fill("# a long comment\n".repeat(500) + "x from 0 to 100");
        assertThat(page.locator(".answer")).containsText("quadrature: 1.2533");
        assertEquals(10_001, Files.readAllLines(download("Draws (CSV)")).size());

        page.reload();
        assertThat(page.locator(".answer")).containsText("quadrature: 1.2533");
    }

    @Test
    void aChartDownloadsAsAPictureAndShowsAsATable() throws IOException {
        assertTrue(ImageIO.read(download("PNG").toFile()).getWidth() > 1_000);

        page.getByText("Numbers").first().click();
        assertThat(page.locator(".chart tbody tr").first().locator("td")).hasText(new String[] {"Integrand", "0", "1"});
        chromium.assertAccessible();
    }

    @Test
    void theRunShowsAsRAndAsPython() {
        page.getByText("Show as R").click();
        assertThat(page.locator(".panel pre")).containsText("runif(");

        page.getByText("Show as Python").click();
        assertThat(page.locator(".panel pre")).containsText("import numpy");
    }

    @Test
    void theHandoutHasTheInputsSeedAndLinkButNoControls() {
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));

        assertThat(page.locator(".run-inputs"))
                .containsText(Pattern.compile("exp\\(-x\\^2/2\\).*Seed\\s*1.*http://.*seed=1", Pattern.DOTALL));
        assertThat(page.locator(".run-link")).isVisible();
        assertThat(page.locator("button:visible")).hasCount(0);
    }
}
