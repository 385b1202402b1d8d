package montecarlo.method.importance;

import montecarlo.analysis.Target;
import montecarlo.formula.Law;
import montecarlo.method.Inputs;
import montecarlo.script.Language;
import montecarlo.script.Script;

/** The run as R or Python. */
final class ImportanceScript {
    private ImportanceScript() {}

    static String write(ImportanceProblem problem, Law proposal, Inputs inputs, Language language) {
        Script script = new Script(language, "Importance sampling", inputs.count("seed"))
                .reserve("h", "w", "log_target", "log_proposal", "log_w", "values", "estimate")
                .assign("n", inputs.n())
                .function("h", problem.h(), Target.NAME)
                .function("log_target", problem.target().logDensity(), Target.NAME)
                .function("log_proposal", proposal.logDensity(Target.X), Target.NAME)
                .comment("Draw from the proposal, and weigh each draw. Logs keep tiny densities from underflowing.");
        script.assign("x", script.draws(proposal, "n")).assign("log_w", "log_target(x) - log_proposal(x)");
        if (problem.normalised()) {
            script.comment("The weights are scaled to add up to 1, so the target's scale does not matter.")
                    .lines(
                            "w <- exp(log_w - max(log_w))\nw <- w / sum(w)",
                            "w = np.exp(log_w - log_w.max())\nw = w / w.sum()")
                    .lines(
                            "values <- ifelse(w > 0, h(x), 0)\nestimate <- sum(w * values)",
                            "values = np.where(w > 0, h(x), 0)\nestimate = np.sum(w * values)")
                    .print("estimate", "estimate", "estimate")
                    .print(
                            "se",
                            "sqrt(sum((w * (values - estimate))^2))",
                            "np.sqrt(np.sum((w * (values - estimate)) ** 2))");
        } else {
            script.lines(
                            "w <- exp(log_w)\nvalues <- ifelse(w > 0, h(x) * w, 0)",
                            "w = np.exp(log_w)\nvalues = np.where(w > 0, h(x) * w, 0)")
                    .comment("The estimate and its standard error.")
                    .print("estimate", "mean(values)", "values.mean()")
                    .print("se", "sd(values) / sqrt(n)", "values.std(ddof=1) / np.sqrt(n)");
        }
        return script.print("ess", "sum(w)^2 / sum(w^2)", "w.sum() ** 2 / np.sum(w ** 2)")
                .text();
    }
}
