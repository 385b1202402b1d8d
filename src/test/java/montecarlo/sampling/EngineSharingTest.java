package montecarlo.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class EngineSharingTest {
    @Test
    void theHelperServesALaterJobBeforeAnEarlierOneEnds() {
        AtomicBoolean laterJobHelped = new AtomicBoolean();
        CountDownLatch earlierJobHelped = new CountDownLatch(1);
        try (Engine engine = new Engine(2)) {
            CompletableFuture<Void> earlier =
                    CompletableFuture.runAsync(() -> runUntil(engine, laterJobHelped, earlierJobHelped::countDown));
            while (earlierJobHelped.getCount() > 0) {
                Thread.onSpinWait();
            }
            assertThat(runUntil(engine, laterJobHelped, () -> laterJobHelped.set(true)))
                    .as("chunks done before the helper came")
                    .isLessThan(2_000);
            earlier.join();
        }
    }

    /** Runs slow chunks until the flag is up, and gives their number. */
    private static int runUntil(Engine engine, AtomicBoolean flag, Runnable whenHelped) {
        Thread caller = Thread.currentThread();
        AtomicInteger slowChunks = new AtomicInteger();
        engine.<Integer>run(
                5_000,
                () -> chunk -> {
                    if (!caller.equals(Thread.currentThread())) {
                        whenHelped.run();
                    }
                    if (!flag.get()) {
                        slowChunks.incrementAndGet();
                        LockSupport.parkNanos(1_000_000);
                    }
                    return chunk;
                },
                chunk -> {});
        return slowChunks.get();
    }
}
