package montecarlo.web.student;

import java.time.Instant;
import montecarlo.lab.course.Terms;
import montecarlo.web.access.Plural;
import montecarlo.web.access.Times;
import org.jspecify.annotations.Nullable;

/** A lab's terms as a page shows them, at one moment. */
public record TermsView(Terms.Phase phase, Times.@Nullable Shown opens, Times.@Nullable Shown due, String attempts) {
    public static TermsView of(Terms terms, Times times, Instant now) {
        Instant opens = terms.opens();
        Instant due = terms.due();
        Integer limit = terms.attemptLimit();
        return new TermsView(
                terms.phase(now),
                opens == null || !opens.isAfter(now) ? null : times.show(opens),
                due == null ? null : times.show(due),
                limit == null ? "Unlimited attempts" : Plural.of(limit, "attempt") + " at each exercise");
    }

    public String words() {
        return switch (phase) {
            case DRAFT -> "Draft";
            case NOT_YET_OPEN -> "Not yet open";
            case OPEN -> "Open";
            case CLOSED -> "Closed";
        };
    }

    public String style() {
        return phase == Terms.Phase.OPEN ? "right" : "";
    }
}
