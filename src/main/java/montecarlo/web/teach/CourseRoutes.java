package montecarlo.web.teach;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Map;
import java.util.Optional;
import montecarlo.lab.account.Instructor;
import montecarlo.lab.account.Secrets;
import montecarlo.lab.course.Course;
import montecarlo.web.access.Plural;
import montecarlo.web.access.Posted;
import montecarlo.web.access.Times;
import montecarlo.web.link.QrCode;
import montecarlo.web.site.Routes;

/** An instructor's courses, and the front page of each. */
record CourseRoutes(Desk desk) implements Routes {
    @Override
    public void register(RoutesConfig routes) {
        routes.get("/teach", this::courses);
        routes.post("/teach/courses", desk.pages().form(this::create, this::courses));
        routes.get("/teach/courses/{course}", this::course);
        routes.get("/teach/courses/{course}/slide", this::slide);
        routes.get(
                "/teach/courses/{course}/qr.svg",
                ctx -> ctx.contentType("image/svg+xml").result(QrCode.svg(joinLink(ctx))));
    }

    private void courses(Context ctx) {
        Optional<Instructor> instructor = desk.gate().signedIn(ctx);
        if (instructor.isEmpty()) {
            new SignInRoutes(desk).page(ctx);
            return;
        }
        desk.views()
                .render(
                        ctx,
                        "teach/courses",
                        Map.of(
                                "zones",
                                Times.ZONES,
                                "courses",
                                desk.room().courses().taughtBy(instructor.get()).stream()
                                        .map(course -> Map.of(
                                                "title", course.title(),
                                                "address", Desk.address(course),
                                                "students",
                                                        Plural.of(
                                                                desk.room()
                                                                        .students()
                                                                        .count(course),
                                                                "student")))
                                        .toList()));
    }

    private void create(Context ctx) {
        Instructor instructor = desk.gate().instructor(ctx);
        String title = Posted.text(ctx, "title");
        String id = Secrets.idFrom(instructor.id(), Posted.once(ctx, title));
        Course course = desk.room().courses().create(id, instructor, title, Times.zoneNamed(Posted.text(ctx, "zone")));
        desk.pages().goTo(ctx, Desk.address(course));
    }

    private void course(Context ctx) {
        Course course = desk.gate().course(ctx);
        desk.render(
                ctx,
                "teach/course",
                Map.of(
                        "labs",
                                desk.room().assignments().of(course).stream()
                                        .map(assignment -> LabSummary.of(desk, course, assignment))
                                        .toList(),
                        "joinLink", joinLink(ctx)));
    }

    private void slide(Context ctx) {
        desk.render(ctx, "teach/slide", Map.of("joinPage", desk.site().absolute(ctx, "/join")));
    }

    private String joinLink(Context ctx) {
        return desk.site().absolute(ctx, "/join?code=" + desk.gate().course(ctx).shownCode());
    }
}
