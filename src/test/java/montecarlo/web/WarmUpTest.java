package montecarlo.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import montecarlo.support.Await;
import montecarlo.support.TestClock;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    private static final Duration PAGE_TIME = Duration.ofSeconds(1);

    private final TestClock clock = new TestClock();

    @Test
    void itOpensPagesThatExistUntilItsTimeIsSpent() throws Exception {
        try (TestServer server = TestServer.start()) {
            int pages = new WarmUp(PAGE_TIME.multipliedBy(44), "", clock).openPages(address -> {
                assertThat(server.get(address).statusCode()).as(address).isEqualTo(200);
                clock.advance(PAGE_TIME);
            });

            assertThat(pages).isEqualTo(44);
        }
    }

    @Test
    void aVisitorPausesItAndThePauseCostsItNoTime() throws Exception {
        WarmUp warmUp = new WarmUp(PAGE_TIME.multipliedBy(2), "", clock);
        List<Instant> opened = new ArrayList<>();
        FutureTask<Integer> pages = new FutureTask<>(() -> warmUp.openPages(address -> {
            opened.add(clock.instant());
            clock.advance(PAGE_TIME);
        }));
        Thread thread = new Thread(pages);

        warmUp.pause();
        thread.start();
        Await.until(() -> thread.getState() == Thread.State.TIMED_WAITING);
        Instant quiet = clock.instant().plusSeconds(30);
        clock.set(quiet);

        assertThat(pages.get()).isEqualTo(2);
        assertThat(opened).containsExactly(quiet, quiet.plus(PAGE_TIME));
    }
}
