package montecarlo.web.lab;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import montecarlo.base.Refusal;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.Lab;
import montecarlo.lab.exercise.Mark;
import montecarlo.lab.exercise.ReadyLabs;
import montecarlo.lab.exercise.Variant;
import montecarlo.method.Compute;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Runner;
import montecarlo.web.site.Site;
import montecarlo.web.view.Views;

/** The ready-made labs for anyone. Nothing is stored: the address says which numbers are meant. */
public final class PracticeRoutes implements Routes {
    private static final String EXERCISE = "/labs/{lab}/{exercise}";
    private static final int MOST_VARIANTS = 1_000_000;

    private final Site site;
    private final Views views;
    private final Runner runner;

    public PracticeRoutes(Site site, Views views, Runner runner) {
        this.site = site;
        this.views = views;
        this.runner = runner;
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.get("/labs", this::index);
        routes.get(
                "/labs/{lab}",
                ctx -> ctx.redirect(site.path(address(ctx, lab(ctx).exercises().get(0)))));
        routes.get(EXERCISE, ctx -> show(ctx, (view, compute) -> {}));
        routes.post(EXERCISE, ctx -> show(ctx, (view, compute) -> answer(ctx, view, compute)));
    }

    /** The labs are first read here, and not as the server starts, which they would delay. */
    private void index(Context ctx) {
        Map<String, Outline> outlines = new LinkedHashMap<>();
        ReadyLabs.PRACTICE.forEach((id, lab) -> outlines.put(id, new Outline(lab)));
        views.render(ctx, "labs/index", Map.of("labs", outlines));
    }

    private static void answer(Context ctx, ExerciseView view, Compute compute) {
        Map<String, String> answer = ExerciseView.answerIn(ctx, exercise(ctx));
        view.answer(answer);
        if (ExerciseView.isTrial(ctx)) {
            view.trying();
        } else if ("solve".equals(ctx.formParam("do"))) {
            view.solved();
        } else {
            try {
                Mark mark = variant(ctx).mark(answer, compute);
                view.marked(mark);
                if (mark.outcome() != Mark.Outcome.WRONG) {
                    view.solved();
                }
            } catch (Refusal unreadable) {
                ctx.status(HttpStatus.BAD_REQUEST);
                view.refused(unreadable);
            }
        }
    }

    private void show(Context ctx, BiConsumer<ExerciseView, Compute> step) {
        Exercise exercise = exercise(ctx);
        String here = site.path(address(ctx, exercise)) + "?v=";
        ExerciseView view = new ExerciseView(variant(ctx), here + key(ctx));
        runner.run(compute -> {
            step.accept(view, compute);
            return view.run(compute);
        });
        List<Exercise> all = lab(ctx).exercises();
        int next = all.indexOf(exercise) + 1;
        views.render(
                ctx,
                "labs/practice",
                Map.of(
                        "view",
                        view,
                        "labId",
                        ctx.pathParam("lab"),
                        "outline",
                        new Outline(lab(ctx)),
                        "current",
                        exercise.id(),
                        "otherNumbers",
                        exercise.parameters().isEmpty() ? "" : here + otherKey(exercise, key(ctx)),
                        "next",
                        next < all.size() ? site.path(address(ctx, all.get(next))) : ""));
    }

    /** Skips the keys that happen to give the same numbers again. */
    private static long otherKey(Exercise exercise, long key) {
        Map<String, Double> now = exercise.variant(key).parameters();
        return LongStream.rangeClosed(1, 50)
                .map(step -> (key + step) % MOST_VARIANTS)
                .filter(other -> !exercise.variant(other).parameters().equals(now))
                .findFirst()
                .orElse(key);
    }

    private static String address(Context ctx, Exercise exercise) {
        return "/labs/" + ctx.pathParam("lab") + "/" + exercise.id();
    }

    private static long key(Context ctx) {
        String typed = requireNonNullElse(ctx.queryParam("v"), "");
        return typed.matches("\\d{1,6}") ? Long.parseLong(typed) : 0;
    }

    private static Variant variant(Context ctx) {
        return exercise(ctx).variant(key(ctx));
    }

    private static Exercise exercise(Context ctx) {
        return lab(ctx).exercise(ctx.pathParam("exercise")).orElseThrow(NotFoundResponse::new);
    }

    private static Lab lab(Context ctx) {
        return Optional.ofNullable(ReadyLabs.PRACTICE.get(ctx.pathParam("lab"))).orElseThrow(NotFoundResponse::new);
    }
}
