package montecarlo.lab.course;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** More time or more attempts, for one student in one lab. */
public record Extension(@Nullable Instant due, int extraAttempts) {
    public static final Extension NONE = new Extension(null, 0);
}
