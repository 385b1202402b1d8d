package montecarlo.web.teach;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Map;
import java.util.Objects;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Course;
import montecarlo.lab.course.Terms;
import montecarlo.lab.exercise.Lab;
import montecarlo.lab.exercise.LabFile;
import montecarlo.lab.work.Attempts;
import montecarlo.web.access.Pages;
import montecarlo.web.access.Posted;
import montecarlo.web.access.Times;
import montecarlo.web.site.Routes;

/** Setting a lab: its times and limits, its file, and its deletion. */
record LabRoutes(Desk desk) implements Routes {
    private static final String PATH = "/teach/labs/{lab}";

    @Override
    public void register(RoutesConfig routes) {
        routes.get(PATH, this::page);
        routes.post(PATH, desk.pages().form(this::setTerms, this::page));
        routes.get(PATH + "/file", this::download);
        routes.post(PATH + "/delete", desk.pages().form(this::delete, this::page));
    }

    private void page(Context ctx) {
        LabSummary lab = LabSummary.of(desk, ctx);
        Terms terms = lab.assignment().terms();
        Times times = desk.times(ctx);
        desk.render(
                ctx,
                "teach/lab",
                Map.of(
                        "lab", lab,
                        "published", terms.published(),
                        "opens", times.typed(terms.opens()),
                        "due", times.typed(terms.due()),
                        "attempts", Objects.toString(terms.attemptLimit(), ""),
                        "solutions", terms.solutions().name()));
    }

    private void setTerms(Context ctx) {
        Assignment assignment = desk.gate().assignment(ctx);
        Times times = desk.times(ctx);
        Terms terms = new Terms(
                Posted.text(ctx, "published").equals("yes"),
                times.read("opens", Posted.text(ctx, "opens")),
                times.read("due", Posted.text(ctx, "due")),
                Posted.wholeNumber(ctx, "attempts", 1, Attempts.MOST / 2),
                Posted.choice(ctx, "solutions", Terms.Solutions.class));
        desk.room().assignments().setTerms(assignment, terms);
        desk.pages()
                .goTo(
                        ctx,
                        Desk.address(assignment),
                        switch (terms.phase(desk.room().clock().instant())) {
                                    case DRAFT -> "Saved as a draft, which students cannot see.";
                                    case NOT_YET_OPEN ->
                                        "Published. Students see its title and times now, and its exercises when it opens.";
                                    case OPEN ->
                                        "Published, and open now. Students join with the code "
                                                + desk.gate().course(ctx).shownCode() + ".";
                                    case CLOSED -> "Published, but closed: its due time has passed.";
                                }
                                + (terms.published()
                                                && terms.due() == null
                                                && terms.solutions() == Terms.Solutions.AFTER_DUE
                                        ? " With no due time, they will never be shown the right answers."
                                        : ""));
    }

    private void download(Context ctx) {
        Lab lab = desk.gate().assignment(ctx).lab();
        Pages.download(ctx, lab.title(), "yaml", "application/yaml", LabFile.write(lab));
    }

    private void delete(Context ctx) {
        Course course = desk.gate().course(ctx);
        Assignment assignment = desk.gate().assignment(ctx);
        Posted.requireConfirmation(ctx);
        desk.room().assignments().delete(assignment);
        desk.pages()
                .goTo(
                        ctx,
                        Desk.address(course),
                        assignment.lab().title() + " is deleted, with all the work done on it.");
    }
}
