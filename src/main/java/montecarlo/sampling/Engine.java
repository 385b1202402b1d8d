package montecarlo.sampling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job's chunks on every core, and merges their summaries in order. So neither the numbers nor the first error
 * depend on how many threads took part. The calling thread works too, which lets a short run start at once, and the helper threads go round the jobs a chunk at a time.
 */
public final class Engine implements AutoCloseable {
    /** The draws in a chunk. Links depend on it. */
    public static final int CHUNK = 16_384;

    /** How far ahead of the merge the threads may get, which bounds memory. */
    private static final int WINDOW = 32;

    private final int threads;
    private final ThreadPoolExecutor helpers;

    public Engine(int threads) {
        this.threads = threads;
        int size = Math.max(1, threads - 1);
        this.helpers = new ThreadPoolExecutor(size, size, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            Thread thread = new Thread(task, "sampling");
            thread.setDaemon(true);
            return thread;
        });
    }

    public static int chunks(long draws) {
        return (int) ((draws + CHUNK - 1) / CHUNK);
    }

    /** The draws in one chunk of a run. */
    public static int size(int chunk, long draws) {
        return (int) Math.min(CHUNK, draws - (long) chunk * CHUNK);
    }

    /**
     * @param newWorker makes one thread's function from a chunk's index to its summary
     * @param merge takes each summary in order, one at a time
     */
    public <S> void run(int chunks, Supplier<? extends IntFunction<S>> newWorker, Consumer<S> merge) {
        Job<S> job = new Job<>(chunks, newWorker, merge);
        List<Runnable> help = Stream.generate(() -> helping(job.newHand()))
                .limit(Math.max(0, Math.min(threads, chunks) - 1))
                .toList();
        help.forEach(helpers::execute);
        Job<S>.Hand own = job.newHand();
        while (own.doChunk()) {
            // The work is in the condition.
        }
        // A task left in the queue would keep the job's memory until a helper came free.
        help.forEach(helpers::remove);
        job.await();
    }

    private Runnable helping(Job<?>.Hand hand) {
        return new Runnable() {
            @Override
            public void run() {
                while (hand.doChunk()) {
                    if (!helpers.getQueue().isEmpty() && helpers.getQueue().offer(this)) {
                        return;
                    }
                }
            }
        };
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }

    private static final class Job<S> {
        private final Supplier<? extends IntFunction<S>> newWorker;
        private final Consumer<S> merge;
        private final Map<Integer, S> waiting = new HashMap<>();
        private int end;
        private int claimed;
        private int merged;
        private int running;
        private @Nullable Throwable failure;

        Job(int chunks, Supplier<? extends IntFunction<S>> newWorker, Consumer<S> merge) {
            this.end = chunks;
            this.newWorker = newWorker;
            this.merge = merge;
        }

        Hand newHand() {
            return new Hand();
        }

        /** One thread's part in the job. */
        final class Hand {
            private @Nullable IntFunction<S> worker;

            /** Does the next chunk, or returns false if none is left. */
            boolean doChunk() {
                int chunk = claim();
                if (chunk < 0) {
                    return false;
                }
                try {
                    worker = worker == null ? newWorker.get() : worker;
                    deliver(chunk, worker.apply(chunk));
                } catch (RuntimeException | Error thrown) {
                    fail(chunk, thrown);
                } finally {
                    release();
                }
                return true;
            }
        }

        private synchronized int claim() {
            while (claimed < end && claimed >= merged + WINDOW) {
                pause();
            }
            if (claimed >= end) {
                return -1;
            }
            running++;
            return claimed++;
        }

        private synchronized void deliver(int chunk, S summary) {
            waiting.put(chunk, summary);
            for (S next = waiting.remove(merged); next != null; next = waiting.remove(merged)) {
                merge.accept(next);
                merged++;
            }
        }

        private synchronized void fail(int chunk, Throwable thrown) {
            if (chunk < end) {
                end = chunk;
                failure = thrown;
            }
        }

        private synchronized void release() {
            running--;
            notifyAll();
        }

        synchronized void await() {
            while (running > 0) {
                pause();
            }
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure != null) {
                throw (RuntimeException) failure;
            }
        }

        @SuppressWarnings("WaitNotInLoop") // Its callers loop.
        private void pause() {
            try {
                wait();
            } catch (InterruptedException interrupted) {
                end = 0;
                Thread.currentThread().interrupt();
                throw new IllegalStateException("The run was interrupted", interrupted);
            }
        }
    }
}
