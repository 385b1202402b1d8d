package montecarlo.web.lab;

import java.util.List;
import montecarlo.lab.exercise.Mark;

/** A mark, as the fragment "labs/exercise :: mark" shows it. */
public record MarkView(Mark mark) {
    /** @param advice HTML */
    public record Note(boolean met, String finding, String advice) {}

    static List<Note> notes(List<Mark.Note> notes) {
        return notes.stream()
                .map(note -> new Note(note.met(), note.finding(), Prose.html(note.advice())))
                .toList();
    }

    public List<Note> notes() {
        return notes(mark.notes());
    }

    public String heading() {
        return switch (mark.outcome()) {
            case RIGHT -> "Right";
            case WRONG -> "Not right";
            case PENDING -> "Received";
        };
    }

    public String tone() {
        return switch (mark.outcome()) {
            case RIGHT -> "good";
            case WRONG -> "bad";
            case PENDING -> "";
        };
    }
}
