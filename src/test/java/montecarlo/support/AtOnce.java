package montecarlo.support;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Starts several calls at the same moment, each on a thread of its own. */
public final class AtOnce {
    private AtOnce() {}

    /** Gives each call's result, or the exception that it threw. */
    public static List<Object> run(int calls, IntFunction<Object> call) {
        Phaser start = new Phaser(calls);
        List<CompletableFuture<Object>> running = IntStream.range(0, calls)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                                () -> {
                                    start.arriveAndAwaitAdvance();
                                    return call.apply(i);
                                },
                                task -> new Thread(task).start())
                        .exceptionally(Throwable::getCause))
                .toList();
        return running.stream().map(CompletableFuture::join).toList();
    }
}
