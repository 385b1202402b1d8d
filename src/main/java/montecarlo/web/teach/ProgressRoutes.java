package montecarlo.web.teach;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.work.Remarking;
import montecarlo.web.access.Plural;
import montecarlo.web.access.Posted;
import montecarlo.web.site.Routes;

/** The class by exercise, and marking a lab again. */
record ProgressRoutes(Desk desk) implements Routes {
    /** A large class is marked over several requests, none of which outlasts a proxy's patience. */
    private static final Duration SLICE = Duration.ofSeconds(5);

    @Override
    public void register(RoutesConfig routes) {
        routes.get("/teach/labs/{lab}/progress", this::page);
        routes.post("/teach/labs/{lab}/remark", this::remark);
    }

    private void page(Context ctx) {
        LabSummary lab = LabSummary.of(desk, ctx);
        Set<String> extended = desk.room().extensions().of(lab.assignment()).keySet();
        desk.render(
                ctx,
                "teach/progress",
                Map.of(
                        "lab",
                        lab,
                        "table",
                        new ProgressTable(
                                lab.sheet(),
                                desk.room().students().of(desk.gate().course(ctx)),
                                extended,
                                Desk.page(ctx))));
    }

    private void remark(Context ctx) {
        Assignment assignment = desk.gate().assignment(ctx);
        Clock clock = desk.room().clock();
        Instant stop = clock.instant().plus(SLICE);
        Remarking.Outcome outcome = desk.room()
                .remarking()
                .run(
                        assignment,
                        (variant, answer) -> desk.runner().run(compute -> variant.mark(answer, compute)),
                        () -> clock.instant().isBefore(stop))
                .plus(new Remarking.Outcome(soFar(ctx, "marked"), soFar(ctx, "changed"), soFar(ctx, "kept")));
        if (desk.room().remarking().stale(assignment) > 0) {
            desk.render(ctx, "teach/remarking", Map.of("lab", LabSummary.of(desk, ctx), "outcome", outcome));
            return;
        }
        String kept = outcome.kept() == 0
                ? ""
                : " The old mark stands on " + Plural.of(outcome.kept(), "attempt")
                        + " that the corrected exercise cannot judge fairly; each says why.";
        desk.pages()
                .goTo(
                        ctx,
                        Desk.address(assignment) + "/progress",
                        "Marked " + Plural.of(outcome.marked(), "attempt") + " again, and "
                                + Plural.of(outcome.changed(), "mark") + " changed." + kept);
    }

    private static int soFar(Context ctx, String field) {
        return requireNonNullElse(Posted.wholeNumber(ctx, field, 0, 100_000_000), 0);
    }
}
