package montecarlo.web.student;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import montecarlo.support.TaughtCourse;
import montecarlo.support.TestClock;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;

class WithheldBoundTest {
    /** The least valid bound is the target's height at 1. */
    private static final String LAB = """
            format: 1
            title: Bounds
            exercises:
              - id: bound
                title: Find the bound
                points: 1
                prompt: Find a valid bound.
                method: rejection
                inputs: {target: x * exp(7), lower: 0, upper: 1, n: 500}
                task:
                  kind: design
                  free: [{input: bound, start: 5000, solution: 1100}]
                  goals: [{figure: acceptanceRate, atLeast: 0.4}]
            """;

    private static final String LEAST_BOUND = "1,?096\\.[67]";

    @Test
    void neitherATrialNorAMarkTellsTheBoundThatIsAskedFor() {
        TestClock clock = new TestClock();
        try (TestServer server = TestServer.start(clock)) {
            TaughtCourse course = TaughtCourse.on(server, clock);
            course.instructor.get(course.course + "/labs/new");
            String lab = course.instructor
                    .upload(course.course + "/labs/file", LAB.getBytes(StandardCharsets.UTF_8))
                    .uri()
                    .getPath();
            course.instructor.post(lab, "published", "yes", "solutions", "NEVER");
            TaughtCourse.Member student = course.join("Student A", "1001");
            String address = student.home() + "/labs/" + TaughtCourse.last(lab) + "/bound";

            assertThat(server.get("/rejection?target=x*exp(7)&lower=0&upper=1&n=500&bound=10&seed=1")
                            .body())
                    .containsPattern(LEAST_BOUND);
            assertThat(words(student.user().get(address)))
                    .contains("A trial run")
                    .doesNotContainPattern(LEAST_BOUND);
            for (String action : List.of("try", "submit")) {
                assertThat(words(student.user().post(address, "bound", "10", "do", action)))
                        .contains("The envelope is too low")
                        .doesNotContainPattern(LEAST_BOUND);
            }
        }
    }

    /** Without the charts' data, which rightly trace the target to its peak. */
    private static String words(HttpResponse<String> page) {
        return page.body().replaceAll("<[^>]*>", " ");
    }
}
