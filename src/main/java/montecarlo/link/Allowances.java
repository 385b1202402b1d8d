package montecarlo.link;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;

/** How much each sender may save in a minute: a bucket for each, which holds a minute's worth and refills steadily. */
final class Allowances {
    private static final Duration PERIOD = Duration.ofMinutes(1);

    private final int perMinute;
    private final InstantSource clock;

    /** When each bucket will be full again. One that is absent is full. */
    private final Cache<String, Instant> fullAt =
            Caffeine.newBuilder().maximumSize(100_000).expireAfterWrite(PERIOD).build();

    Allowances(int perMinute, InstantSource clock) {
        this.perMinute = perMinute;
        this.clock = clock;
    }

    /** Takes the cost from a sender's bucket, if it is there. Nothing costs more than a full bucket. */
    synchronized boolean take(String sender, int cost) {
        Instant now = clock.instant();
        Instant before = fullAt.getIfPresent(sender);
        Instant after = (before == null || before.isBefore(now) ? now : before)
                .plus(PERIOD.multipliedBy(Math.min(cost, perMinute)).dividedBy(perMinute));
        if (after.isAfter(now.plus(PERIOD))) {
            return false;
        }
        fullAt.put(sender, after);
        return true;
    }
}
