package montecarlo.web.teach;

import io.javalin.http.Context;
import java.util.List;
import montecarlo.lab.Classroom;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Course;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.Lab;
import montecarlo.lab.work.Points;
import montecarlo.lab.work.Score;
import montecarlo.lab.work.ScoreSheet;
import montecarlo.web.access.Plural;
import montecarlo.web.access.Times;
import montecarlo.web.student.TermsView;

/**
 * How a lab stands, for the head of its pages and its row in the course.
 *
 * @param stale how many attempts were marked before their exercise was last changed
 */
public record LabSummary(Assignment assignment, TermsView terms, ScoreSheet sheet, int stale) {
    static LabSummary of(Desk desk, Course course, Assignment assignment) {
        Classroom room = desk.room();
        return new LabSummary(
                assignment,
                TermsView.of(
                        assignment.terms(),
                        new Times(course.zone()),
                        room.clock().instant()),
                room.scores().of(assignment),
                room.remarking().stale(assignment));
    }

    static LabSummary of(Desk desk, Context ctx) {
        return of(desk, desk.gate().course(ctx), desk.gate().assignment(ctx));
    }

    public String title() {
        return assignment.lab().title();
    }

    public String address() {
        return Desk.address(assignment);
    }

    public List<Exercise> exercises() {
        return assignment.lab().exercises();
    }

    public String extent() {
        return extent(assignment.lab());
    }

    static String extent(Lab lab) {
        return Plural.of(lab.exercises().size(), "exercise") + ", " + Points.text(lab.points())
                + (lab.points() == 1 ? " point" : " points");
    }

    public String points(double points) {
        return Points.text(points);
    }

    public long waiting(Exercise exercise) {
        return sheet.count(exercise, Score.State.WAITING);
    }
}
