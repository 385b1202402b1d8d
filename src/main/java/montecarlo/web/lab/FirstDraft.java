package montecarlo.web.lab;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import montecarlo.base.Text;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.Figures;
import montecarlo.lab.exercise.FreeInput;
import montecarlo.method.Input;
import montecarlo.method.Result;

/** Fills in the editor from a result, so that the instructor starts from an exercise that nearly or wholly works. */
final class FirstDraft {
    /** What a student is most likely meant to find, the likeliest first. */
    private static final List<String> CHOSEN = List.of(
            "control",
            "squeeze",
            "proposal",
            "step",
            "conditionals",
            "bound",
            "technique",
            "a",
            "quantile",
            "covariance",
            "model",
            "algorithm");

    /** Figures of which more is better. */
    private static final List<String> MERITS = List.of("varianceRatio", "ess", "period", "acceptanceRate");

    /** Exact figures come before those that vary with the seed. */
    private static final List<String> ASKED =
            List.of("reference", "expectedAcceptanceRate", "period", "estimate", "correlation", "mean");

    /** Leaves room for a student's answer to be a little worse than the author's, and for Monte Carlo error. */
    private static final double SHARE_ASKED = 0.8;

    private FirstDraft() {}

    static void fill(Fields fields, Result result) {
        Map<String, Double> figures = Figures.all(result);
        switch (Kind.named(fields.get("kind"))) {
            case DESIGN -> design(fields, figures, result.warningCodes());
            case NUMBER -> first(ASKED, figures).ifPresent(figure -> number(fields, figure, figures));
            case CHOICE ->
                fields.put("title", "Diagnose the run")
                        .put("prompt", "What do the charts of this run show?")
                        .put("show", Exercise.Show.CHARTS.name());
            case EXPLANATION ->
                fields.put("title", "Explain the run")
                        .put(
                                "prompt",
                                "Open the run below and vary it. Explain what you see, and attach your own run.");
            case FORMULA -> {}
        }
    }

    private static void design(Fields fields, Map<String, Double> figures, List<String> warnings) {
        fields.put("inputs.seed", "");
        warnings.forEach(code -> fields.put("warnings." + code, "tolerate"));
        Optional<Input> chosen = CHOSEN.stream()
                .filter(name -> fields.has("inputs." + name))
                .flatMap(name -> ExerciseFields.declared(fields).stream()
                        .filter(input -> input.name().equals(name)))
                .filter(input -> input.appliesTo(fields.under("inputs.")))
                .findFirst();
        Optional<String> merit = first(MERITS, figures);
        if (chosen.isEmpty() || merit.isEmpty()) {
            return;
        }
        Input input = chosen.get();
        // Less any symbol at its end, as in "Proposal g".
        String label = input.label().replaceFirst(",? \\S$", "").toLowerCase(Locale.ROOT);
        fields.tick("free." + input.name(), true)
                .put("only." + input.name(), FreeInput.familiesIn(input, fields.get("inputs." + input.name())))
                .put("goals.0.figure", merit.get())
                .put("goals.0.atLeast", Text.number(SHARE_ASKED * figures.getOrDefault(merit.get(), 0.0), 2))
                .put("title", "Choose the " + label)
                .put("prompt", "Choose the " + label + " so that the run meets the goals below.");
    }

    private static void number(Fields fields, String figure, Map<String, Double> figures) {
        String variable = figure.substring(0, figure.lastIndexOf('.') + 1);
        double error = figures.getOrDefault(variable + "se", 0.0);
        fields.put("figure", figure)
                .put("tolerance", error > 0 ? Text.number(6 * error, 2) : figure.equals("period") ? "0" : "1%")
                .put("title", "Find the " + Figures.label(figure))
                .put("prompt", "Open the run below. What is the " + Figures.label(figure) + "?");
    }

    private static Optional<String> first(List<String> wanted, Map<String, Double> figures) {
        return wanted.stream()
                .flatMap(name ->
                        figures.keySet().stream().filter(each -> each.equals(name) || each.endsWith("." + name)))
                .findFirst();
    }
}
