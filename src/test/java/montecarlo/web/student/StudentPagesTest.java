package montecarlo.web.student;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import montecarlo.support.AtOnce;
import montecarlo.support.FormUser;
import montecarlo.support.TaughtCourse;
import montecarlo.support.TaughtCourse.Member;
import montecarlo.support.TestClock;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StudentPagesTest {
    private static final String RECEIPT = "Your receipt is <strong>([\\w-]+)";
    private static final String EXPLANATION = "Doubling adds";

    private static final TestClock clock = new TestClock();
    private static final TestServer server = TestServer.start(clock);
    private static final TaughtCourse first = TaughtCourse.on(server, clock);

    private final TaughtCourse course = first.another();
    private final Member student = course.join("Student A", "1001");

    @AfterEach
    void turnTheClockBack() {
        clock.set(new TestClock().instant());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aWholeClassJoinsFromOneAddressAndADoubleClickJoinsOnce() {
        assertThat(AtOnce.run(40, i -> course.join("Student " + i, "20" + i))).hasOnlyElementsOfType(Member.class);

        FormUser hasty = new FormUser(() -> server);
        hasty.get("/join");
        Map<String, String> form =
                hasty.fields("code", course.code.toLowerCase(Locale.ROOT), "name", "Student B", "identifier", "1002");
        assertThat(AtOnce.run(2, i -> hasty.postWithHeaders("/join", form).statusCode()))
                .containsOnly(303);
        assertThat(course.instructor.get(course.course + "/students").body()).contains("42 of 42 joined");
    }

    @Test
    void aTakenIdIsRefusedAtItsFieldAndANewLinkRestoresItsOwner() {
        student.submit("why", "Mine.");
        FormUser other = new FormUser(() -> server);
        other.get("/join");
        HttpResponse<String> refused =
                other.post("/join", "code", course.code, "name", "<b>Other</b>", "identifier", "01001");
        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(refused.body()).contains("already joined", "&lt;b&gt;Other").doesNotContain("/me/");

        String link = FormUser.find(
                course.instructor.post("/teach/students/" + course.idOf("Student A") + "/link"), "(/me/\\w+)");

        assertThat(student.user().get(student.home()).statusCode()).isEqualTo(403);
        assertThat(student.user().get(student.link()).statusCode()).isEqualTo(404);
        other.get(link);
        assertThat(other.get(student.lab() + "/why").body()).contains("Mine.");
    }

    @Test
    void aLapsedSessionKeepsTheAnswerAndSendsItWithThePersonalLink() {
        student.user().forgetCookies();

        HttpResponse<String> held = student.submit("why", "A long & careful answer");
        assertThat(held.statusCode()).isEqualTo(403);
        assertThat(held.body()).contains("name=\"answer\" value=\"A long &amp; careful answer\"");

        HttpResponse<String> sent = student.user()
                .post(
                        student.lab() + "/why",
                        "answer",
                        "A long & careful answer",
                        "do",
                        "submit",
                        "_link",
                        " " + server.url(student.link()));
        assertThat(FormUser.find(sent, RECEIPT)).isNotEmpty();
    }

    @Test
    void theRightAnswerStaysOnTheServerUntilEveryExtensionHasRunOut() {
        course.join("Student B", "1002");
        course.setTerms("due", "2030-03-01T14:00");
        course.instructor.post(
                course.lab + "/students/" + course.idOf("Student B") + "/extension", "due", "2030-03-01T15:00");
        String right = Long.toString(2 * student.number());
        Supplier<String> seen = () -> student.user()
                        .post(student.lab() + "/double", "do", "solve", "answer", "1")
                        .body()
                + student.user().get(student.lab() + "/double?solved=yes").body()
                + student.user().get(student.home() + "/work").body();

        assertThat(seen.get()).doesNotContain(EXPLANATION, right);
        clock.set(Instant.parse("2030-03-01T13:30:00Z"));
        assertThat(seen.get()).contains("This lab has closed.").doesNotContain(EXPLANATION, right);
        clock.set(Instant.parse("2030-03-01T14:01:00Z"));
        assertThat(seen.get()).contains(EXPLANATION);
    }

    @Test
    void anAnswerCanBeShownToAStudentWhoHasFinished() {
        course.setTerms("solutions", "WHEN_FINISHED", "attempts", "2");

        assertThat(student.submit("double", "2 +").body())
                .contains("Attempts left: 2 of 2")
                .doesNotContain(EXPLANATION);
        assertThat(student.submit("double", "1,5").body())
                .contains("1.5", "Attempts left: 1 of 2")
                .doesNotContain(EXPLANATION);
        assertThat(student.submit("double", "2").body()).contains("no attempts left", EXPLANATION);
    }

    @Test
    void anAnswerThatIsTooLongCostsNoAttempt() {
        HttpResponse<String> tooLong = student.submit("why", "word ".repeat(5_000));
        assertThat(tooLong.statusCode()).isEqualTo(400);
        assertThat(tooLong.body()).contains("word ".repeat(5_000));
        assertThat(student.submit("why", "word ".repeat(250_000)).statusCode()).isEqualTo(413);
        assertThat(student.user().get(student.home()).body()).contains("0 of 5 answered");
    }

    @Test
    void aLabIsOutOfSightUntilItOpens() {
        course.setTerms("opens", "2030-03-01T14:00");
        assertThat(student.user().get(student.home()).body()).contains("Fri 1 Mar 2030, 14:00 CET");
        assertThat(student.user().get(student.lab() + "/double").statusCode()).isEqualTo(404);

        clock.advance(Duration.ofHours(1));
        assertThat(student.user().get(student.lab() + "/double").statusCode()).isEqualTo(200);

        course.setTerms("published", "no");
        assertThat(student.user().get(student.home()).body()).doesNotContain("One of each");
    }

    @Test
    void theDownloadHoldsTheirQuestionReceiptAndDraft() {
        String receipt = FormUser.find(student.submit("double", 2 * student.number()), RECEIPT);
        student.user().post(student.lab() + "/why/draft", "answer", "Half a thought");

        assertThat(student.user().get(student.home() + "/work").body())
                .contains(
                        "Double it: 2 of 2",
                        "What is twice",
                        "13:00:00 CET, receipt " + receipt + ": Right",
                        "Draft, not submitted\n    Half a thought");
    }
}
