package montecarlo.web.lab;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Assignments;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.Lab;
import montecarlo.lab.exercise.Soundness;
import montecarlo.web.access.Pages;
import montecarlo.web.access.Posted;
import montecarlo.web.access.TeacherGate;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Runner;

/** The page of a lab's title and of its exercises' order. */
public final class LabEditor implements Routes {
    static final String PATH = "/teach/labs/{lab}/edit";

    private final Pages pages;
    private final TeacherGate gate;
    private final LabPages teach;
    private final Assignments assignments;
    private final Runner runner;

    public LabEditor(Pages pages, LabPages teach, TeacherGate gate, Assignments assignments, Runner runner) {
        this.pages = pages;
        this.gate = gate;
        this.teach = teach;
        this.assignments = assignments;
        this.runner = runner;
    }

    static String address(Assignment lab) {
        return PATH.replace("{lab}", lab.id());
    }

    @Override
    public void register(RoutesConfig routes) {
        Handler outline = ctx -> show(ctx, Map.of());
        routes.get(PATH, outline);
        routes.post(PATH, pages.form(this::describe, outline));
        routes.post(PATH + "/exercises/{exercise}/move", pages.form(this::move, outline));
        routes.post(PATH + "/exercises/{exercise}/delete", pages.form(this::delete, outline));
        routes.post(PATH + "/check", this::check);
    }

    private void describe(Context ctx) {
        String title = Posted.text(ctx, "title").strip();
        String introduction = Posted.text(ctx, "introduction").stripTrailing();
        change(ctx, "Saved.", lab -> new Lab(title, introduction, lab.exercises()).withinLimits());
    }

    /** To a place and not by a step, so that a double click moves it once. */
    private void move(Context ctx) {
        int place = requireNonNullElse(Posted.wholeNumber(ctx, "place", 1, Lab.MAX_EXERCISES), 1);
        change(ctx, "Moved to place " + place + ".", lab -> lab.moving(ctx.pathParam("exercise"), place - 1));
    }

    private void delete(Context ctx) {
        change(ctx, "The exercise is deleted.", lab -> lab.without(ctx.pathParam("exercise")));
    }

    private void change(Context ctx, String message, UnaryOperator<Lab> change) {
        pages.goTo(ctx, address(assignments.edit(gate.assignment(ctx), change)), message);
    }

    /** Each exercise takes its own turn, so that a long lab does not run into the limit of one run. */
    private void check(Context ctx) {
        Map<String, Soundness> checks = new HashMap<>();
        for (Exercise exercise : gate.assignment(ctx).lab().exercises()) {
            checks.put(exercise.id(), runner.run(compute -> Soundness.of(exercise, compute)));
        }
        show(ctx, checks);
    }

    private void show(Context ctx, Map<String, Soundness> checks) {
        Assignment lab = gate.assignment(ctx);
        boolean retyped = Posted.isPost(ctx) && ctx.formParam("title") != null;
        teach.render(
                ctx,
                "labs/edit-lab",
                Map.of(
                        "published",
                        lab.terms().published(),
                        "outline",
                        new Outline(lab.lab()),
                        "kinds",
                        Kind.values(),
                        "checks",
                        checks,
                        "typedTitle",
                        retyped ? Posted.text(ctx, "title") : lab.lab().title(),
                        "typedIntroduction",
                        retyped ? Posted.text(ctx, "introduction") : lab.lab().introduction()));
    }
}
