package montecarlo.method.rejection;

import java.util.function.UnaryOperator;
import montecarlo.analysis.Target;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Logs;
import montecarlo.formula.Op;
import montecarlo.script.Language;
import montecarlo.script.Script;

/** The run, in R or Python. */
final class RejectionScript {
    private RejectionScript() {}

    static String write(Setup setup, long n, long seed, Language language) {
        Target target = setup.problem().target();
        Law proposal = setup.problem().proposal();
        Script script = new Script(language, "Rejection sampling", seed)
                .reserve(
                        "f",
                        "g",
                        "s",
                        "M",
                        "y",
                        "u",
                        "height",
                        "keep",
                        "unsure",
                        "draws",
                        "proposals",
                        "evaluations",
                        "batch",
                        "rate");
        boolean rescaled = !(Math.abs(setup.envelope().logBound()) < 200);
        UnaryOperator<Expr> scaled = formula -> target.range()
                .restrict(
                        rescaled
                                ? Op.EXP.of(Logs.of(formula)
                                        .log()
                                        .minus(Expr.of(setup.envelope().logBound())))
                                : formula,
                        Target.X);
        script.comment("The target f" + (rescaled ? " (divided by M, in logs, to keep it in range)" : "")
                + ", the proposal's density g, and a bound with f <= M * g");
        script.function("f", scaled.apply(target.formula()), Target.NAME)
                .function("g", proposal.density(Target.X), Target.NAME);
        setup.squeeze().ifPresent(under -> script.function("s", scaled.apply(under), Target.NAME));
        script.assign("M", rescaled ? 1.0 : setup.bound()).assign("n", n);
        script.comment("Propose in batches until n are accepted")
                .assign("batch", Math.max(10_000, Math.min(n, 1_000_000)));
        script.lines("draws <- numeric(0)\nproposals <- 0", "draws = np.empty(0)\nproposals = 0");
        setup.squeeze().ifPresent(under -> script.assign("evaluations", 0));
        script.lines("while (length(draws) < n) {", "while len(draws) < n:").indent();
        script.assign("y", script.draws(proposal, "batch"))
                .lines("height <- runif(batch) * M * g(y)", "height = rng.random(batch) * M * g(y)");
        if (setup.squeeze().isPresent()) {
            script.lines("""
                    keep <- height < s(y)  # under the squeeze: no need for f
                    unsure <- !keep
                    keep[unsure] <- height[unsure] < f(y[unsure])
                    evaluations <- evaluations + sum(unsure)""", """
                    keep = height < s(y)  # under the squeeze: no need for f
                    unsure = ~keep
                    keep[unsure] = height[unsure] < f(y[unsure])
                    evaluations += unsure.sum()""");
        } else {
            script.lines("keep <- height < f(y)", "keep = height < f(y)");
        }
        script.lines(
                        "draws <- c(draws, y[keep])\nproposals <- proposals + batch",
                        "draws = np.concatenate([draws, y[keep]])\nproposals += batch")
                .outdent()
                .lines("}", "");
        script.comment("The share accepted, and the first n draws")
                .print("acceptanceRate", "length(draws) / proposals", "len(draws) / proposals");
        setup.squeeze()
                .ifPresent(under -> script.print(
                        "share of evaluations saved", "1 - evaluations / proposals", "1 - evaluations / proposals"));
        return script.printSummary(Target.NAME, language.pick("draws[1:n]", "draws[:n]"))
                .text();
    }
}
