package montecarlo.web.student;

import java.util.Locale;
import montecarlo.lab.work.Points;
import montecarlo.lab.work.Score;

/** A score as a page shows it. */
public record ScoreView(Score score) {
    public String points() {
        return Points.text(score.points());
    }

    public String possible() {
        return Points.text(score.possible());
    }

    public String words() {
        return score.state().words();
    }

    public String style() {
        return score.state().name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** So that colour is never all that tells the states apart. */
    public String sign() {
        return switch (score.state()) {
            case NOT_STARTED -> "";
            case WAITING -> "?";
            case WRONG -> "✗";
            case PARTLY -> "◐";
            case RIGHT -> "✓";
        };
    }

    public String comment() {
        return score.byHand().comment();
    }
}
