package montecarlo.web.teach;

import java.util.List;
import montecarlo.lab.Classroom;
import montecarlo.lab.work.ScoreSheet;
import montecarlo.lab.work.Work;
import montecarlo.web.access.Times;
import montecarlo.web.lab.Prose;
import montecarlo.web.student.AttemptView;
import montecarlo.web.student.ScoreView;

/** One student's attempts at one exercise, with the form that marks them. */
public record WorkView(Work work, ScoreView score, List<AttemptView> attempts) {
    static WorkView of(Classroom room, Work work, ScoreSheet sheet, Times times) {
        return new WorkView(
                work,
                new ScoreView(sheet.of(work.student(), work.exercise())),
                AttemptView.of(room.attempts().of(work), times));
    }

    public String question() {
        return Prose.html(work.variant().fill(work.exercise().prompt()));
    }

    public String explanation() {
        return Prose.html(work.variant().fill(work.exercise().explanation()));
    }

    public String studentAddress() {
        return Desk.address(work.assignment(), work.student());
    }

    public String action() {
        return studentAddress() + "/marks/" + work.exercise().id();
    }

    public String preview() {
        return Desk.address(work.assignment()) + "/preview/" + work.exercise().id() + "?student="
                + work.student().id() + "&solved=yes";
    }

    /** What the field for points holds at first. */
    public String given() {
        return score.score().markedByHand() ? score.points() : "";
    }
}
