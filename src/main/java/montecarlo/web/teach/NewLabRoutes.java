package montecarlo.web.teach;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.lab.account.Secrets;
import montecarlo.lab.account.Typed;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Course;
import montecarlo.lab.exercise.Lab;
import montecarlo.lab.exercise.LabFile;
import montecarlo.lab.exercise.ReadyLabs;
import montecarlo.web.access.Posted;
import montecarlo.web.lab.Prose;
import montecarlo.web.site.Routes;

/** Adds a lab to a course: a copy of a ready-made one or of the instructor's own, a file, or an empty one. */
record NewLabRoutes(Desk desk) implements Routes {
    private static final String PATH = "/teach/courses/{course}/labs";

    @Override
    public void register(RoutesConfig routes) {
        routes.get(PATH + "/new", this::page);
        routes.post(PATH + "/ready", desk.pages().form(this::ready, this::page));
        routes.post(PATH + "/copy", desk.pages().form(this::copy, this::page));
        routes.post(PATH + "/file", desk.pages().form(this::upload, this::page));
        routes.post(PATH + "/empty", desk.pages().form(this::empty, this::page));
    }

    private void page(Context ctx) {
        desk.render(
                ctx,
                "teach/new-lab",
                Map.of(
                        "ready",
                                ReadyLabs.ALL.entrySet().stream()
                                        .map(entry -> Map.of(
                                                "id", entry.getKey(),
                                                "title", entry.getValue().title(),
                                                "extent", LabSummary.extent(entry.getValue()),
                                                "introduction",
                                                        Prose.html(
                                                                entry.getValue().introduction())))
                                        .toList(),
                        "own",
                                OwnLabs.of(desk, ctx).stream()
                                        .filter(own -> !own.labs().isEmpty())
                                        .toList()));
    }

    private void ready(Context ctx) {
        Lab lab = ReadyLabs.ALL.get(Posted.text(ctx, "lab"));
        if (lab == null) {
            throw Refusal.of("Choose one of the ready-made labs.");
        }
        add(ctx, lab);
    }

    private void copy(Context ctx) {
        add(
                ctx,
                desk.gate()
                        .assignment(ctx, Posted.text(ctx, "lab"))
                        .orElseThrow(() -> Refusal.of("Choose one of your labs."))
                        .lab());
    }

    private void upload(Context ctx) {
        byte[] file =
                Posted.file(ctx, "file", LabFile.MAX_BYTES).orElseThrow(() -> Refusal.of("file", "Choose a lab file."));
        Lab lab;
        try {
            lab = LabFile.open(file);
        } catch (Refusal faulty) {
            throw Refusal.of("file", faulty.getMessage());
        }
        add(ctx, lab);
    }

    private void empty(Context ctx) {
        Lab lab = new Lab(Typed.required("title", Posted.text(ctx, "title"), "a title"), "", List.of());
        desk.pages().goTo(ctx, Desk.address(create(ctx, lab)) + "/edit");
    }

    private void add(Context ctx, Lab lab) {
        desk.pages()
                .goTo(
                        ctx,
                        Desk.address(create(ctx, lab)),
                        "Added as a draft. Students will see it once you publish it.");
    }

    private Assignment create(Context ctx, Lab lab) {
        Course course = desk.gate().course(ctx);
        return desk.room()
                .assignments()
                .create(Secrets.idFrom(course.id(), Posted.once(ctx, LabFile.write(lab))), course, lab);
    }
}
