package montecarlo.web.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import montecarlo.method.Addresses;
import montecarlo.support.Chromium;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;

class SharingBrowserTest {
    private static final String MODEL = "a ~ exponential(2) # </textarea><b id=\"typed\">\"θ\"\nb = a < 1";

    private final TestServer server = TestServer.shared();

    private static void press(Page page, String text) {
        page.getByText(text, new Page.GetByTextOptions().setExact(true)).click();
    }

    private Page share(Chromium browser) {
        Page page = browser.open(server.url(Addresses.of("simulation", Map.of("model", MODEL, "seed", "7"))));
        String answer = page.locator(".answer .value").innerText();
        press(page, "Share");
        page.waitForURL("**/r/*");
        assertThat(page.locator(".answer .value").innerText()).isEqualTo(answer);
        return page;
    }

    private static String scan(Locator code) throws IOException, ReaderException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(code.screenshot()));
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return new QRCodeReader()
                .decode(
                        new BinaryBitmap(new HybridBinarizer(
                                new RGBLuminanceSource(image.getWidth(), image.getHeight(), pixels))),
                        Map.of(com.google.zxing.DecodeHintType.PURE_BARCODE, true))
                .getText();
    }

    @Test
    void aSharedRunCanBeCopiedAndScanned() throws IOException, ReaderException {
        try (Chromium browser =
                new Chromium(options -> options.setPermissions(List.of("clipboard-read", "clipboard-write")))) {
            Page page = share(browser);
            String link = page.url();
            press(page, "Copy link");
            page.getByText("Copied").waitFor();

            assertThat(page.evaluate("navigator.clipboard.readText()")).isEqualTo(link);
            assertThat(page.locator("#typed").count()).isZero();
            PlaywrightAssertions.assertThat(page.locator("canvas").first()).isVisible();
            browser.assertAccessible();

            page.locator(".qr").click();
            page.waitForURL("**/slide");
            assertThat(scan(page.locator(".slide img"))).isEqualTo(link);
            browser.assertAccessible();
        }
    }

    @Test
    void aSavedPageFitsADarkPhone() {
        try (Chromium browser = Chromium.darkPhone()) {
            press(share(browser), "Embed in a course page");
            browser.assertAccessible();
        }
    }

    @Test
    void sharingAndEditingACopyNeedNoJavaScript() {
        try (Chromium browser = Chromium.withoutJavaScript()) {
            Page page = share(browser);
            press(page, "Edit a copy");

            PlaywrightAssertions.assertThat(page.locator("textarea[name=model]"))
                    .hasValue(MODEL);
        }
    }

    @Test
    void aRunTooLongForAnAddressCanBeSharedAndEdited() {
        String model = "a ~ normal(0, 1)\n# " + "θ".repeat(Addresses.MAX_LENGTH / 5);
        String link = server.postForm("/r/new/simulation", Map.of("model", model))
                .headers()
                .firstValue("Location")
                .orElseThrow();
        try (Chromium browser = new Chromium()) {
            Page page = browser.open(server.url(link));
            press(page, "Edit a copy");

            PlaywrightAssertions.assertThat(page.locator("textarea[name=model]"))
                    .hasValue(model);
            assertThat(page.url()).isEqualTo(server.url("/simulation"));
        }
    }

    @Test
    void theEmbedCodeShowsTheResultInAnotherSitesPage() throws IOException {
        HttpServer coursePage = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        try (Chromium browser = new Chromium()) {
            Page page = share(browser);
            byte[] html = ("<!DOCTYPE html>" + page.locator("#embed-code").textContent()).getBytes(UTF_8);
            coursePage.createContext("/", exchange -> {
                exchange.sendResponseHeaders(200, html.length);
                exchange.getResponseBody().write(html);
                exchange.close();
            });
            coursePage.start();
            browser.open("http://localhost:" + coursePage.getAddress().getPort() + "/");

            PlaywrightAssertions.assertThat(
                            page.frameLocator("iframe").locator("canvas").first())
                    .isVisible();
        } finally {
            coursePage.stop(0);
        }
    }
}
