package montecarlo.web.student;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import montecarlo.base.Refusal;
import montecarlo.lab.Classroom;
import montecarlo.lab.course.Terms;
import montecarlo.lab.work.Attempt;
import montecarlo.lab.work.Attempts;
import montecarlo.lab.work.Score;
import montecarlo.lab.work.Work;
import montecarlo.sampling.Busy;
import montecarlo.web.access.Csrf;
import montecarlo.web.access.Pages;
import montecarlo.web.lab.ExerciseView;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Runner;
import montecarlo.web.site.Site;
import montecarlo.web.view.Problems;

/** One exercise, for one student: its page, its draft and its submissions. */
final class ExerciseRoutes implements Routes {
    private static final String PATH = "/course/{course}/labs/{lab}/{exercise}";

    private final Site site;
    private final Pages pages;
    private final StudentGate gate;
    private final Runner runner;
    private final Classroom room;

    ExerciseRoutes(Site site, Pages pages, StudentGate gate, Runner runner, Classroom room) {
        this.site = site;
        this.pages = pages;
        this.gate = gate;
        this.runner = runner;
        this.room = room;
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.get(PATH, this::show);
        routes.post(PATH, this::send);
        routes.post(PATH + "/draft", this::saveDraft);
    }

    private void show(Context ctx) {
        Work work = gate.work(ctx);
        Optional<Attempt> latest = room.attempts().latest(work);
        Optional<Map<String, String>> typed = room.drafts().of(work).or(() -> latest.map(Attempt::answer));
        ExerciseView view = view(ctx, work);
        typed.ifPresent(view::answer);
        if (!typed.equals(latest.map(Attempt::answer))) {
            view.status((view.statusLine() + " This is your draft, which has not been submitted.").strip());
        }
        latest.filter(attempt -> typed.equals(Optional.of(attempt.answer())))
                .map(Attempt::mark)
                .ifPresent(view::marked);
        render(ctx, work, ran(view));
    }

    private void saveDraft(Context ctx) {
        Work work = gate.work(ctx);
        room.drafts().save(work, ExerciseView.answerIn(ctx, work.exercise()));
        ctx.status(HttpStatus.NO_CONTENT);
    }

    private void send(Context ctx) {
        Work work = gate.work(ctx);
        Map<String, String> answer = ExerciseView.answerIn(ctx, work.exercise());
        try {
            // First, so that whatever goes wrong next, nothing typed is lost.
            room.drafts().save(work, answer);
            if (ExerciseView.isTrial(ctx)) {
                render(ctx, work, ran(view(ctx, work).answer(answer).trying()));
                return;
            }
            Attempt attempt = room.attempts()
                    .submit(work, answer, (variant, given) -> runner.run(compute -> variant.mark(given, compute)));
            pages.goTo(ctx, address(ctx, work) + "?receipt=" + attempt.receipt());
        } catch (Refusal refusal) {
            render(
                    ctx.status(HttpStatus.BAD_REQUEST),
                    work,
                    ran(view(ctx, work).answer(answer).refused(refusal)));
        } catch (Busy busy) {
            Problems.askToRetry(ctx.status(HttpStatus.SERVICE_UNAVAILABLE));
            Refusal later = Refusal.of("The server is busy. Send this again in a moment.");
            render(ctx, work, view(ctx, work).answer(answer).refused(later));
        }
    }

    private String address(Context ctx, Work work) {
        return gate.visitor(ctx).address(work.assignment()) + "/"
                + work.exercise().id();
    }

    private ExerciseView view(Context ctx, Work work) {
        Instant now = room.clock().instant();
        Terms terms = room.extensions().termsFor(work.assignment(), work.student());
        Score score = room.scores().of(work);
        ExerciseView view = new ExerciseView(work.variant(), site.path(address(ctx, work)))
                .hidden(Csrf.FIELD, Csrf.token(gate.visitor(ctx).token()))
                .status(terms.describeAttempts(score.attempts()));
        Attempts.obstacle(terms, score.attempts(), now)
                .ifPresent(reason -> view.status(reason).closed());
        boolean finished = score.state() == Score.State.RIGHT || !terms.allowsAnother(score.attempts());
        return terms.showsSolution(room.extensions().closedToAll(work.assignment(), now), finished)
                ? view.solved()
                : view;
    }

    private ExerciseView ran(ExerciseView view) {
        return view.needsRun() ? runner.run(view::run) : view;
    }

    private void render(Context ctx, Work work, ExerciseView view) {
        StudentGate.Visitor visitor = gate.visitor(ctx);
        List<AttemptView> attempts = AttemptView.of(room.attempts().of(work), visitor.times());
        gate.render(
                ctx,
                "student/exercise",
                Map.of(
                        "lab",
                        LabView.of(room, visitor, work.assignment()),
                        "exercise",
                        work.exercise(),
                        "view",
                        view,
                        "score",
                        new ScoreView(room.scores().of(work)),
                        "attempts",
                        attempts,
                        "receipts",
                        attempts.stream()
                                .filter(each -> each.attempt().receipt().equals(ctx.queryParam("receipt")))
                                .toList(),
                        "draftAddress",
                        address(ctx, work) + "/draft"));
    }
}
