package montecarlo.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.ColorScheme;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A tab in the installed Chromium. Closing it fails the test if a page logged an error or called another host. */
public final class Chromium implements AutoCloseable {
    private static Browser browser;

    private final BrowserContext context;
    private final Page page;
    private final List<String> faults = new CopyOnWriteArrayList<>();

    /** A laptop's screen, with JavaScript. */
    public Chromium() {
        this(options -> {});
    }

    public Chromium(Consumer<Browser.NewContextOptions> adjust) {
        Browser.NewContextOptions options = new Browser.NewContextOptions().setViewportSize(1366, 768);
        adjust.accept(options);
        context = browser().newContext(options);
        context.setDefaultTimeout(60_000);
        page = context.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            // A page that is itself a refusal is logged too, and some tests ask for one.
            boolean isRefusedPage = message.text().matches(".*status of 4\\d\\d.*")
                    && !message.location().matches(".*/(static|webjars)/.*");
            if (message.type().equals("error") && !isRefusedPage) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().matches("(blob:|data:|http://(127\\.0\\.0\\.1|localhost):).*")) {
                faults.add("A request left the host: " + request.url());
            }
        });
    }

    public static Chromium withoutJavaScript() {
        return new Chromium(options -> options.setJavaScriptEnabled(false));
    }

    public static Chromium darkPhone() {
        return new Chromium(options -> options.setViewportSize(360, 740).setColorScheme(ColorScheme.DARK));
    }

    private static synchronized Browser browser() {
        if (browser == null) {
            Path program = OutsidePrograms.require("chromium", "chromium-browser", "google-chrome");
            Playwright playwright = Playwright.create();
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            com.microsoft.playwright.assertions.PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program)
                            .setArgs(List.of(
                                    "--disable-gpu",
                                    "--disable-quic",
                                    "--no-first-run",
                                    "--disable-background-networking",
                                    "--disable-component-update",
                                    "--disable-sync")));
        }
        return browser;
    }

    public Page page() {
        return page;
    }

    public Page open(String address) {
        page.navigate(address);
        return page;
    }

    /** No axe violation of WCAG 2.2 AA, and nothing wider than the screen. */
    public void assertAccessible() {
        assertThat(new AxeBuilder(page)
                        .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"))
                        .analyze()
                        .getViolations())
                .as("axe on %s", page.url())
                .extracting(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml() + " "
                        + rule.getNodes().get(0).getFailureSummary())
                .isEmpty();
        assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .as("%s fits the screen", page.url())
                .isEqualTo(true);
    }

    @Override
    public void close() {
        context.close();
        assertThat(faults).as("errors in the browser").isEmpty();
    }
}
