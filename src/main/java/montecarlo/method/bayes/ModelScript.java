package montecarlo.method.bayes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.formula.Expr;
import montecarlo.formula.Reduction;
import montecarlo.formula.Scope;
import montecarlo.model.Statement;
import montecarlo.model.posterior.Posterior;
import montecarlo.script.Script;

/** The parts of a script that every sampler shares: the data, the densities and the summary. Each draw of the parameters is a row of p in R, and a column in Python. */
final class ModelScript {
    private static final int MOST_PRINTED = 6;

    final Script script;

    private final Posterior posterior;
    private final DataScript data;
    private final List<Statement.Draw> priors = new ArrayList<>();
    private final List<Statement.Draw> observed = new ArrayList<>();

    /** The names on which the observations depend. */
    private final Set<String> needed = new HashSet<>();

    ModelScript(Script script, Posterior posterior) {
        this.script = script;
        this.posterior = posterior;
        script.reserve(
                "p",
                "w",
                "log_w",
                "log_q",
                "log_likelihood",
                "log_posterior",
                "total",
                "log_bound",
                "proposals",
                "batch",
                "accept",
                "centre",
                "root",
                "noise",
                "stretch",
                "squares",
                "chains",
                "warm_up",
                "sweeps",
                "step",
                "j",
                "directions",
                "current",
                "proposed",
                "candidate",
                "whole",
                "jump",
                "in_blocks");
        List<Statement> statements = posterior.statements();
        for (int i = statements.size() - 1; i >= 0; i--) {
            Statement line = statements.get(i);
            boolean isObserved = line instanceof Statement.Draw
                    && posterior.table().columns().containsKey(line.name());
            if (isObserved || needed.contains(line.name())) {
                line.formulas().forEach(formula -> needed.addAll(formula.variables()));
                if (line instanceof Statement.Draw draw) {
                    (isObserved ? observed : priors).add(0, draw);
                }
            }
        }
        data = new DataScript(script, posterior, observed);
        priors.stream()
                .filter(line -> posterior.size(line.name()) > 0)
                .forEach(line -> script.array(line.name(), posterior.size(line.name())));
    }

    static Refusal unprintable(String what) {
        return Refusal.of(
                "model", "No script can be written for " + what + ". The draws can still be downloaded as CSV.");
    }

    List<Statement.Draw> priors() {
        return priors;
    }

    private List<String> scalars(Statement line) {
        return new Scope().declare(line.name(), posterior.size(line.name()));
    }

    /** What each place in p holds. */
    List<String> packed() {
        return priors.stream().flatMap(line -> scalars(line).stream()).toList();
    }

    private void unpack() {
        script.lines("n <- nrow(p)", "n = p.shape[1]");
        int start = 0;
        for (Statement line : priors) {
            int size = posterior.size(line.name());
            script.lines(
                    size == 0 ? "$1 <- p[, $3]" : "$1 <- p[, $3:$4, drop = FALSE]",
                    size == 0 ? "$1 = p[$2]" : "$1 = p[$2:$4]",
                    script.name(line.name()),
                    start,
                    start + 1,
                    start + size);
            start += Math.max(1, size);
        }
    }

    private void define() {
        posterior.statements().stream()
                .filter(line -> line instanceof Statement.Define && needed.contains(line.name()))
                .forEach(line -> script.statement(data.printable(line)));
    }

    /** Draws n of each parameter, from the given lines where there are any and otherwise from its prior, and packs them into p. */
    void draw(List<Statement> typed) {
        Set<String> drawn = typed.stream().map(Statement::name).collect(Collectors.toSet());
        typed.forEach(line -> script.statement(data.printable(
                new Statement.Draw(line.name(), posterior.size(line.name()), ((Statement.Draw) line).law(), 0))));
        Set<String> inPriors = new HashSet<>();
        for (int i = posterior.statements().size() - 1; i >= 0; i--) {
            Statement line = posterior.statements().get(i);
            if (priors.contains(line) || line instanceof Statement.Define && inPriors.contains(line.name())) {
                inPriors.add(line.name());
                line.formulas().forEach(formula -> inPriors.addAll(formula.variables()));
            }
        }
        posterior.statements().stream()
                .filter(line ->
                        inPriors.contains(line.name()) && !drawn.contains(line.name()) && !observed.contains(line))
                .forEach(line -> script.statement(data.printable(line)));
        script.lines(
                "p <- cbind($1)",
                "p = np.vstack([$1])",
                priors.stream().map(line -> script.name(line.name())).collect(Collectors.joining(", ")));
    }

    /** The log density of some ~ lines at the variables' present values. */
    Expr logDensity(List<? extends Statement> lines) {
        return lines.stream()
                .map(line -> {
                    Expr each = ((Statement.Draw) data.printable(line)).law().logDensity(Expr.variable(line.name()));
                    return posterior.size(line.name()) > 0 ? new Expr.Reduce(Reduction.SUM, each) : each;
                })
                .reduce(Expr::plus)
                .orElse(Expr.ZERO);
    }

    /** Defines log_posterior, or log_likelihood if the priors are left out. */
    void function(boolean withPriors, long draws) {
        String name = withPriors ? "log_posterior" : "log_likelihood";
        script.comment("The log of " + (withPriors ? "prior times likelihood" : "the likelihood") + ", for each "
                + script.language().pick("row", "column") + " of p");
        script.lines("$1 <- function(p) {", "def $1(p):", name).indent();
        int most = Math.max(1, 5_000_000 / posterior.table().rows());
        if (draws > most) {
            script.lines(
                    "if (nrow(p) > $2) return(unlist(lapply(split(1:nrow(p), (1:nrow(p) - 1) %/% $2), function(j) $1(p[j, , drop = FALSE]))))  # spares memory",
                    "if p.shape[1] > $2:  # spares memory\n    return np.concatenate([$1(p[:, j:j + $2]) for j in range(0, p.shape[1], $2)])",
                    name,
                    most);
        }
        unpack();
        define();
        List<Expr> terms = Stream.concat(
                        withPriors ? priors.stream().map(line -> logDensity(List.of(line))) : Stream.empty(),
                        observed.stream().map(data::logLikelihood))
                .toList();
        script.assign("total", terms.get(0));
        terms.stream()
                .skip(1)
                .forEach(term -> script.assign("total", Script.own("total").plus(term)));
        script.lines("ifelse(is.finite(total), total, -Inf)", "return np.where(np.isfinite(total), total, -np.inf)")
                .outdent()
                .lines("}", "");
    }

    /** Adds the derived and predictive variables, prints the summary, and returns the whole script. */
    String finish(boolean weighted) {
        script.comment(
                "The posterior" + (posterior.others().isEmpty() ? "" : ", with what follows from the parameters"));
        unpack();
        Set<String> reported = posterior.variables().stream()
                .map(name -> name.replaceAll("\\[.*", ""))
                .collect(Collectors.toSet());
        if (!posterior.others().isEmpty()) {
            posterior.statements().stream()
                    .filter(line -> !priors.contains(line)
                            && !observed.contains(line)
                            && (reported.contains(line.name()) || posterior.size(line.name()) <= Scope.MAX_ARRAY))
                    .forEach(line -> script.statement(data.printable(line)));
        }
        for (String name : posterior.variables().stream()
                .sorted(Comparator.comparing(each -> each.endsWith("]")))
                .limit(MOST_PRINTED)
                .toList()) {
            int bracket = name.indexOf('[');
            String code = script.code(
                    bracket < 0
                            ? Expr.variable(name)
                            : new Expr.Element(
                                    name.substring(0, bracket),
                                    Expr.of(Integer.parseInt(name.substring(bracket + 1, name.length() - 1)))));
            if (weighted) {
                script.printMean(name, "weighted.mean(" + code + ", w)", "np.average(" + code + ", weights=w)");
            } else {
                script.printSummary(name, code);
            }
        }
        return script.text();
    }
}
