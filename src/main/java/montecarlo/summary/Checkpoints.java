package montecarlo.summary;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The draw counts at which a running estimate is recorded. */
public final class Checkpoints {
    private Checkpoints() {}

    /** Evenly spaced in logs, with every power of ten, ending at n. */
    public static long[] upTo(long n) {
        int perDecade = n > 100_000 ? 12 : 24;
        return LongStream.concat(
                        IntStream.rangeClosed(0, 19 * perDecade)
                                .mapToLong(i -> Math.round(Math.pow(10, (double) i / perDecade)))
                                .takeWhile(count -> count < n),
                        LongStream.of(n))
                .distinct()
                .toArray();
    }
}
