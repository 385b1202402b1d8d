package montecarlo.web.student;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.lab.Classroom;
import montecarlo.lab.course.Course;
import montecarlo.lab.course.Student;
import montecarlo.web.access.Cookies;
import montecarlo.web.access.Csrf;
import montecarlo.web.access.Pages;
import montecarlo.web.access.Posted;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Site;

/** The ways into a course: a join code the first time, and the personal link after that. */
final class JoinRoutes implements Routes {
    private static final String COOKIE = "mclab_joining";

    private final Site site;
    private final Pages pages;
    private final StudentGate gate;
    private final Classroom room;
    private final Cookies cookies;

    JoinRoutes(Site site, Pages pages, StudentGate gate, Classroom room) {
        this.site = site;
        this.pages = pages;
        this.gate = gate;
        this.room = room;
        this.cookies = new Cookies(site);
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.get("/join", this::page);
        routes.post("/join", pages.form(this::join, this::page));
        routes.post("/join/return", pages.form(this::comeBack, this::page));
        routes.get(StudentGate.LINK_PATH + "{token}", this::followLink);
    }

    private void page(Context ctx) {
        String code = requireNonNullElse(ctx.queryParam("code"), "");
        pages.render(
                ctx,
                "student/join",
                Map.of(
                        "csrf", Csrf.token(cookies.secret(ctx, COOKIE)),
                        "code", code,
                        "courseTitle",
                                room.courses().withCode(code).map(Course::title).orElse(""),
                        "joined",
                                gate.all(ctx).stream()
                                        .map(visitor -> Map.of(
                                                "address",
                                                visitor.home(),
                                                "title",
                                                visitor.course().title(),
                                                "name",
                                                visitor.student().person().label()))
                                        .toList()));
    }

    private void join(Context ctx) {
        if (!Csrf.passes(ctx, site, cookies.get(ctx, COOKIE))) {
            throw Refusal.of("This page was out of date, or the browser refuses cookies. Please send it again.");
        }
        Course course = room.courses()
                .withCode(Posted.text(ctx, "code"))
                .orElseThrow(() -> Refusal.of(
                        "code",
                        "No course has this code. It has eight letters and digits: check it with your instructor."));
        String identifier = Posted.text(ctx, "identifier");
        String token = Posted.once(ctx, course.id(), identifier);
        Student student = room.students().join(course, Posted.text(ctx, "name"), identifier, token);
        StudentGate.Visitor visitor = new StudentGate.Visitor(course, student, token);
        gate.admit(ctx, visitor, ctx.formParam("remember") != null);
        // Or the next person at this computer could go back, send the form again and be let in as this student.
        cookies.clear(ctx, COOKIE);
        pages.goTo(ctx, visitor.home() + "?welcome");
    }

    private void comeBack(Context ctx) {
        enter(ctx, gate.withLink(Posted.text(ctx, "_link")));
    }

    private void followLink(Context ctx) {
        enter(ctx, notFoundIfRefused(ctx.pathParam("token")));
    }

    private StudentGate.Visitor notFoundIfRefused(String token) {
        try {
            return gate.withLink(token);
        } catch (Refusal unknown) {
            throw new NotFoundResponse(unknown.getMessage());
        }
    }

    /** The redirect takes the token out of the address bar. */
    private void enter(Context ctx, StudentGate.Visitor visitor) {
        gate.admit(ctx, visitor, false);
        pages.goTo(ctx, visitor.home());
    }
}
