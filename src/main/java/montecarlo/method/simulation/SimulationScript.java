package montecarlo.method.simulation;

import java.util.Set;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Lookup;
import montecarlo.script.Script;

/** A model in R or Python, with each variable holding all its draws at once. */
final class SimulationScript {
    /** A script holds every draw in memory, so it makes no more values than this. */
    private static final long MOST_VALUES = 20_000_000;

    private SimulationScript() {}

    /** @param attempts about how many it takes to keep as many draws as the run did */
    static String write(Problem problem, long attempts, Script script) {
        long affordable = Math.min(
                attempts, MOST_VALUES / problem.simulation().variables().size());
        script.reserve("attempts", "points", "shares", "claimed");
        if (affordable < attempts) {
            script.comment("Fewer draws than on the page, since all of them are held in memory.");
        }
        if (problem.hasKeep()) {
            script.comment("Each keep discards some attempts, and n counts those that are left.")
                    .assign("attempts", affordable)
                    .assign("n", "attempts");
        } else {
            script.assign("n", affordable);
        }
        script.comment("The model. Each line makes all n values of its variable at once.");
        problem.statements().forEach(script::statement);
        script.comment("The results.");
        if (problem.hasKeep()) {
            script.print("acceptanceRate", "n / attempts", "n / attempts");
        }
        Set<String> constants = problem.constants();
        String last = problem.last();
        problem.summarised().stream()
                .filter(name -> name.equals(last)
                        || (problem.model().scope().names().contains(name) && !constants.contains(name)))
                .forEach(name -> script.printSummary(name, drawsOf(name, script)));
        problem.claim().ifPresent(claim -> compare(script, claim, drawsOf(last, script)));
        return script.text();
    }

    private static String drawsOf(String variable, Script script) {
        String[] parts = variable.split("[\\[\\]]", -1);
        return script.code(
                parts.length == 1
                        ? Expr.variable(variable)
                        : new Expr.Element(parts[0], Expr.of(Integer.parseInt(parts[1]))));
    }

    /** A gap between cdfs suits discrete and continuous claims alike. */
    private static void compare(Script script, Law claim, String draws) {
        script.comment("Compare the draws' cdf with the claimed one. A true claim's gap seldom passes 1.36 / sqrt(n).")
                .lines("""
                        points <- unique(quantile($1, (1:99) / 100, type = 1))
                        shares <- ecdf($1)(points)
                        """, """
                        points = np.unique(np.quantile($1, np.arange(1, 100) / 100, method="lower"))
                        shares = np.searchsorted(np.sort($1), points, side="right") / n
                        """, draws)
                .assign("claimed", claim.lookUp(Lookup.CDF, Script.own("points")))
                .print("largest gap", "max(abs(shares - claimed))", "np.abs(shares - claimed).max()")
                .print("usual limit", "1.36 / sqrt(n)", "1.36 / np.sqrt(n)");
    }
}
