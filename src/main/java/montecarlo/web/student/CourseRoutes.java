package montecarlo.web.student;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import montecarlo.lab.Classroom;
import montecarlo.lab.course.Assignment;
import montecarlo.web.access.Pages;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Site;

/** A student's course, its labs, and the copy of their work. */
final class CourseRoutes implements Routes {
    private final Site site;
    private final Pages pages;
    private final StudentGate gate;
    private final Classroom room;

    CourseRoutes(Site site, Pages pages, StudentGate gate, Classroom room) {
        this.site = site;
        this.pages = pages;
        this.gate = gate;
        this.room = room;
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.get("/course/{course}", this::course);
        routes.get("/course/{course}/labs/{lab}", this::lab);
        routes.get("/course/{course}/work", this::download);
        routes.post("/course/{course}/sign-out", this::signOut);
    }

    private void course(Context ctx) {
        StudentGate.Visitor visitor = gate.visitor(ctx);
        String link = site.absolute(ctx, StudentGate.LINK_PATH + visitor.token());
        gate.render(
                ctx,
                "student/course",
                Map.of(
                        "labs",
                        room.assignments().of(visitor.course()).stream()
                                .filter(assignment -> assignment.terms().published())
                                .map(assignment -> LabView.of(room, visitor, assignment))
                                .toList(),
                        "link",
                        link,
                        "mail",
                        "mailto:?subject="
                                + forMail("My link to " + visitor.course().title()) + "&body=" + forMail(link),
                        "welcome",
                        ctx.queryParamMap().containsKey("welcome")));
    }

    private static String forMail(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private void lab(Context ctx) {
        gate.render(ctx, "student/lab", Map.of("lab", LabView.of(room, gate.visitor(ctx), gate.assignment(ctx))));
    }

    private void download(Context ctx) {
        StudentGate.Visitor visitor = gate.visitor(ctx);
        List<Assignment> opened = room.assignments().of(visitor.course()).stream()
                .filter(gate::hasOpened)
                .toList();
        String text = new Transcript(room, visitor.course(), visitor.student()).of(opened);
        Pages.download(ctx, visitor.course().title() + " my work", "txt", "text/plain", text);
    }

    private void signOut(Context ctx) {
        gate.signOut(ctx);
        pages.goTo(ctx, "/join", "You are signed out. Open your personal link to come back.");
    }
}
