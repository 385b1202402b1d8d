package montecarlo.web.teach;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import montecarlo.lab.account.Instructor;
import montecarlo.lab.account.Secrets;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Course;
import montecarlo.lab.exercise.Lab;
import montecarlo.method.Method;
import montecarlo.method.catalog.Catalog;
import montecarlo.web.access.Posted;
import montecarlo.web.access.Times;
import montecarlo.web.site.Routes;

/** Takes a run from a method's page to the editor, by way of the choice of a lab to put it in. */
record FromResultRoutes(Desk desk) implements Routes {
    private static final String NEW_LAB_IN = "new-";

    @Override
    public void register(RoutesConfig routes) {
        routes.post("/teach/from-result/{method}", this::chooseLab);
        routes.post("/teach/from-result", this::handOver);
    }

    private void chooseLab(Context ctx) {
        Method method = method(ctx.pathParam("method"));
        Map<String, String> inputs = new LinkedHashMap<>();
        method.inputs().stream()
                .filter(input -> ctx.formParam(input.name()) != null)
                .forEach(input -> inputs.put(input.name(), Posted.text(ctx, input.name())));
        desk.views()
                .render(
                        ctx,
                        "teach/from-result",
                        Map.of("method", method, "inputs", inputs, "own", OwnLabs.of(desk, ctx), "zones", Times.ZONES));
    }

    private static Method method(String id) {
        return Catalog.named(id).orElseThrow(NotFoundResponse::new);
    }

    /** The browser posts the same form on to the editor. */
    private void handOver(Context ctx) {
        Method method = method(Posted.text(ctx, "method"));
        String into = Posted.text(ctx, "into");
        Assignment assignment = into.startsWith(NEW_LAB_IN)
                ? newLab(ctx, course(ctx, into.substring(NEW_LAB_IN.length())), method)
                : desk.gate().assignment(ctx, into).orElseThrow(NotFoundResponse::new);
        ctx.redirect(desk.site().path(Desk.address(assignment) + "/edit/new"), HttpStatus.TEMPORARY_REDIRECT);
    }

    /** An instructor with no course yet names one on the way. */
    private Course course(Context ctx, String id) {
        Instructor instructor = desk.gate().instructor(ctx);
        return id.isEmpty()
                ? desk.room()
                        .courses()
                        .create(
                                Secrets.idFrom(instructor.id(), Posted.once(ctx)),
                                instructor,
                                Posted.text(ctx, "course"),
                                Times.zoneNamed(Posted.text(ctx, "zone")))
                : desk.room().courses().taughtBy(instructor, id).orElseThrow(NotFoundResponse::new);
    }

    private Assignment newLab(Context ctx, Course course, Method method) {
        return desk.room()
                .assignments()
                .create(Secrets.idFrom(course.id(), Posted.once(ctx)), course, new Lab(method.title(), "", List.of()));
    }
}
