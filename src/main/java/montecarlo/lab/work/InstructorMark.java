package montecarlo.lab.work;

import montecarlo.base.Refusal;
import montecarlo.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * What an instructor gave by hand.
 *
 * @param share of the exercise's points; null leaves the automatic mark standing
 * @param attemptsSeen how many attempts there were on the page that the instructor read
 */
public record InstructorMark(@Nullable Double share, String comment, int attemptsSeen) {
    public static final InstructorMark NONE = new InstructorMark(null, "", 0);
    static final int MAX_COMMENT = 5_000;

    public InstructorMark {
        if (comment.length() > MAX_COMMENT) {
            throw Refusal.of("comment", "A comment can have at most " + Text.count(MAX_COMMENT) + " characters.");
        }
    }
}
