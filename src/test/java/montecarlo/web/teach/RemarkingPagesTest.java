package montecarlo.web.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicLong;
import montecarlo.lab.TestCourse;
import montecarlo.lab.course.Assignments;
import montecarlo.lab.exercise.LabFile;
import montecarlo.support.FormUser;
import montecarlo.support.TaughtCourse;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;

class RemarkingPagesTest {
    private final AtomicLong readings = new AtomicLong();

    /** Ten seconds pass between any two readings, so each request has time for only one attempt. */
    private final InstantSource hurried = () -> Instant.ofEpochSecond(10 * readings.incrementAndGet());

    @Test
    void aCorrectedExerciseIsMarkedAgainInSteps() {
        Clock clock = hurried.withZone(ZoneOffset.UTC);
        try (TestServer server = TestServer.start(clock)) {
            TaughtCourse course = TaughtCourse.on(server, clock);
            TaughtCourse.Member student = course.join("Student A", "1001");
            student.submit("double", 1);
            student.submit("double", 3 * student.number());
            Assignments assignments = new Assignments(server.database(), clock);
            assignments.edit(
                    assignments.find(TaughtCourse.last(course.lab)).orElseThrow(),
                    lab -> LabFile.read(TestCourse.labFile().replace("2 * k", "3 * k")));
            assertThat(course.instructor.get(course.course + "/gradebook").body())
                    .contains("before the exercise was changed: 2 attempts");

            HttpResponse<String> halfway = course.instructor.post(course.lab + "/remark");
            assertThat(halfway.body()).contains("1 done, 1 to go");
            String changed = FormUser.find(halfway, "name=\"changed\" value=\"(\\d)");

            assertThat(course.instructor
                            .post(course.lab + "/remark", "marked", "1", "changed", changed)
                            .body())
                    .contains("Marked 2 attempts again, and 1 mark changed.")
                    .doesNotContain("Mark again");
            assertThat(student.user().get(student.lab()).body()).contains("2 of 11");
        }
    }
}
