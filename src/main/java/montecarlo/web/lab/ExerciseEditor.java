package montecarlo.web.lab;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.util.Locale;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.lab.account.Secrets;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Assignments;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.Soundness;
import montecarlo.sampling.Busy;
import montecarlo.web.access.Pages;
import montecarlo.web.access.TeacherGate;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Runner;

/** The pages on which an instructor writes one exercise. */
public final class ExerciseEditor implements Routes {
    private final Pages pages;
    private final TeacherGate gate;
    private final LabPages teach;
    private final Assignments assignments;
    private final Runner runner;

    public ExerciseEditor(Pages pages, LabPages teach, TeacherGate gate, Assignments assignments, Runner runner) {
        this.pages = pages;
        this.gate = gate;
        this.teach = teach;
        this.assignments = assignments;
        this.runner = runner;
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.get(LabEditor.PATH + "/new", ctx -> begin(ctx, Fields.of(ctx.queryParamMap())));
        routes.post(LabEditor.PATH + "/new", ctx -> begin(ctx, Fields.of(ctx.formParamMap())));
        routes.get(LabEditor.PATH + "/exercises/{exercise}", ctx -> open(ctx, stored(ctx)));
        routes.get(
                LabEditor.PATH + "/exercises/{exercise}/copy",
                ctx -> open(ctx, stored(ctx).put("id", newId())));
        routes.post(LabEditor.PATH + "/exercises", this::take);
    }

    private Fields stored(Context ctx) {
        return ExerciseFields.of(
                gate.assignment(ctx).lab().exercise(ctx.pathParam("exercise")).orElseThrow(NotFoundResponse::new));
    }

    /** Made before the form is shown, so that saving twice saves one exercise. */
    private static String newId() {
        return "exercise-" + Secrets.code(6).toLowerCase(Locale.ROOT);
    }

    /** A new exercise, blank or from a result's "method" and "inputs.NAME". Without a kind, asks for one. */
    private void begin(Context ctx, Fields fields) {
        gate.assignment(ctx);
        if (!fields.has("kind")) {
            teach.render(
                    ctx,
                    "labs/choose-kind",
                    Map.of("kinds", Kind.values(), "method", fields.get("method"), "inputs", fields.under("inputs.")));
            return;
        }
        fields.put("id", newId()).put("points", "1");
        EditorView view = new EditorView(fields);
        runner.run(view::run).ifPresent(result -> FirstDraft.fill(fields, result));
        render(ctx, view);
    }

    private void open(Context ctx, Fields fields) {
        EditorView view = new EditorView(fields);
        runner.run(view::run);
        render(ctx, view);
    }

    /** Saves, checks, or only shows the form again with more rows or another method's inputs. */
    private void take(Context ctx) {
        Assignment lab = gate.assignment(ctx);
        Fields fields = Fields.of(ctx.formParamMap());
        EditorView view = new EditorView(fields);
        boolean saving = fields.get("do").equals("save");
        try {
            if (saving || fields.get("do").equals("check")) {
                Exercise exercise = ExerciseFields.read(fields);
                Soundness soundness = runner.run(compute -> Soundness.of(exercise, compute));
                view.checked(soundness);
                if (saving && soundness.faults().isEmpty()) {
                    assignments.edit(lab, stored -> stored.with(exercise).withinLimits());
                    pages.goTo(
                            ctx,
                            LabEditor.address(lab),
                            "Saved " + Text.quote(exercise.title()) + ". " + String.join(" ", soundness.cautions()));
                    return;
                }
            }
            runner.run(view::run);
        } catch (Refusal refusal) {
            view.refused(refusal);
            runner.run(view::run);
        } catch (Busy busy) {
            view.refused(Refusal.of("The server is too busy to check this just now. Try again in a moment."));
        }
        render(ctx.status(saving ? HttpStatus.BAD_REQUEST : HttpStatus.OK), view);
    }

    private void render(Context ctx, EditorView view) {
        teach.render(
                ctx,
                "labs/edit-exercise",
                Map.of("form", view, "kind", view.kind().id()));
    }
}
