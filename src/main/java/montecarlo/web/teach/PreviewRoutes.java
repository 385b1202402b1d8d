package montecarlo.web.teach;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import montecarlo.base.Refusal;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Student;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.Variant;
import montecarlo.lab.work.Score;
import montecarlo.web.access.Csrf;
import montecarlo.web.lab.ExerciseView;
import montecarlo.web.site.Routes;
import montecarlo.web.student.LabView;
import montecarlo.web.student.TermsView;

/** A lab on the students' own pages, with a real student's numbers or a made-up one's. Nothing is stored. */
record PreviewRoutes(Desk desk) implements Routes {
    private static final String PATH = "/teach/labs/{lab}/preview";

    @Override
    public void register(RoutesConfig routes) {
        routes.get(PATH, ctx -> render(ctx, "student/lab", Map.of()));
        routes.get(PATH + "/{exercise}", ctx -> exercise(ctx, view(ctx)));
        routes.post(PATH + "/{exercise}", this::answer);
    }

    private static int sample(Context ctx) {
        String typed = String.valueOf(ctx.queryParam("sample"));
        return typed.matches("\\d{1,6}") ? Integer.parseInt(typed) : 1;
    }

    private Optional<Student> student(Context ctx) {
        return Optional.ofNullable(ctx.queryParam("student"))
                .map(id -> desk.gate().student(ctx, id));
    }

    private LabView lab(Context ctx) {
        Assignment assignment = desk.gate().assignment(ctx);
        return new LabView(
                assignment.lab(),
                Desk.address(assignment) + "/preview",
                student(ctx).map(student -> "?student=" + student.id()).orElse("?sample=" + sample(ctx)),
                TermsView.of(
                        assignment.terms(), desk.times(ctx), desk.room().clock().instant()),
                Score::none);
    }

    private Variant variant(Context ctx) {
        Exercise exercise = desk.exercise(ctx);
        return student(ctx)
                .map(student -> desk.gate().assignment(ctx).variant(student, exercise))
                .orElseGet(() -> exercise.variant(sample(ctx)));
    }

    private ExerciseView view(Context ctx) {
        ExerciseView view = new ExerciseView(variant(ctx), desk.site().path(lab(ctx).link(desk.exercise(ctx))))
                .hidden(Csrf.FIELD, desk.views().csrf(ctx))
                .status(desk.gate().assignment(ctx).terms().describeAttempts(0));
        return ctx.queryParam("solved") == null ? view : view.solved();
    }

    private void answer(Context ctx) {
        Variant variant = variant(ctx);
        Map<String, String> answer = ExerciseView.answerIn(ctx, variant.exercise());
        ExerciseView view = view(ctx).answer(answer);
        try {
            if (ExerciseView.isTrial(ctx)) {
                view.trying();
            } else {
                view.marked(desk.runner().run(compute -> variant.mark(answer, compute)));
            }
        } catch (Refusal unreadable) {
            ctx.status(HttpStatus.BAD_REQUEST);
            view.refused(unreadable);
        }
        exercise(ctx, view);
    }

    private void exercise(Context ctx, ExerciseView view) {
        render(
                ctx,
                "student/exercise",
                Map.of(
                        "exercise",
                        desk.exercise(ctx),
                        "view",
                        view.needsRun() ? desk.runner().run(view::run) : view));
    }

    private void render(Context ctx, String template, Map<String, ?> model) {
        Map<String, Object> all = new HashMap<>(model);
        all.put("lab", lab(ctx));
        all.put(
                "preview",
                Map.of(
                        "of",
                                student(ctx)
                                        .map(student -> student.person().label())
                                        .orElse("sample student " + sample(ctx)),
                        "another", desk.site().local(ctx) + "?sample=" + (sample(ctx) + 1),
                        "lab", Desk.address(desk.gate().assignment(ctx))));
        desk.render(ctx, template, all);
    }
}
