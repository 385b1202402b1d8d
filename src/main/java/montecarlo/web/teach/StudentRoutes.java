package montecarlo.web.teach;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Map;
import montecarlo.lab.account.Typed;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Course;
import montecarlo.lab.course.Person;
import montecarlo.lab.course.Student;
import montecarlo.lab.exercise.Lab;
import montecarlo.lab.work.Points;
import montecarlo.lab.work.ScoreSheet;
import montecarlo.web.access.Posted;
import montecarlo.web.site.Routes;
import montecarlo.web.student.StudentSide;

/** One student: their details, a new personal link, and their deletion. */
record StudentRoutes(Desk desk) implements Routes {
    private static final String PATH = "/teach/students/{student}";

    @Override
    public void register(RoutesConfig routes) {
        routes.get(PATH, this::page);
        routes.post(PATH, desk.pages().form(this::correct, this::page));
        routes.post(PATH + "/link", this::issueLink);
        routes.post(PATH + "/delete", desk.pages().form(this::delete, this::page));
    }

    private void page(Context ctx) {
        page(ctx, "");
    }

    private void page(Context ctx, String newLink) {
        Student student = desk.gate().student(ctx);
        desk.render(
                ctx,
                "teach/student",
                Map.of(
                        "student",
                        student,
                        "address",
                        Desk.address(student),
                        "newLink",
                        newLink,
                        "labs",
                        desk.room().assignments().of(desk.gate().course(ctx)).stream()
                                .map(assignment -> row(assignment, student))
                                .toList()));
    }

    private Map<String, String> row(Assignment assignment, Student student) {
        ScoreSheet sheet = desk.room().scores().of(assignment, student);
        Lab lab = assignment.lab();
        return Map.of(
                "title",
                lab.title(),
                "address",
                Desk.address(assignment, student),
                "answered",
                sheet.answered(student) + " of " + lab.exercises().size(),
                "points",
                Points.text(sheet.total(student)) + " of " + Points.text(lab.points()));
    }

    private void correct(Context ctx) {
        Student student = desk.gate().student(ctx);
        String email = line(ctx, "email");
        desk.room()
                .students()
                .correct(
                        student,
                        new Person(
                                line(ctx, "name"),
                                line(ctx, "number"),
                                line(ctx, "login"),
                                email.isEmpty() ? "" : Typed.email("email", email),
                                line(ctx, "section")));
        desk.pages().goTo(ctx, Desk.address(student), "Saved.");
    }

    private static String line(Context ctx, String field) {
        return Typed.optional(field, Posted.text(ctx, field));
    }

    private void issueLink(Context ctx) {
        String token = Posted.once(ctx);
        desk.room().students().setLink(desk.gate().student(ctx), token);
        page(ctx, desk.site().absolute(ctx, StudentSide.LINK_PATH + token));
    }

    private void delete(Context ctx) {
        Course course = desk.gate().course(ctx);
        Student student = desk.gate().student(ctx);
        Posted.requireConfirmation(ctx);
        desk.room().students().delete(student);
        desk.pages()
                .goTo(
                        ctx,
                        Desk.address(course) + "/students",
                        student.person().label() + " is deleted, with all their work.");
    }
}
