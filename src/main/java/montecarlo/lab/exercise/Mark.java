package montecarlo.lab.exercise;

import java.util.List;
import montecarlo.method.Reading;

/**
 * What an answer earned, and why. It holds nothing that the student may not see, and is stored as JSON.
 *
 * @param reading the answer as it was understood
 * @param link the address on this site of an attached result, or empty
 */
public record Mark(Outcome outcome, Reading reading, List<Note> notes, String link) {
    public enum Outcome {
        RIGHT,
        WRONG,
        /** For the instructor to mark. */
        PENDING
    }

    /**
     * @param finding plain text, which may quote the student
     * @param advice the author's Markdown; may be empty
     */
    public record Note(boolean met, String finding, String advice) {}

    /** Right if every note is met. */
    static Mark of(Reading reading, List<Note> notes) {
        return new Mark(
                notes.stream().allMatch(Note::met) ? Outcome.RIGHT : Outcome.WRONG, reading, List.copyOf(notes), "");
    }

    /** The share of the exercise's points earned so far: 0 or 1. */
    public double share() {
        return outcome == Outcome.RIGHT ? 1 : 0;
    }
}
