package montecarlo.base;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Counts one run's work, and stops the run when it is over its limit, out of time or no longer wanted. Every loop whose
 * length depends on the input reports here. A unit is about one arithmetic operation on one draw.
 */
public final class Budget {
    public static final double DEFAULT_WORK = 1e11;
    public static final Duration DEFAULT_TIME = Duration.ofSeconds(60);

    private static final long WATCH_NANOS = 200_000_000;

    /** Hears of progress a few times a second, from one of the run's threads at a time. */
    @FunctionalInterface
    public interface Watcher {
        /** Returns whether the result is still wanted. */
        boolean stillWanted(double fractionDone);
    }

    /** Shares the processor between runs. Each of a run's threads calls it as it works, and may be held up there. */
    @FunctionalInterface
    public interface Pace {
        void keep(double plannedWork, long nanoTime);

        /** Waits until the run may hold this much memory in all. A run that is alone need not wait. */
        default void makeRoom(long bytes) {}
    }

    /** The run was stopped before its end. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Stopped() {
            super("The run is no longer wanted", null, false, false);
        }
    }

    private final double workLimit;
    private final Duration timeLimit;
    private final Watcher watcher;
    private final Pace pace;
    private final long started = System.nanoTime();
    private final AtomicLong spent = new AtomicLong();
    private final AtomicBoolean watching = new AtomicBoolean();
    private volatile long lastWatched = started;
    private volatile double planned;
    private volatile boolean abandoned;

    public Budget(double workLimit, Duration timeLimit, Watcher watcher) {
        this(workLimit, timeLimit, watcher, (plannedWork, nanoTime) -> {});
    }

    public Budget(double workLimit, Duration timeLimit, Watcher watcher, Pace pace) {
        this.workLimit = workLimit;
        this.timeLimit = timeLimit;
        this.watcher = watcher;
        this.pace = pace;
    }

    public static Budget standard() {
        return new Budget(DEFAULT_WORK, DEFAULT_TIME, fraction -> true);
    }

    /** Announces {@code draws} steps of {@code costEach}, refusing at once what could not finish. */
    public void plan(double draws, double costEach) {
        if (!affords(draws * costEach)) {
            double most = Math.floor((workLimit - spent.get()) / costEach);
            throw Refusal.of(
                    "n",
                    "This run is over the work limit, which allows about " + Text.number(most, 2)
                            + " draws of this problem in all. Ask for fewer draws, or simplify the problem.");
        }
        planned = Math.max(planned, spent.get() + draws * costEach);
        pace.keep(planned, System.nanoTime());
    }

    /** Announces, from the run's own thread, arrays whose size the user chose. It may wait for other runs to end. */
    public void hold(long bytes) {
        pace.makeRoom(bytes);
    }

    public boolean affords(double work) {
        return spent.get() + work <= workLimit;
    }

    /** Records work done. Call it about once a millisecond or more often; it costs some 30 ns. */
    public void spend(double work) {
        long total = spent.addAndGet((long) work);
        long now = System.nanoTime();
        pace.keep(planned, now);
        if (now - lastWatched > WATCH_NANOS && watching.compareAndSet(false, true)) {
            lastWatched = now;
            abandoned = abandoned || !watcher.stillWanted(planned > 0 ? Math.min(1, total / planned) : 0);
            watching.set(false);
        }
        if (abandoned) {
            throw new Stopped();
        }
        // The margin lets a run that was planned within the limit finish its checks.
        if (total > 1.2 * workLimit) {
            throw Refusal.of("n", "This run went over the work limit. Ask for fewer draws, or simplify the problem.");
        }
        if (now - started > timeLimit.toNanos()) {
            throw Refusal.of(
                    "n",
                    "This run was stopped after " + timeLimit.toSeconds()
                            + " seconds, the time limit. Ask for fewer draws, or simplify the problem.");
        }
    }

    public long spent() {
        return spent.get();
    }
}
