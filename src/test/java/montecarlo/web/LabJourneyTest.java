package montecarlo.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import montecarlo.lab.TestCourse;
import montecarlo.lab.account.Invitations;
import montecarlo.support.Chromium;
import montecarlo.support.TaughtCourse;
import montecarlo.support.TestClock;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The whole way in a browser: set-up link, course, lab, two students, marking and export. */
class LabJourneyTest {
    private static final String LAB = "One of each";
    private static final String EXPLANATION = "Averages settle, as the law of large numbers says.";

    private final TestClock clock = new TestClock();
    private final TestServer server = TestServer.start(clock);

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aLabIsSetDoneMarkedAndExported() throws IOException {
        try (Chromium instructor = new Chromium(options -> options.setTimezoneId("Europe/Berlin"));
                Chromium first = new Chromium(options -> options.setTimezoneId("America/New_York"));
                Chromium second = Chromium.darkPhone()) {
            String code = setUpCourse(instructor);
            setLab(instructor);

            long firstNumber = join(first, code, "Student Å", "1001");
            assertThat(first.page().innerText("main"))
                    .contains("Fri 8 Mar 2030, 17:00 CET")
                    .containsPattern("11:00 your time");
            answer(first, 2 * firstNumber);
            design(first);
            explainAcrossAReloadAndALapse(first);

            long secondNumber = join(second, code, "=Student B", "1002");
            assertThat(secondNumber).as("equal once in 900,000 classes").isNotEqualTo(firstNumber);
            answer(second, 2 * firstNumber);
            assertThat(second.page().innerText(".feedback")).contains("Not right");
            second.assertAccessible();

            markByHand(instructor);
            assertThat(export(instructor, "Canvas CSV"))
                    .contains(
                            "Points Possible,,,,,11\r\n",
                            "Student Å,,1001,1001,,8.5\r\n",
                            "'=Student B,,1002,1002,,0\r\n");
            assertThat(export(instructor, "Moodle CSV, by ID number")).contains("1001,Student Å,8.5\r\n");
            assertThat(export(instructor, "Plain CSV")).contains("Student Å,1001,,,,2,0,0,3,3.5,8.5\r\n");
            makeAnExerciseFromAResult(instructor);
        }
    }

    private static Locator named(Page page, AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true))
                .first();
    }

    private static void press(Page page, String button) {
        named(page, AriaRole.BUTTON, button).click();
        page.waitForLoadState();
    }

    private static void follow(Page page, String link) {
        named(page, AriaRole.LINK, link).click();
        page.waitForLoadState();
    }

    private String setUpCourse(Chromium browser) {
        Page page = browser.open(server.url(
                new Invitations(server.database(), clock).firstAccount().orElseThrow()));
        page.getByLabel("Your name").fill("Lecturer");
        page.getByLabel("Email address").fill("lecturer@example.edu");
        page.getByLabel("Password").fill(TaughtCourse.PASSWORD);
        press(page, "Make the account");
        page.getByLabel("Name of the course").fill("Simulation");
        browser.assertAccessible();
        press(page, "Make the course");
        return page.innerText(".join-code");
    }

    private void setLab(Chromium browser) throws IOException {
        Page page = browser.page();
        follow(page, "Add a lab");
        browser.assertAccessible();
        page.getByLabel("A lab file")
                .setInputFiles(Files.writeString(TestServer.newFolder().resolve("lab.yaml"), TestCourse.labFile()));
        press(page, "Upload it");
        page.fill("#due", "2030-03-08T17:00");
        page.getByLabel("Attempts at each exercise").fill("2");
        press(page, "Publish");
        assertThat(page.innerText("main")).contains("Published, and open now");
        browser.assertAccessible();
    }

    /** Goes as far as the first exercise, and gives the student's number in it. */
    private long join(Chromium browser, String code, String name, String id) {
        Page page = browser.open(server.url("/join"));
        page.getByLabel("Join code").fill(code);
        page.getByLabel("Your name").fill(name);
        page.getByLabel("Your student id").fill(id);
        press(page, "Join");
        browser.assertAccessible();
        follow(page, LAB);
        follow(page, "Double it");
        return Long.parseLong(page.innerText(".passage").replaceAll("\\D", ""));
    }

    private static void answer(Chromium browser, long number) {
        browser.page().fill("[name=answer]", Long.toString(number));
        named(browser.page(), AriaRole.BUTTON, "Submit").dblclick();
        assertThat(browser.page().innerText(".receipt")).contains("Attempt 1 was received");
    }

    private static void design(Chromium browser) {
        Page page = browser.page();
        follow(page, "All the exercises");
        follow(page, "Enough draws");
        page.fill("[name=n]", "1e4");
        press(page, "Try it");
        press(page, "Submit");
        assertThat(page.innerText(".receipt")).contains("Attempt 1 was received");
        browser.assertAccessible();
    }

    private static void explainAcrossAReloadAndALapse(Chromium browser) {
        Page page = browser.page();
        String address = page.url();
        follow(page, "Simulation");
        String link = page.textContent(".copyable code");
        page.navigate(address);
        follow(page, "Next: Say why");
        page.getByLabel("Your explanation").fill("Averages settle");
        page.getByText("Draft saved").waitFor();
        page.reload();
        assertThat(page.getByLabel("Your explanation").inputValue()).isEqualTo("Averages settle");

        page.context().clearCookies();
        page.getByLabel("Your explanation").fill(EXPLANATION);
        page.getByText("kept only in this browser").waitFor();
        address = page.url();
        page.navigate(link);
        page.navigate(address);
        assertThat(page.getByLabel("Your explanation").inputValue()).isEqualTo(EXPLANATION);

        page.context().clearCookies();
        press(page, "Submit");
        page.getByLabel("Paste your personal link").fill(link);
        press(page, "Send it");
        assertThat(page.innerText(".feedback")).contains(EXPLANATION);
    }

    private static void markByHand(Chromium browser) {
        Page page = browser.page();
        follow(page, "Progress and marking");
        assertThat(page.locator(".progress tbody tr").last().innerText())
                .contains("Student Å", "✓ 2", "✓ 3", "to mark");
        browser.assertAccessible();
        follow(page, "Say why");
        assertThat(page.innerText(".work")).contains(EXPLANATION);
        page.getByLabel("Points, out of 4").fill("3,5");
        browser.assertAccessible();
        press(page, "Save the mark");
        follow(page, "Simulation");
        follow(page, "Gradebook");
        browser.assertAccessible();
    }

    private static String export(Chromium browser, String button) throws IOException {
        Page page = browser.page();
        return Files.readString(
                page.waitForDownload(() -> named(page, AriaRole.BUTTON, button).click())
                        .path());
    }

    private void makeAnExerciseFromAResult(Chromium browser) {
        browser.page().context().clearCookies();
        Page page = browser.open(server.url("/integration?integrand=x%5E7&lower=0&upper=1&n=100&seed=1"));
        press(page, "Make an exercise");
        page.getByLabel("Email address").fill("lecturer@example.edu");
        page.getByLabel("Password").fill(TaughtCourse.PASSWORD);
        press(page, "Sign in and send");
        press(page, "Continue");
        assertThat(page.url()).endsWith("/edit/new");
        assertThat(page.locator("[name='inputs.integrand']").first().inputValue())
                .isEqualTo("x^7");
    }
}
