package montecarlo.web.student;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicReference;
import montecarlo.lab.account.Invitations;
import montecarlo.support.Await;
import montecarlo.support.ServerProcess;
import montecarlo.support.TaughtCourse;
import montecarlo.support.TestClient;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;

class ReceiptsSurviveTest {
    @Test
    void whatHasAReceiptOutlivesKillDashNine() {
        String data = "--data=" + TestServer.newFolder();
        AtomicReference<TestClient> running = new AtomicReference<>();
        TaughtCourse.Member student;
        String afterwards;
        try (ServerProcess first = ServerProcess.start(data)) {
            running.set(first);
            Await.until(() -> first.log().contains(Invitations.PATH));
            String setUp = first.log().replaceFirst("(?s).*(/teach/welcome/\\w+).*", "$1");
            student = new TaughtCourse(() -> requireNonNull(running.get()), setUp, "lecturer@example.edu")
                    .join("Student A", "1001");
            afterwards = student.user()
                    .postWithHeaders(student.lab() + "/why", student.user().fields("answer", "Averages settle."))
                    .headers()
                    .firstValue("Location")
                    .orElseThrow();
            first.kill();
        }

        try (ServerProcess second = ServerProcess.start(data)) {
            running.set(second);
            assertThat(student.user().get(afterwards).body())
                    .contains(
                            "Your receipt is <strong>" + afterwards.replaceFirst(".*receipt=", ""), "Averages settle.");
        }
    }
}
