package montecarlo.web.teach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.lab.TestCourse;
import montecarlo.lab.account.Invitations;
import montecarlo.lab.account.Sessions;
import montecarlo.lab.exercise.LabFile;
import montecarlo.support.AtOnce;
import montecarlo.support.FormUser;
import montecarlo.support.TaughtCourse;
import montecarlo.support.TaughtCourse.Member;
import montecarlo.support.TestClock;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TeachPagesTest {
    private static final TestClock clock = new TestClock();
    private static final TestServer server = TestServer.start(clock);
    private static final TaughtCourse first = TaughtCourse.on(server, clock);

    private final TaughtCourse course = first.ofColleague();
    private final FormUser instructor = course.instructor;

    @AfterEach
    void turnTheClockBack() {
        clock.set(new TestClock().instant());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void signingInLeadsBackToThePageAskedForButNeverOffTheSite() {
        instructor.post("/teach/sign-out");
        assertThat(instructor.get(course.lab).body()).contains("name=\"next\" value=\"" + course.lab);

        assertThat(instructor
                        .post(
                                "/teach/sign-in",
                                "email",
                                course.email,
                                "password",
                                TaughtCourse.PASSWORD,
                                "next",
                                course.lab)
                        .uri())
                .hasPath(course.lab);
        HttpResponse<String> again = instructor.postWithHeaders(
                "/teach/sign-in",
                instructor.fields(
                        "email",
                        course.email,
                        "password",
                        TaughtCourse.PASSWORD,
                        "next",
                        "//elsewhere.invalid/teach/"));
        assertThat(again.headers().firstValue("Location")).contains("/teach");
        assertThat(again.headers().firstValue("Set-Cookie").orElseThrow()).contains("HttpOnly", "SameSite=Lax");
    }

    @Test
    void guessesAreThrottled() {
        FormUser guesser = new FormUser(() -> server);
        guesser.get("/teach");

        List<HttpResponse<String>> tries = IntStream.range(0, 9)
                .mapToObj(i -> guesser.post("/teach/sign-in", "email", course.email, "password", ""))
                .toList();

        assertThat(tries.subList(0, 8)).extracting(HttpResponse::statusCode).containsOnly(400);
        assertThat(tries.get(8).statusCode()).isEqualTo(429);
        assertThat(tries.get(8).headers().firstValue("Retry-After")).isPresent();
    }

    @Test
    void aFormSentAfterTheSessionEndedGoesThroughOnSigningIn() {
        clock.advance(Sessions.LIFETIME);

        HttpResponse<String> held = course.setTerms("attempts", "7");
        assertThat(held.body()).contains("Sign in to carry on", "name=\"attempts\" value=\"7\"");
        assertThat(course.setTerms("attempts", "7", "_email", course.email, "_password", "not the password")
                        .body())
                .contains("do not match", "name=\"attempts\" value=\"7\"")
                .doesNotContain("not the password");

        HttpResponse<String> sent =
                course.setTerms("attempts", "7", "_email", course.email, "_password", TaughtCourse.PASSWORD);
        assertThat(sent.body()).contains("Published, and open now", "value=\"7\"");
    }

    @Test
    void aColleagueWhoIsAddedSharesTheCourseUntilRemoved() {
        TaughtCourse colleague = first.ofColleague();
        assertThat(instructor
                        .post(course.course + "/instructors", "email", "nobody@example.edu")
                        .body())
                .contains("No account has this address");

        HttpResponse<String> shared = instructor.post(course.course + "/instructors", "email", colleague.email);
        assertThat(colleague.instructor.get(course.lab).statusCode()).isEqualTo(200);

        String id = FormUser.find(shared, "(?s)" + colleague.email + "</span>.*?value=\"(\\w+)\"");
        instructor.post(course.course + "/instructors/remove", "instructor", id);
        assertThat(colleague.instructor.get(course.lab).statusCode()).isEqualTo(404);
    }

    @Test
    void aResetLinkSetsANewPasswordOnceAndEndsOldSessions() {
        String link = new Invitations(server.database(), clock)
                .newPassword(course.email)
                .orElseThrow();
        FormUser forgetful = new FormUser(() -> server);
        assertThat(forgetful.get(link).body()).contains("Choose a new password", course.email);

        assertThat(forgetful.post(link, "password", "another few words").body()).contains("Course of " + course.email);

        assertThat(forgetful.get(link).statusCode()).isEqualTo(404);
        assertThat(instructor.get(course.course).uri()).hasPath("/teach/sign-in");
    }

    @Test
    void badTermsAreRefusedAndWhatWasTypedIsKept() {
        Map.of(
                        List.of("due", "2030-03-31T02:30"), "skip this time",
                        List.of("due", "0030-03-01T10:00"), "all four",
                        List.of("due", "next Friday"), "a date and a time",
                        List.of("attempts", "-1"), "whole number from 1",
                        List.of("due", "2030-03-02T10:00", "opens", "2030-03-03T10:00"), "due after it opens")
                .forEach((fields, message) -> {
                    HttpResponse<String> page = course.setTerms(fields.toArray(String[]::new));
                    assertThat(page.statusCode()).isEqualTo(400);
                    assertThat(page.body()).contains(message, "value=\"" + fields.get(1) + "\"");
                });
    }

    @Test
    void aDoubleClickMakesOneCourseAndOneLab() {
        instructor.get("/teach");
        Map<String, String> form = instructor.fields("title", "Twice", "zone", "UTC", "lab", "first-estimates");

        for (String action : List.of("/teach/courses", course.course + "/labs/ready")) {
            List<Object> made = AtOnce.run(
                    2,
                    i -> instructor
                            .postWithHeaders(action, form)
                            .headers()
                            .firstValue("Location")
                            .orElseThrow());
            assertThat(Set.copyOf(made)).singleElement().asString().startsWith("/teach/");
        }
    }

    @Test
    void aRosterSaysHowItWasReadAndLimitsJoining() {
        HttpResponse<String> page = instructor.upload(
                course.course + "/roster",
                "Name;Email\nStudent Å;a@example.edu\n".getBytes(StandardCharsets.ISO_8859_1));

        assertThat(page.body()).contains("Read 1 student", "Student Å", "only students on the roster");
        assertThatThrownBy(() -> course.join("Student X", "x@example.edu"))
                .hasMessageContaining("not on the class list");
        assertThat(instructor
                        .upload(course.course + "/roster", "%PDF-1.7".getBytes(UTF_8))
                        .body())
                .contains("is a PDF");
    }

    @Test
    void aMarkTakesADecimalCommaAndStaysWithinThePoints() {
        Member student = course.join("Student A", "1001");
        String marks = course.lab + "/students/" + course.idOf("Student A") + "/marks/why";

        assertThat(instructor.post(marks, "points", "5", "comment", "Kept").body())
                .contains("from 0 to 4", "Kept");
        instructor.post(marks, "points", "2,5", "comment", "<i>Close</i>");

        assertThat(student.user().get(student.lab() + "/why").body()).contains("gave this 2.5 of 4", "&lt;i&gt;Close");
    }

    @Test
    void aLabsFileOpensAsTheSameLabAndAPreviewStoresNothing() {
        assertThat(LabFile.read(instructor.get(course.lab + "/file").body()))
                .isEqualTo(LabFile.read(TestCourse.labFile()));
        assertThat(instructor
                        .post(course.lab + "/preview/inverse", "answer", "u^0.5", "do", "submit")
                        .body())
                .contains("Right.");
        assertThat(instructor.get(course.course).body()).contains("0 started");
    }

    @Test
    void unlimitedAttemptsAreMentionedOnce() {
        assertThat(instructor.get(course.lab + "/preview/double").body()).containsOnlyOnce("limited");
    }

    @Test
    void anInstructorIsToldWhenAnswersWaitForADueTimeThatIsNotSet() {
        assertThat(course.setTerms().body()).contains("never be shown the right answers");
        assertThat(course.setTerms("due", "2030-03-08T17:00").body()).doesNotContain("never be shown");
    }

    @Test
    void aLargeClassIsShownAPageAtATimeAndCountedWhole() {
        String roster = IntStream.rangeClosed(1001, 1251)
                .mapToObj(id -> "Student " + id + "," + id + "\n")
                .collect(Collectors.joining("", "Name,Student ID\n", ""));
        instructor.upload(course.course + "/roster", roster.getBytes(UTF_8));

        assertThat(instructor.get(course.lab + "/progress").body())
                .contains(">Student 1250<", "?page=2\">From Student 1251<", "0 of 251")
                .doesNotContain(">Student 1251<");
        assertThat(instructor.get(course.lab + "/progress?page=9").body())
                .contains(">Student 1251<", "0 of 251")
                .doesNotContain(">Student 1250<");
    }

    @Test
    void deletingNeedsATickAndThenLocksTheStudentOut() {
        Member student = course.join("Student A", "1001");
        for (String thing : List.of("/teach/students/" + course.idOf("Student A"), course.lab, course.course)) {
            assertThat(instructor.post(thing + "/delete").body()).contains("Nothing was deleted");
            assertThat(instructor.post(thing + "/delete", "confirm", "on").body())
                    .contains("is deleted");
            assertThat(instructor.get(thing).statusCode()).isEqualTo(404);
        }
        assertThat(student.user().get(student.link()).statusCode()).isEqualTo(404);
    }
}
