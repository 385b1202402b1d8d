package montecarlo.sampling;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import montecarlo.base.Budget;

/**
 * Shares the processor so that a class's short runs stay quick while long ones go on. Every run starts in the fast
 * lane, which takes a few at a time in order of arrival. One that plans much work, or stays too long, moves to the slow
 * lane, whose threads pause while the fast lane is busy, though never so much that they stall. A run that finds no room
 * in time is {@link Busy}.
 */
public final class Lanes {
    /** About a tenth of a second of work. */
    private static final double LONG_WORK = 1e8;

    /** Of the processor's time, not the clock's: on a crowded machine every run would soon count as long. */
    private static final long LONG_NANOS = 150_000_000;

    private static final java.lang.management.ThreadMXBean THREADS =
            java.lang.management.ManagementFactory.getThreadMXBean();

    /** A slow thread works for this long between pauses. */
    private static final long SLICE_NANOS = 4_000_000;

    /** Slow runs keep about this share of the processor between them, however busy the fast lane is. */
    private static final double SLOW_SHARE = 0.15;

    private static final long NAP_NANOS = 1_000_000;

    /** Any run may take this much without asking. */
    private static final int ORDINARY_MEGABYTES = 4;

    /** A run that has stopped reporting, as when it writes to a slow connection, loses the fast lane after this. */
    private static final Executor AFTER_OVERSTAY =
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run);

    /** A run that waits for the slow lane holds its set-up in memory, so only this many wait for each place. */
    private static final int QUEUE_PER_LONG_RUN = 8;

    /**
     * @param runs how many runs may be going or waiting
     * @param longRuns how many may be in the slow lane
     * @param megabytes what runs with large arrays may hold between them
     * @param patience how long a run waits for a lane, or for memory
     */
    public record Limits(int cores, int runs, int longRuns, int megabytes, Duration patience) {}

    private final Limits limits;
    private final int fastWidth;
    private final Semaphore admitted;
    private final Semaphore fast;
    private final Semaphore slow;
    private final Semaphore megabytes;
    private final ThreadLocal<long[]> sliceStart = ThreadLocal.withInitial(() -> new long[] {System.nanoTime()});

    public Lanes(Limits limits) {
        this.limits = limits;
        // One to spare keeps the cores busy while a lane changes hands.
        this.fastWidth = limits.cores() + 1;
        this.admitted = new Semaphore(limits.runs());
        this.fast = new Semaphore(fastWidth, true);
        this.slow = new Semaphore(limits.longRuns(), true);
        this.megabytes = new Semaphore(limits.megabytes(), true);
    }

    /** Waits for the fast lane. Close the place when the run ends. */
    public Place enter() {
        if (!admitted.tryAcquire()) {
            throw new Busy();
        }
        try {
            await(fast, 1);
        } catch (Busy busy) {
            admitted.release();
            throw busy;
        }
        Place place = new Place();
        AFTER_OVERSTAY.execute(place::leaveFastLane);
        return place;
    }

    private void await(Semaphore room, int permits) {
        try {
            if (!room.tryAcquire(permits, limits.patience().toNanos(), TimeUnit.NANOSECONDS)) {
                throw new Busy();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new Busy();
        }
    }

    public int shortRuns() {
        return fastWidth - fast.availablePermits();
    }

    public int longRuns() {
        return limits.longRuns() - slow.availablePermits();
    }

    public int waiting() {
        return fast.getQueueLength() + slow.getQueueLength();
    }

    /** Whether short runs are coming faster than they are done. */
    public boolean isBehind() {
        return fast.getQueueLength() > fastWidth;
    }

    private void giveWay(long now) {
        long[] start = sliceStart.get();
        if (now - start[0] < SLICE_NANOS) {
            return;
        }
        int slowThreads = longRuns() + limits.cores() - 1;
        long until = now + (long) (SLICE_NANOS * (slowThreads / (SLOW_SHARE * limits.cores()) - 1));
        while (2 * shortRuns() >= limits.cores() && until - System.nanoTime() > 0) {
            LockSupport.parkNanos(NAP_NANOS);
        }
        start[0] = System.nanoTime();
    }

    /** One run's place in a lane. Hand it to the run's budget. */
    public final class Place implements Budget.Pace, AutoCloseable {
        private final long entered = System.nanoTime();
        private final long owner = Thread.currentThread().getId();
        private final long ownersTimeBefore = THREADS.getThreadCpuTime(owner);
        private final AtomicBoolean inFastLane = new AtomicBoolean(true);
        private boolean hasQueued;
        private int megabytesHeld;
        private volatile long lastLooked = entered;
        private volatile boolean isLong;

        private Place() {}

        @Override
        public void keep(double plannedWork, long nanoTime) {
            if (isLong) {
                giveWay(nanoTime);
            } else if (plannedWork > LONG_WORK || nanoTime - entered > LONG_NANOS && hasWorkedLong(nanoTime)) {
                becomeLong();
            }
        }

        @Override
        public synchronized void makeRoom(long bytes) {
            int wanted = (int) Math.min(limits.megabytes(), bytes >> 20);
            if (wanted > Math.max(megabytesHeld, ORDINARY_MEGABYTES)) {
                becomeLong();
                await(megabytes, wanted - megabytesHeld);
                megabytesHeld = wanted;
            }
        }

        /** Reading a thread's time is a system call, so it is done only now and then. */
        private boolean hasWorkedLong(long nanoTime) {
            if (nanoTime - lastLooked < SLICE_NANOS) {
                return false;
            }
            lastLooked = nanoTime;
            return THREADS.getThreadCpuTime(owner) - ownersTimeBefore > LONG_NANOS;
        }

        /** Any of the run's threads may be first to find it long. The others wait here with it. */
        private synchronized void becomeLong() {
            if (isLong) {
                return;
            }
            leaveFastLane();
            if (hasQueued || slow.getQueueLength() >= (long) QUEUE_PER_LONG_RUN * limits.longRuns()) {
                throw new Busy();
            }
            hasQueued = true;
            await(slow, 1);
            isLong = true;
        }

        private void leaveFastLane() {
            if (inFastLane.getAndSet(false)) {
                fast.release();
            }
        }

        @Override
        public synchronized void close() {
            leaveFastLane();
            if (isLong) {
                slow.release();
            }
            megabytes.release(megabytesHeld);
            admitted.release();
        }
    }
}
