package montecarlo.web.site;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import montecarlo.sampling.Busy;

/** Makes requests that carry or fetch much text take turns, so that together they cannot exhaust the heap. */
public final class Memory {
    /** A table of short cells takes some 30 times its size as it is decoded and parsed, and runs need the other half. */
    private static final int HEAP_PER_BYTE = 64;

    /** Ordinary requests never wait behind large ones. There are too few threads for them to add up. */
    private static final int FREE_BYTES = 32_000;

    private final int capacity;
    private final Semaphore room;
    private final Duration patience;

    public Memory(long heapBytes, Duration patience) {
        this.capacity = (int) Math.min(Integer.MAX_VALUE, heapBytes / HEAP_PER_BYTE);
        this.room = new Semaphore(capacity, true);
        this.patience = patience;
    }

    /**
     * Waits for room for this much text, and holds it until the response has been sent. What is larger than all the
     * room goes alone.
     *
     * @throws Busy if no room comes free in time
     */
    public void reserve(long bytes) {
        if (bytes <= FREE_BYTES) {
            return;
        }
        Visit visit = Visit.current().orElseThrow();
        int share = (int) Math.min(bytes, capacity);
        try {
            if (!room.tryAcquire(share, patience.toNanos(), TimeUnit.NANOSECONDS)) {
                throw new Busy();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new Busy();
        }
        visit.atEnd(() -> room.release(share));
    }
}
