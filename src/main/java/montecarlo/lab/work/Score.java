package montecarlo.lab.work;

import static java.util.Objects.requireNonNullElse;

import montecarlo.lab.exercise.Exercise;

/**
 * Where one student stands on one exercise. The best attempt counts, unless an instructor has given a mark.
 *
 * @param possible the exercise's points
 * @param bestShare the best that automatic marking gave
 * @param needsReading whether an attempt is of a kind that only an instructor can mark
 */
public record Score(double possible, int attempts, double bestShare, boolean needsReading, InstructorMark byHand) {
    public enum State {
        NOT_STARTED("Not answered"),
        WAITING("Waiting to be marked"),
        WRONG("No marks yet"),
        PARTLY("Part marks"),
        RIGHT("Full marks");

        private final String words;

        State(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    public static Score none(Exercise exercise) {
        return new Score(exercise.points(), 0, 0, false, InstructorMark.NONE);
    }

    private double share() {
        return requireNonNullElse(byHand.share(), bestShare);
    }

    public double points() {
        return Points.round(share() * possible);
    }

    public boolean markedByHand() {
        return byHand.share() != null;
    }

    /** An instructor's mark stands whatever is sent later, so a later answer goes back to the instructor. */
    public boolean waiting() {
        return markedByHand() ? attempts > byHand.attemptsSeen() : needsReading;
    }

    public State state() {
        if (waiting()) {
            return State.WAITING;
        }
        if (attempts == 0 && !markedByHand()) {
            return State.NOT_STARTED;
        }
        return share() >= 1 ? State.RIGHT : share() > 0 ? State.PARTLY : State.WRONG;
    }
}
