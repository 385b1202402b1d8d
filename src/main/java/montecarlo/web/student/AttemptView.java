package montecarlo.web.student;

import java.util.List;
import montecarlo.lab.exercise.Mark;
import montecarlo.lab.work.Attempt;
import montecarlo.web.access.Times;
import montecarlo.web.lab.MarkView;

/** An attempt as a page shows it. */
public record AttemptView(Attempt attempt, Times.Shown time, MarkView mark) {
    public static List<AttemptView> of(List<Attempt> attempts, Times times) {
        return attempts.stream()
                .map(attempt ->
                        new AttemptView(attempt, times.showExactly(attempt.submitted()), new MarkView(attempt.mark())))
                .toList();
    }

    public String outcome() {
        return outcome(attempt.mark());
    }

    static String outcome(Mark mark) {
        return switch (mark.outcome()) {
            case RIGHT -> "Right";
            case WRONG -> "Not right";
            case PENDING -> "Submitted";
        };
    }
}
