package montecarlo.web.help;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import montecarlo.distribution.Family;
import montecarlo.model.Model;
import montecarlo.model.ModelParser;
import montecarlo.support.Chromium;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;

class FormulaHelpTest {
    @Test
    void everyExampleIsReadOrRefusedAsItClaims() {
        assertThat(Topic.all())
                .isNotEmpty()
                .allSatisfy(topic -> assertThat(topic.examples()).isNotEmpty().allSatisfy(example -> {
                    assertThat(topic.outcome(example).refused())
                            .as(example.typed())
                            .isEqualTo(Boolean.TRUE.equals(example.refused()));
                    if (topic.kind() == Topic.Kind.MODEL) {
                        assertThat(Model.of(ModelParser.parse(example.typed())).variables())
                                .isNotEmpty();
                    }
                }));
    }

    @Test
    void everyOtherNameOnThePageFindsItsFamily() {
        for (Family family : Family.values()) {
            family.otherNames()
                    .forEach(name -> assertThat(Family.named(name)).as(name).contains(family));
        }
    }

    @Test
    void thePageIsTypesetAndAccessibleOnADarkPhone() {
        try (Chromium browser = Chromium.darkPhone()) {
            Page page = browser.open(TestServer.shared().url("/formulas"));
            page.waitForSelector(".katex");
            assertThat(page.locator(".katex-error").count()).isZero();
            assertThat(page.locator("main").innerText())
                    .contains(
                            "standard deviation 4 (variance 16)", "gamma(shape, rate=1)", "lgamma", "4,000 characters");
            browser.assertAccessible();
        }
    }
}
