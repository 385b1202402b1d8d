package montecarlo.lab.course;

import java.time.Duration;
import java.time.Instant;
import montecarlo.base.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * When a lab may be done, and how often.
 *
 * @param published whether students see it at all
 * @param attemptLimit at each exercise
 */
public record Terms(
        boolean published,
        @Nullable Instant opens,
        @Nullable Instant due,
        @Nullable Integer attemptLimit,
        Solutions solutions) {

    /** When students see the right answers. */
    public enum Solutions {
        /** Once nobody in the class can still submit. */
        AFTER_DUE,
        /** Also as soon as the student has full marks, or no attempt left. */
        WHEN_FINISHED,
        NEVER
    }

    public enum Phase {
        DRAFT,
        NOT_YET_OPEN,
        OPEN,
        CLOSED
    }

    public Terms {
        if (opens != null && due != null && !due.isAfter(opens)) {
            throw Refusal.of("due", "A lab must be due after it opens.");
        }
    }

    public Phase phase(Instant now) {
        if (!published) {
            return Phase.DRAFT;
        }
        if (opens != null && now.isBefore(opens)) {
            return Phase.NOT_YET_OPEN;
        }
        // Times are set to the minute, and one due at 23:59 is understood to include that minute.
        return due == null || now.isBefore(due.plus(Duration.ofMinutes(1))) ? Phase.OPEN : Phase.CLOSED;
    }

    /** An extension only ever adds. */
    public Terms with(Extension extension) {
        Instant later = extension.due();
        return new Terms(
                published,
                opens,
                due != null && later != null && later.isAfter(due) ? later : due,
                attemptLimit == null ? null : attemptLimit + extension.extraAttempts(),
                solutions);
    }

    /** @param finished whether the student has full marks or no attempt left */
    public boolean showsSolution(boolean closedToAll, boolean finished) {
        return switch (solutions) {
            case AFTER_DUE -> closedToAll;
            case WHEN_FINISHED -> closedToAll || finished;
            case NEVER -> false;
        };
    }

    /** Empty where there is no limit, and so nothing to count down. */
    public String describeAttempts(int made) {
        return attemptLimit == null ? "" : "Attempts left: " + (attemptLimit - made) + " of " + attemptLimit + ".";
    }

    public boolean allowsAnother(int attemptsMade) {
        return attemptLimit == null || attemptsMade < attemptLimit;
    }
}
