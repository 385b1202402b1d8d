package montecarlo.web.teach;

import io.javalin.http.Context;
import java.util.List;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Course;

/** One of an instructor's courses with its labs, for a list to choose from. */
public record OwnLabs(Course course, List<Assignment> labs) {
    static List<OwnLabs> of(Desk desk, Context ctx) {
        return desk.room().courses().taughtBy(desk.gate().instructor(ctx)).stream()
                .map(course -> new OwnLabs(course, desk.room().assignments().of(course)))
                .toList();
    }
}
