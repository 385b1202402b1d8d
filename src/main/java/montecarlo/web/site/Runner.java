package montecarlo.web.site;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import montecarlo.base.Budget;
import montecarlo.method.Compute;
import montecarlo.sampling.Busy;
import montecarlo.sampling.Engine;
import montecarlo.sampling.Lanes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives a request its turn on the processor, within the server's limits. Every run goes through here. */
public final class Runner {
    /** A visitor who has waited this long for a turn may have left. */
    private static final long LONG_WAIT_NANOS = 200_000_000;

    private static final Logger LOG = LoggerFactory.getLogger(Runner.class);

    private final Engine engine;
    private final Lanes lanes;
    private final double workLimit;
    private final Duration timeLimit;
    private volatile Instant closingTime = Instant.MAX;

    public Runner(Engine engine, Lanes lanes, double workLimit, Duration timeLimit) {
        this.engine = engine;
        this.lanes = lanes;
        this.workLimit = workLimit;
        this.timeLimit = timeLimit;
    }

    /**
     * Does the work on this thread. Calls must not nest. Render a result within the work where you can: hundreds of
     * threads rendering outside the lanes would starve the runs and the compiler.
     *
     * @throws Busy if there is no room for it, or the server is stopping
     * @throws Budget.Stopped if the visitor hangs up
     */
    public <T> T run(Function<Compute, T> work) {
        return run(fractionDone -> true, work);
    }

    /** The same, with a watcher that hears of progress and may stop the run. */
    public <T> T run(Budget.Watcher watcher, Function<Compute, T> work) {
        Optional<Visit> visit = Visit.current();
        BooleanSupplier unwanted =
                () -> isClosed() || visit.filter(Visit::hasHungUp).isPresent();
        long arrived = System.nanoTime();
        try (Lanes.Place place = lanes.enter()) {
            if (System.nanoTime() - arrived > LONG_WAIT_NANOS && unwanted.getAsBoolean()) {
                throw new Budget.Stopped();
            }
            Budget.Watcher both = fractionDone -> !unwanted.getAsBoolean() && watcher.stillWanted(fractionDone);
            return work.apply(new Compute(engine, new Budget(workLimit, timeLimit, both, place)));
        } catch (Budget.Stopped stopped) {
            throw isClosed() ? new Busy() : stopped;
        } catch (OutOfMemoryError crowded) {
            // What the run held is free again, and it shared nothing that it could have left half changed.
            LOG.warn("A run was turned away for want of memory. Raise -Xmx, or lower --max-long-runs.");
            throw new Busy();
        }
    }

    /** Runs that are still going after this long end as {@link Busy}, so that their visitors try again. */
    public void closeAfter(Duration grace) {
        closingTime = Instant.now().plus(grace);
    }

    private boolean isClosed() {
        return Instant.now().isAfter(closingTime);
    }
}
