package montecarlo.web.teach;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.lab.course.Course;
import montecarlo.lab.gradebook.Gradebook;
import montecarlo.lab.gradebook.Identifier;
import montecarlo.lab.work.ScoreSheet;
import montecarlo.web.access.Pages;
import montecarlo.web.site.Routes;

/** A course's marks, on a page and as files. */
record GradebookRoutes(Desk desk) implements Routes {
    private static final String PATH = "/teach/courses/{course}/gradebook";

    @Override
    public void register(RoutesConfig routes) {
        routes.get(PATH, this::page);
        routes.get(PATH + ".csv", this::download);
    }

    /** The lab that the query names, or else every lab that is published or has been worked on. */
    private Gradebook book(Context ctx) {
        Course course = desk.gate().course(ctx);
        String only = requireNonNullElse(ctx.queryParam("lab"), "");
        List<ScoreSheet> sheets = desk.room().assignments().of(course).stream()
                .filter(assignment -> only.isEmpty() || assignment.id().equals(only))
                .map(desk.room().scores()::of)
                .filter(sheet -> !only.isEmpty() || sheet.assignment().terms().published() || sheet.started() > 0)
                .toList();
        if (!only.isEmpty() && sheets.isEmpty()) {
            throw new NotFoundResponse();
        }
        return new Gradebook(desk.room().students().of(course), sheets);
    }

    private void page(Context ctx) {
        Gradebook book = book(ctx);
        int stale = book.labs().stream()
                .mapToInt(sheet -> desk.room().remarking().stale(sheet.assignment()))
                .sum();
        desk.render(ctx, "teach/gradebook", Map.of("view", new GradebookView(book, stale)));
    }

    private void download(Context ctx) {
        Gradebook book = book(ctx);
        String format = requireNonNullElse(ctx.queryParam("format"), "plain");
        String csv = switch (format) {
            case "plain" -> book.plain();
            case "canvas" -> book.canvas();
            case "moodle" -> book.moodle(book.commonest());
            case "moodle-email" -> book.moodle(Identifier.EMAIL);
            case "moodle-number" -> book.moodle(Identifier.NUMBER);
            case "moodle-login" -> book.moodle(Identifier.LOGIN);
            default -> throw Refusal.of("The formats are plain, canvas and moodle.");
        };
        Pages.download(ctx, desk.gate().course(ctx).title() + " grades " + format, "csv", "text/csv", csv);
    }
}
