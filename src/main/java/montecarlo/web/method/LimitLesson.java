package montecarlo.web.method;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.formula.Formulas;
import montecarlo.formula.Numerals;
import montecarlo.method.Input;
import montecarlo.method.Method;
import montecarlo.method.Report;
import montecarlo.method.catalog.Catalog;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Runner;
import montecarlo.web.view.Form;
import montecarlo.web.view.ResultView;
import montecarlo.web.view.Views;

/** The lesson on the law of large numbers and the central limit theorem: replicates of a sample mean, live. */
public final class LimitLesson implements Routes {
    private static final String PATH = "/limit-theorems";

    private static final List<Input> INPUTS = List.of(
            Input.of("distribution", "Average draws from", Input.Kind.DISTRIBUTION, "Any distribution.")
                    .orElse("exponential(1)"),
            Input.count("n", "Draws in each average", 2, 10_000, "Up to 10,000.")
                    .orElse("1000"),
            Input.of("seed", "Seed", Input.Kind.SEED, "Change it for other draws.")
                    .orElse("1"));

    private static final Method MEAN = Catalog.named("integration").orElseThrow();

    private final Views views;
    private final Runner runner;

    public LimitLesson(Views views, Runner runner) {
        this.views = views;
        this.runner = runner;
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.get(PATH, this::show);
    }

    private void show(Context context) {
        Map<String, String> typed = new HashMap<>();
        Map<String, String> query = Submitted.read(context);
        INPUTS.forEach(input -> typed.put(
                input.name(),
                query.getOrDefault(input.name(), "").isBlank()
                        ? input.fallback()
                        : query.getOrDefault(input.name(), "")));
        Map<String, Object> model = new HashMap<>(Map.of(
                "description",
                "The law of large numbers and the central limit theorem, and the case where both fail."));
        List<Refusal.Fault> faults = List.of();
        try {
            String distribution = typed.getOrDefault("distribution", "");
            Refusal.blaming(
                    "distribution", () -> Formulas.parseLaw(distribution).distribution());
            Refusal.blaming(
                    "n",
                    () -> Numerals.count(
                            typed.getOrDefault("n", ""),
                            INPUTS.get(1).least(),
                            INPUTS.get(1).most()));
            model.put("yours", replicate(distribution, typed));
            model.put("cauchy", replicate("cauchy(0, 1)", typed));
        } catch (Refusal refusal) {
            faults = refusal.faults();
            context.status(400);
        }
        model.put("form", Form.of(INPUTS, typed, Map.of(), faults));
        views.render(context, "limit-theorems", model);
    }

    private ResultView replicate(String distribution, Map<String, String> typed) {
        Map<String, String> inputs = Map.of(
                "integrand",
                "x",
                "over",
                "x ~ " + distribution,
                "replicates",
                "1000",
                "n",
                typed.getOrDefault("n", ""),
                "seed",
                typed.getOrDefault("seed", ""));
        return new ResultView(runner.run(compute -> Report.run(MEAN, inputs, compute)));
    }
}
