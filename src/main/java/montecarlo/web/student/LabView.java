package montecarlo.web.student;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import montecarlo.lab.Classroom;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Terms;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.Lab;
import montecarlo.lab.work.Points;
import montecarlo.lab.work.Score;
import montecarlo.lab.work.ScoreSheet;
import montecarlo.web.lab.Prose;
import org.jspecify.annotations.Nullable;

/**
 * A lab as one student sees it.
 *
 * @param address the local path of its page
 * @param query what a preview adds to each address, or empty
 */
public record LabView(Lab lab, String address, String query, TermsView terms, Function<Exercise, Score> scores) {
    public record Row(int number, String id, String title, String address, ScoreView score) {}

    public String link() {
        return address + query;
    }

    public String link(Exercise exercise) {
        return address + "/" + exercise.id() + query;
    }

    public String introduction() {
        return Prose.html(lab.introduction());
    }

    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (Exercise exercise : lab.exercises()) {
            rows.add(new Row(
                    rows.size() + 1,
                    exercise.id(),
                    exercise.title(),
                    link(exercise),
                    new ScoreView(scores.apply(exercise))));
        }
        return rows;
    }

    /** Null after the last. */
    public @Nullable Row after(String exerciseId) {
        return rows().stream()
                .dropWhile(row -> !row.id().equals(exerciseId))
                .skip(1)
                .findFirst()
                .orElse(null);
    }

    public String total() {
        return Points.text(lab.exercises().stream()
                        .map(scores)
                        .mapToDouble(Score::points)
                        .sum()) + " of " + Points.text(lab.points());
    }

    public String answered() {
        return lab.exercises().stream()
                        .filter(exercise -> scores.apply(exercise).attempts() > 0)
                        .count() + " of " + lab.exercises().size();
    }

    public boolean hasOpened() {
        return terms.phase() != Terms.Phase.NOT_YET_OPEN;
    }

    static LabView of(Classroom room, StudentGate.Visitor visitor, Assignment assignment) {
        ScoreSheet sheet = room.scores().of(assignment, visitor.student());
        Terms terms = room.extensions().termsFor(assignment, visitor.student());
        return new LabView(
                assignment.lab(),
                visitor.address(assignment),
                "",
                TermsView.of(terms, visitor.times(), room.clock().instant()),
                exercise -> sheet.of(visitor.student(), exercise));
    }
}
