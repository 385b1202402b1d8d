package montecarlo.lab.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import montecarlo.base.Refusal;
import montecarlo.lab.TestCourse;
import montecarlo.lab.course.Extension;
import montecarlo.lab.course.Student;
import montecarlo.store.Database;
import montecarlo.support.AtOnce;
import montecarlo.support.OnBothDatabases;

class AttemptsTest {
    @OnBothDatabases
    void aDoubleClickCountsOnceAndGetsOneReceipt(Database database) {
        TestCourse lab = new TestCourse(database);
        lab.setTerms(null, 1);

        List<Object> receipts =
                AtOnce.run(6, i -> lab.submit(lab.student, "double", "7").receipt());

        assertThat(Set.copyOf(receipts)).singleElement().asString().matches("\\w{4}-\\w{4}-\\w{4}");
        assertThat(lab.score(lab.student, "double").attempts()).isEqualTo(1);
    }

    @OnBothDatabases
    void simultaneousAnswersCannotPassTheLimit(Database database) {
        TestCourse lab = new TestCourse(database);
        lab.setTerms(null, 2);

        List<Object> outcomes = AtOnce.run(6, i -> lab.submit(lab.student, "double", Integer.toString(i)));

        assertThat(outcomes).filteredOn(Attempt.class::isInstance).hasSize(2);
        assertThat(outcomes).filteredOn(Refusal.class::isInstance).hasSize(4);
        assertThat(lab.room.attempts().of(lab.work(lab.student, "double")))
                .extracting(Attempt::number)
                .containsExactly(2, 1);
    }

    @OnBothDatabases
    void anUnreadableAnswerCostsNothingAndTheBestAttemptCounts(Database database) {
        TestCourse lab = new TestCourse(database);
        lab.setTerms(null, 2);

        assertThatThrownBy(() -> lab.submit(lab.student, "double", "2 *")).isInstanceOf(Refusal.class);
        lab.submit(lab.student, "double", lab.times(2, lab.student));
        lab.submit(lab.student, "double", "1");

        assertThat(lab.score(lab.student, "double").points()).isEqualTo(2);
    }

    @OnBothDatabases
    void anAnswerSentInTheLastMinuteIsOnTimeHoweverSlowTheMarking(Database database) {
        TestCourse lab = new TestCourse(database);
        lab.setTerms(lab.clock.instant(), null);
        lab.clock.advance(Duration.ofSeconds(59));
        Instant sent = lab.clock.instant();

        Attempt attempt = lab.room
                .attempts()
                .submit(lab.work(lab.student, "double"), Map.of("answer", "1"), (variant, answer) -> {
                    lab.clock.advance(Duration.ofSeconds(1));
                    return TestCourse.MARKER.mark(variant, answer);
                });

        assertThat(attempt.submitted()).isEqualTo(sent);
        assertThat(lab.submit(lab.student, "double", "1")).isEqualTo(attempt);
        assertThatThrownBy(() -> lab.submit(lab.student, "double", "2")).hasMessageContaining("has closed");
    }

    @OnBothDatabases
    void anExtensionHelpsOneStudentAndKeepsTheLabFromClosingToAll(Database database) {
        TestCourse lab = new TestCourse(database);
        Student other = lab.join("Student B", "1002");
        Instant due = lab.clock.instant();
        lab.setTerms(due, 1);
        lab.submit(lab.student, "double", "1");
        lab.room.extensions().grant(lab.assignment(), lab.student, new Extension(due.plus(Duration.ofDays(2)), 1));
        lab.clock.advance(Duration.ofDays(1));

        assertThat(lab.submit(lab.student, "double", "2").number()).isEqualTo(2);
        assertThatThrownBy(() -> lab.submit(lab.student, "double", "3")).hasMessageContaining("no attempts left");
        assertThatThrownBy(() -> lab.submit(other, "double", "2")).hasMessageContaining("has closed");
        assertThat(lab.room.extensions().closedToAll(lab.assignment(), lab.clock.instant()))
                .isFalse();
        assertThat(lab.room.extensions().closedToAll(lab.assignment(), due.plus(Duration.ofDays(3))))
                .isTrue();
        assertThatThrownBy(() -> lab.room.extensions().grant(lab.assignment(), other, new Extension(due, 0)))
                .hasMessageContaining("no later than");
    }

    @OnBothDatabases
    void aDraftIsKeptAsTypedForItsStudentAlone(Database database) {
        TestCourse lab = new TestCourse(database);
        Work work = lab.work(lab.student, "why");
        Map<String, String> typed = Map.of("answer", "σ/√n\n\"so\" \0 🎲", "link", "");

        lab.room.drafts().save(work, Map.of("answer", "σ"));
        lab.room.drafts().save(work, typed);

        assertThat(lab.room.drafts().of(work)).contains(typed);
        assertThat(lab.room.drafts().of(lab.work(lab.join("Student B", "1002"), "why")))
                .isEmpty();
    }
}
