package montecarlo.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.support.Await;
import org.junit.jupiter.api.Test;

class LanesTest {
    private static final Duration BRIEF = Duration.ofMillis(20);
    private static final Duration AMPLE = Duration.ofSeconds(30);

    private static Budget budget(Lanes.Place place) {
        return new Budget(1e12, AMPLE, fraction -> true, place);
    }

    private static Lanes.Place longRun(Lanes lanes) {
        Lanes.Place place = lanes.enter();
        budget(place).plan(1e8, 10);
        return place;
    }

    @Test
    void longRunsLeaveTheFastLaneFree() {
        Lanes lanes = new Lanes(new Lanes.Limits(1, 100, 4, 64, BRIEF));
        IntStream.range(0, 4).forEach(run -> longRun(lanes));
        assertThat(lanes.longRuns()).isEqualTo(4);
        assertThat(lanes.shortRuns()).isZero();
    }

    @Test
    void aRunThatPlansNothingBecomesLongByWorkingButNotByWaiting() throws InterruptedException {
        Lanes lanes = new Lanes(new Lanes.Limits(1, 100, 4, 64, BRIEF));
        Budget budget = budget(lanes.enter());

        Thread.sleep(200);
        budget.spend(1);
        assertThat(lanes.longRuns()).isZero();

        // If it never became long, the budget's time would run out.
        while (lanes.longRuns() == 0) {
            budget.spend(1);
        }
        assertThat(lanes.shortRuns()).isZero();
    }

    @Test
    void oneLongRunTooManyIsBusyUntilAnotherEnds() {
        Lanes lanes = new Lanes(new Lanes.Limits(1, 2, 1, 64, BRIEF));
        Lanes.Place first = longRun(lanes);
        try (Lanes.Place second = lanes.enter()) {
            assertThatThrownBy(() -> budget(second).plan(1e8, 10)).isInstanceOf(Busy.class);
        }
        first.close();
        longRun(lanes);
        lanes.enter();
        assertThatThrownBy(lanes::enter).isInstanceOf(Busy.class);
    }

    @Test
    void theLanesAreBehindWhileMoreRunsWaitThanGo() {
        Lanes lanes = new Lanes(new Lanes.Limits(1, 100, 4, 64, AMPLE));
        assertThat(lanes.isBehind()).isFalse();

        // Runs that never end hold the lane for a second each, so a queue forms and then drains.
        IntStream.range(0, 7).forEach(run -> new Thread(lanes::enter).start());
        Await.until(lanes::isBehind);
        Await.until(() -> lanes.waiting() == 0);
        assertThat(lanes.isBehind()).isFalse();
    }

    @Test
    void runsWithLargeArraysTakeTurnsAndOrdinaryOnesPass() {
        Lanes lanes = new Lanes(new Lanes.Limits(1, 100, 4, 64, BRIEF));
        Lanes.Place largerThanAllTheRoom = lanes.enter();
        budget(largerThanAllTheRoom).hold(100_000_000);

        try (Lanes.Place next = lanes.enter()) {
            budget(next).hold(1_000_000);
            assertThatThrownBy(() -> budget(next).hold(10_000_000)).isInstanceOf(Busy.class);
        }
        largerThanAllTheRoom.close();

        budget(lanes.enter()).hold(100_000_000);
        assertThat(lanes.longRuns()).isEqualTo(1);
    }

    @Test
    void aRunThatWaitsInVainLeavesNoTrace() {
        Lanes lanes = new Lanes(new Lanes.Limits(1, 3, 1, 64, BRIEF));
        lanes.enter();
        Lanes.Place second = lanes.enter();
        assertThatThrownBy(lanes::enter).isInstanceOf(Busy.class);
        second.close();
        longRun(lanes);
        lanes.enter();
        assertThat(lanes.shortRuns()).isEqualTo(2);
    }

    @Test
    void aWaitingRunStartsWhenAnotherEnds() throws Exception {
        Lanes lanes = new Lanes(new Lanes.Limits(1, 100, 1, 64, AMPLE));
        lanes.enter();
        Lanes.Place second = lanes.enter();
        CompletableFuture<Lanes.Place> third = CompletableFuture.supplyAsync(lanes::enter);
        while (lanes.waiting() == 0) {
            Thread.onSpinWait();
        }
        assertThat(third).isNotDone();
        second.close();
        assertThat(third).succeedsWithin(AMPLE);
    }

    @Test
    void runsThatHaveStoppedReportingDoNotBlockTheFastLane() {
        Lanes lanes = new Lanes(new Lanes.Limits(1, 100, 1, 64, AMPLE));
        List<Lanes.Place> stuck = List.of(lanes.enter(), lanes.enter());

        lanes.enter().close();
        stuck.forEach(Lanes.Place::close);

        assertThat(lanes.shortRuns()).isZero();
    }

    @Test
    void aLongRunPausesForAShortOneButNotForEver() throws InterruptedException {
        Lanes lanes = new Lanes(new Lanes.Limits(1, 100, 1, 64, BRIEF));
        Lanes.Place place = longRun(lanes);
        place.keep(0, System.nanoTime());
        lanes.enter();
        Thread.sleep(5);
        long before = System.nanoTime();
        place.keep(0, before);
        assertThat(Duration.ofNanos(System.nanoTime() - before)).isGreaterThan(BRIEF);
    }
}
