package montecarlo.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import montecarlo.lab.account.Invitations;
import montecarlo.support.AtOnce;
import montecarlo.support.Await;
import montecarlo.support.FormUser;
import montecarlo.support.Postgres;
import montecarlo.support.ServerProcess;
import montecarlo.support.TaughtCourse;
import montecarlo.support.TestClient;
import org.junit.jupiter.api.Test;

/** Two processes on one PostgreSQL, behind a balancer that sends each request to the other one. */
class TwoInstancesTest {
    private final List<TestClient> alive = new ArrayList<>();
    private int requests;

    private TestClient next() {
        return alive.get(requests++ % alive.size());
    }

    private String share(int seed) {
        return TestClient.json(
                        next().postJson("/api/v1/links", Map.of("method", "normal", "inputs", Map.of("seed", seed))))
                .required("link")
                .asText();
    }

    private static String receipt(HttpResponse<String> page) {
        return FormUser.find(page, "Your receipt is <strong>([^<]+)");
    }

    @Test
    void linksAndALabCarryOnWhenOneIsKilled() {
        String database = "--database=" + Postgres.newDatabase();
        List<Object> startedTogether = AtOnce.run(2, i -> ServerProcess.start(database));
        assertThat(startedTogether).hasOnlyElementsOfType(ServerProcess.class);
        try (ServerProcess one = (ServerProcess) startedTogether.get(0);
                ServerProcess other = (ServerProcess) startedTogether.get(1)) {
            alive.addAll(List.of(one, other));
            String link = share(1);
            assertThat(share(1)).isEqualTo(link);

            Await.until(() -> one.log().contains(Invitations.PATH));
            TaughtCourse course = new TaughtCourse(
                    this::next, one.log().replaceFirst("(?s).*(/teach/welcome/\\w+).*", "$1"), "a@example.edu");
            TaughtCourse.Member student = course.join("Student A", "1001");
            long number = student.number();
            String gradesAtFirst =
                    course.instructor.get(course.course + "/gradebook.csv").body();
            String wrong = receipt(student.submit("double", number + 1));

            one.kill();
            alive.remove(one);

            assertThat(other.get(link).statusCode()).isEqualTo(200);
            assertThat(other.get(share(2)).statusCode()).isEqualTo(200);
            assertThat(student.number()).isEqualTo(number);
            String right = receipt(student.submit("double", 2 * number));
            assertThat(student.user().get(student.lab() + "/double").body()).contains(wrong, right);
            assertThat(course.instructor.get(course.course + "/gradebook.csv").body())
                    .contains("Student A")
                    .isNotEqualTo(gradesAtFirst);
        }
    }
}
