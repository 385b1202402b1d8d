package montecarlo.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.http.HandlerType;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import montecarlo.support.FormUser;
import montecarlo.support.TaughtCourse;
import montecarlo.support.TaughtCourse.Member;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Tries every route of the labs, as the router lists them, as each person who should be kept out. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LabAccessTest {
    private static final String[] PRIVATE = {"Student Private", "private-answer", "private-draft", "Course of lecturer@"
    };
    private static final Set<String> OPEN_TO_ALL =
            Set.of("/teach", "/teach/sign-in", "/teach/welcome/{token}", "/join", "/join/return", "/me/{token}");

    /** Enough for most forms to take effect if they were let through. */
    private static final String[] FIELDS = {
        "confirm",
        "on",
        "title",
        "Taken",
        "zone",
        "UTC",
        "admission",
        "CLOSED",
        "pasted",
        "x@example.edu",
        "name",
        "Taken",
        "number",
        "666",
        "email",
        "lecturer@example.edu",
        "solutions",
        "NEVER",
        "points",
        "1",
        "comment",
        "Taken",
        "answer",
        "1",
        "do",
        "submit",
        "method",
        "integration",
        "into",
        "new-",
        "course",
        "Taken"
    };

    private final TestServer server = TestServer.start();
    private final TaughtCourse own = TaughtCourse.on(server, Clock.systemUTC());
    private final TaughtCourse other = own.ofColleague();
    private final Member student = own.join("Student Private", "1001");
    private final Member classmate = own.join("Student B", "1002");
    private final Member outsider = other.join("Student C", "1003");
    private final String studentId = own.idOf("Student Private");

    private record Route(boolean isPost, String pattern) {
        boolean isOfOneCourse() {
            return pattern.matches(".*\\{(course|lab|student)}.*");
        }

        boolean isForInstructors() {
            return pattern.startsWith("/teach");
        }
    }

    @BeforeAll
    void doSomeWork() {
        student.submit("why", "private-answer");
        student.user().post(student.lab() + "/why/draft", "answer", "private-draft");
    }

    @AfterAll
    void stop() {
        server.close();
    }

    private List<Route> routes(Predicate<Route> wanted) {
        List<Route> routes = server.routes().stream()
                .filter(route ->
                        route.path.matches("/(teach|course|join|me)(/.*)?") && !OPEN_TO_ALL.contains(route.path))
                .map(route -> {
                    assertThat(route.method).isIn(HandlerType.GET, HandlerType.POST);
                    return new Route(route.method.equals(HandlerType.POST), route.path);
                })
                .filter(wanted)
                .toList();
        assertThat(routes).isNotEmpty();
        return routes;
    }

    private static String address(Route route, TaughtCourse course, TaughtCourse lab, String student) {
        String address = route.pattern()
                .replace("{course}", TaughtCourse.last(course.course))
                .replace("{lab}", TaughtCourse.last(lab.lab))
                .replace("{student}", student)
                .replace("{exercise}", "why")
                .replace("{method}", "integration");
        assertThat(address).as("this test must learn to fill in the route").doesNotContain("{");
        return address;
    }

    private String address(Route route) {
        return address(route, own, own, studentId);
    }

    private static HttpResponse<String> ask(FormUser user, Route route, String address) {
        return route.isPost() ? user.post(address, FIELDS) : user.get(address);
    }

    private void assertKeptOut(String what, Supplier<HttpResponse<String>> request) {
        List<Map<String, Object>> before = everythingStored();
        HttpResponse<String> response = request.get();
        if (!response.uri().getPath().equals("/teach/sign-in")) {
            assertThat(response.statusCode()).as(what).isIn(403, 404);
        }
        assertThat(response.body()).as(what).doesNotContain(PRIVATE).doesNotContain(own.code);
        assertThat(everythingStored()).as(what).isEqualTo(before);
    }

    private void assertKeptOut(FormUser user, Predicate<Route> wanted, Function<Route, String> address) {
        routes(wanted).forEach(route -> assertKeptOut(route.toString(), () -> ask(user, route, address.apply(route))));
    }

    private List<Map<String, Object>> everythingStored() {
        return server.database()
                .read(
                        db -> db
                                .select("SELECT name FROM sqlite_master WHERE type = 'table'")
                                .mapTo(String.class)
                                .list()
                                .stream()
                                .filter(table -> !table.startsWith("link"))
                                .flatMap(table -> db.select("SELECT * FROM " + table).mapToMap().list().stream())
                                .toList());
    }

    @Test
    void aStrangerGetsNowhere() {
        FormUser stranger = new FormUser(() -> server);
        stranger.get("/teach");

        assertKeptOut(stranger, route -> true, this::address);
        assertKeptOut("a guessed link", () -> stranger.get("/me/" + "0".repeat(32)));
        assertKeptOut("a guessed invitation", () -> stranger.get("/teach/welcome/" + "0".repeat(32)));
    }

    @Test
    void aStudentOfAnotherCourseGetsNowhere() {
        assertKeptOut(outsider.user(), route -> true, this::address);
        outsider.user().get(outsider.home());
        assertKeptOut(
                outsider.user(),
                route -> !route.isForInstructors() && route.pattern().contains("{lab}"),
                route -> address(route, other, own, studentId));
    }

    @Test
    void aClassmateCannotTeachAndSeesOnlyTheirOwnWork() {
        assertKeptOut(classmate.user(), Route::isForInstructors, this::address);
        for (Route route : routes(route -> !route.isForInstructors() && !route.isPost())) {
            HttpResponse<String> page = classmate.user().get(address(route) + "?student=" + studentId);
            assertThat(page.statusCode()).isEqualTo(200);
            assertThat(page.body()).doesNotContain("Student Private", "private-", student.link());
        }
    }

    @Test
    void anotherCoursesInstructorGetsNowhere() {
        FormUser colleague = other.instructor;
        // Their token is good, so it is not what keeps them out.
        assertThat(other.setTerms().statusCode()).isEqualTo(200);

        assertKeptOut(colleague, Route::isOfOneCourse, this::address);
        assertKeptOut(
                colleague,
                route -> route.pattern().contains("{student}"),
                route -> address(route, other, other, studentId));
        assertKeptOut("a preview", () -> colleague.get(other.lab + "/preview/why?student=" + studentId));
        assertKeptOut(
                "an export", () -> colleague.get(other.course + "/gradebook.csv?lab=" + TaughtCourse.last(own.lab)));
        for (String into : List.of(TaughtCourse.last(own.lab), "new-" + TaughtCourse.last(own.course))) {
            assertKeptOut(
                    "a result", () -> colleague.post("/teach/from-result", "method", "integration", "into", into));
        }
        assertThat(colleague
                        .post(other.course + "/labs/copy", "lab", TaughtCourse.last(own.lab))
                        .statusCode())
                .isEqualTo(400);
    }

    @Test
    void noFormWorksWithoutItsTokenOrFromAnotherSite() {
        for (Route route : routes(route -> route.isPost() && !route.pattern().endsWith("{method}"))) {
            FormUser owner = route.isForInstructors() ? own.instructor : student.user();
            Map<String, String> forged = owner.fields(FIELDS);
            forged.put("_csrf", "0".repeat(32));
            for (HttpResponse<String> response : unchanging(() -> List.of(
                    owner.postWithHeaders(address(route), forged),
                    owner.postWithHeaders(address(route), owner.fields(FIELDS), "Sec-Fetch-Site", "same-site")))) {
                assertThat(response.statusCode()).as(route.toString()).isEqualTo(403);
            }
        }
    }

    private <T> T unchanging(Supplier<T> requests) {
        List<Map<String, Object>> before = everythingStored();
        T responses = requests.get();
        assertThat(everythingStored()).isEqualTo(before);
        return responses;
    }

    /** Shows that the addresses tried above are real ones, and that no page breaks on a form it does not expect. */
    @Test
    void theRightPersonGetsThroughEveryRoute() {
        TaughtCourse course = own.ofColleague();
        Member member = course.join("Student D", "1004");
        String studentId = course.idOf("Student D");
        for (Route route : routes(route -> true)) {
            FormUser user = route.isForInstructors() ? course.instructor : member.user();
            user.get(route.isForInstructors() ? "/teach" : member.home());
            assertThat(ask(user, route, address(route, course, course, studentId))
                            .statusCode())
                    .as(route.toString())
                    .isIn(200, 204, 307, 400);
            if (route.isPost() && route.pattern().matches(".*/(delete|sign-out|link)")) {
                course = route.pattern().equals("/teach/sign-out") ? own.ofColleague() : course.another();
                member = course.join("Student D", "1004");
                studentId = course.idOf("Student D");
            }
        }
    }
}
