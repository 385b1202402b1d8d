package montecarlo.web.teach;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Student;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.work.Points;
import montecarlo.lab.work.Score;
import montecarlo.lab.work.ScoreSheet;
import montecarlo.web.access.Plural;
import montecarlo.web.student.ScoreView;

/**
 * Students down the side and exercises along the top.
 *
 * @param extended the ids of those who have more time or more attempts
 */
public record ProgressTable(ScoreSheet sheet, List<Student> students, Set<String> extended, int page) {
    private static final int TO_A_PAGE = 250;

    /** A page past the end, as after a deletion, is the last. */
    public ProgressTable {
        page = Math.min(page, (students.size() - 1) / TO_A_PAGE + 1);
    }

    /** The name with which each page starts. */
    public List<String> pageStarts() {
        return IntStream.iterate(0, first -> first < students.size(), first -> first + TO_A_PAGE)
                .mapToObj(first -> students.get(first).person().label())
                .toList();
    }
    /** Its text is ready-made, since a large class has thousands of cells to render. */
    public record Cell(String exerciseId, String style, String text, String detail, String spoken) {}

    public record Row(Student student, String address, boolean extended, List<Cell> cells, String total) {}

    public List<Row> rows() {
        Assignment assignment = sheet.assignment();
        return students.stream()
                .skip((page - 1L) * TO_A_PAGE)
                .limit(TO_A_PAGE)
                .map(student -> new Row(
                        student,
                        Desk.address(assignment, student),
                        extended.contains(student.id()),
                        assignment.lab().exercises().stream()
                                .map(exercise -> cell(exercise, sheet.of(student, exercise)))
                                .toList(),
                        Points.text(sheet.total(student))))
                .toList();
    }

    private static Cell cell(Exercise exercise, Score score) {
        ScoreView view = new ScoreView(score);
        if (score.state() == Score.State.NOT_STARTED) {
            return new Cell(exercise.id(), view.style(), "–", "", view.words());
        }
        return new Cell(
                exercise.id(),
                view.style(),
                view.sign() + " " + (score.waiting() ? "to mark" : view.points()),
                Plural.of(score.attempts(), "attempt") + (score.markedByHand() ? ", by hand" : ""),
                view.words());
    }

    public String fullMarks(Exercise exercise) {
        return sheet.count(exercise, Score.State.RIGHT) + " of " + students.size();
    }

    public String mean() {
        return Points.text(students.stream().mapToDouble(sheet::total).average().orElse(0));
    }
}
