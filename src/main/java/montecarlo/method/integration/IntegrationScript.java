package montecarlo.method.integration;

import static java.util.Objects.requireNonNull;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Lookup;
import montecarlo.method.Inputs;
import montecarlo.model.Statement;
import montecarlo.sampling.estimate.Integrator;
import montecarlo.sampling.estimate.Stretch;
import montecarlo.sampling.estimate.Technique;
import montecarlo.script.Language;
import montecarlo.script.Script;
import org.jspecify.annotations.Nullable;

/** The run as R or Python. */
final class IntegrationScript {
    private final IntegrationProblem problem;
    private final Inputs inputs;
    private final Script script;
    private final int dimensions;

    IntegrationScript(IntegrationProblem problem, Inputs inputs, Language language) {
        this.problem = problem;
        this.inputs = inputs;
        this.dimensions = problem.domain().dimensions().size();
        this.script = new Script(language, "Monte Carlo integration", inputs.count("seed"))
                .reserve(
                        "values",
                        "estimate",
                        "se",
                        "controls",
                        "slope",
                        "unif",
                        "contribution",
                        "points",
                        "batch",
                        "m",
                        "k",
                        "j",
                        "cell",
                        "net",
                        "digit",
                        "mask",
                        "directions",
                        "qmc");
    }

    String write(Technique technique, Integrator.@Nullable Control control) {
        script.assign("n", inputs.n());
        if (technique == Technique.PLAIN || technique == Technique.CONTROL) {
            drawDirectly();
        } else {
            defineContribution();
        }
        switch (technique) {
            case PLAIN -> {}
            case CONTROL -> correct(requireNonNull(control));
            case ANTITHETIC ->
                script.comment(
                                "Each point is paired with its mirror image. The pairs are independent, so they are what is averaged.")
                        .lines(
                                "unif <- matrix(runif(max(1, n %/% 2) * $1), ncol = $1)",
                                "unif = rng.random((max(1, n // 2), $1))", dimensions)
                        .assign("values", "(contribution(unif) + contribution(1 - unif)) / 2");
            case STRATIFIED -> stratify(technique.batchEnds(inputs.n()).length);
            case SOBOL -> scramble(technique.batchEnds(inputs.n()));
        }
        return script.comment("The estimate and its standard error.")
                .print("estimate", "mean(values)", "values.mean()")
                .print("se", "sd(values) / sqrt(length(values))", "values.std(ddof=1) / np.sqrt(len(values))")
                .text();
    }

    /** Whether every range is fixed, finite and in order, so that the lines can be written as they were typed. */
    private boolean keepsArrays() {
        return problem.domain().steps().stream()
                .allMatch(step -> !(step instanceof Statement.Range range)
                        || Stretch.of(range, Expr.ZERO).weight() instanceof Expr.Num width && width.value() > 0);
    }

    private void drawDirectly() {
        script.comment("Draw n random points.");
        if (keepsArrays()) {
            problem.statements().forEach(script::statement);
            script.comment("Each point's value estimates the whole integral.")
                    .assign("values", problem.domain().weigh(problem.typed()));
            return;
        }
        for (Statement step : problem.domain().steps()) {
            if (step instanceof Statement.Range range) {
                script.lines("unif <- runif(n)", "unif = rng.random(n)");
                define(step, Stretch.of(range, Script.own("unif")).point());
            } else {
                script.statement(step);
            }
        }
        script.comment("Each value is scaled by how thinly the points fall there.")
                .assign("values", problem.domain().weigh(problem.integrand()));
    }

    private void define(Statement step, Expr value) {
        script.statement(new Statement.Define(step.name(), 0, value, step.position()));
    }

    private void defineContribution() {
        script.comment("From rows of uniform numbers to points, and on to each point's estimate of the whole integral.")
                .lines("contribution <- function(unif) {", "def contribution(unif):")
                .indent();
        int column = 0;
        for (Statement step : problem.domain().steps()) {
            Expr u = Script.own(script.language().pick("unif[, " + (column + 1) + "]", "unif[:, " + column + "]"));
            column += step instanceof Statement.Define ? 0 : 1;
            define(
                    step,
                    step instanceof Statement.Range range
                            ? Stretch.of(range, u).point()
                            : step instanceof Statement.Draw draw
                                    ? draw.law().lookUp(Lookup.QUANTILE, u)
                                    : step.formulas().get(0));
        }
        script.lines("$1", "return $1", problem.domain().weigh(problem.integrand()))
                .outdent();
        if (script.language() == Language.R) {
            script.lines("}", "");
        }
    }

    private void correct(Integrator.Control control) {
        Expr formula = inputs.read(
                "control", text -> Formulas.parse(text, problem.scope().names()));

        script.comment(
                        "The control's integral is known, so how far its average is off shows how to correct the values.")
                .assign("controls", problem.domain().weigh(keepsArrays() ? formula : control.formula()))
                .lines(
                        "slope <- cov(values, controls) / var(controls)",
                        "slope = np.cov(values, controls)[0, 1] / controls.var(ddof=1)")
                .lines(
                        "values <- values - slope * (controls - $1)",
                        "values = values - slope * (controls - $1)",
                        Expr.of(control.integral()));
    }

    private void stratify(int batches) {
        int cut = (int) Math.max(1, Math.min(dimensions, Math.log((double) inputs.n() / batches) / Math.log(2)));
        script.comment("A batch has one random point in each cell of a grid. Independent batches give the error bar.")
                .lines("""
                        k <- max(1, floor((n / $1)^(1 / $2)))
                        batch <- function() {
                          unif <- matrix(runif(k^$2 * $3), ncol = $3)
                          cell <- as.matrix(expand.grid(rep(list(0:(k - 1)), $2)))
                          unif[, 1:$2] <- (cell + unif[, 1:$2]) / k
                          mean(contribution(unif))
                        }
                        values <- replicate($1, batch())""", """
                        k = max(1, int((n / $1) ** (1 / $2)))
                        def batch():
                            unif = rng.random((k ** $2, $3))
                            cell = np.indices([k] * $2).reshape($2, -1).T
                            unif[:, :$2] = (cell + unif[:, :$2]) / k
                            return contribution(unif).mean()
                        values = np.array([batch() for j in range($1)])""", batches, cut, dimensions);
    }

    private void scramble(long[] batchEnds) {
        int digits = Long.numberOfTrailingZeros(batchEnds[0]);
        if (script.language() == Language.R) {
            String rows = IntStream.range(0, dimensions)
                    .mapToObj(axis -> "  " + script.vector(Technique.sobolDirections(axis, Math.max(1, digits))))
                    .collect(Collectors.joining(",\n"));
            script.comment("Base R has no Sobol points, so here are their direction numbers, a row for each variable.")
                    .lines("directions <- rbind(\n$1\n)", "", rows);
        }
        script.comment("Each batch randomises the same points afresh. Independent batches give the error bar.")
                .lines("""
                        net <- apply(directions, 1, function(k) {
                          points <- 0
                          for (digit in seq_len($2)) points <- c(points, bitwXor(points, k[digit] * 2^(30 - digit)))
                          points
                        })
                        batch <- function() {
                          mask <- rep(floor(runif($3) * 2^30), each = 2^$2)
                          mean(contribution(matrix((bitwXor(net, mask) + 0.5) / 2^30, ncol = $3)))
                        }
                        values <- replicate($1, batch())""", """
                        from scipy.stats import qmc
                        values = np.array([contribution(qmc.Sobol($3, seed=rng).random_base2($2)).mean() for j in range($1)])""", batchEnds.length, digits, dimensions);
    }
}
