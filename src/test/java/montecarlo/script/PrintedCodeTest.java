package montecarlo.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;
import montecarlo.formula.Lookup;
import montecarlo.formula.Op;
import montecarlo.formula.Program;
import montecarlo.model.ModelParser;
import montecarlo.model.Statement;
import montecarlo.support.Interpreters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs what the printers write in real R and Python, and compares it with our own evaluation. */
class PrintedCodeTest {
    private static final List<String> FORMULAS = List.of(
            "-x^2",
            "2^-x",
            "(-x)^2",
            "2^2^x",
            "(2^x)^3",
            "x - (1 - x)",
            "3/(2*x)",
            "x - -x",
            "-(x + 1)*2",
            "(x > 1) + (x > 0.2)",
            "(x > 1) - (x > 0.2)",
            "-(x > 1)",
            "(x > 1) * sqrt(x - 1)",
            "(x > 1) * log(x - 1) / x",
            "0.2 < x < 1 or not x < 2",
            "not (x > 1 and x < 2)",
            "x and 0",
            "ifelse(x > 1, 2, 3)^-1",
            "ifelse(2 > 1, x, 0)",
            "(x > 1) == (x > 2)",
            "2 * mod(-x, 0.7) * 3",
            "max(1, x, 2x - 1)",
            "round(x, 1)",
            "x!",
            "pi*e*1e-20*x",
            "1e15*x",
            "5",
            "x < -1",
            "log(x, 2)",
            "cbrt(-x)",
            "erf(-x)",
            "dnorm(x, log = TRUE)");
    private static final List<String> LAWS = List.of(
            "uniform(-1, 3)",
            "normal(1, 2)",
            "exponential(3)",
            "gamma(2, 3)",
            "beta(2, 5)",
            "cauchy(1, 2)",
            "t(4)",
            "laplace(1, 2)",
            "lognormal(1, 0.5)",
            "chisq(3)",
            "f(4, 9)",
            "weibull(2, 3)",
            "pareto(2, 3)",
            "logistic(1, 2)",
            "triangular(1, 2, 5)",
            "triangular(1, 1, 5)",
            "bernoulli(0.3)",
            "binomial(10, 0.3)",
            "poisson(4)",
            "geometric(0.3)",
            "negbinomial(2.5, 0.4)",
            "hypergeometric(7, 9, 5)",
            "discreteuniform(-1, 5)",
            "table(0: 0.3, 1.5: 0.2, 4: 0.5)",
            "table(5: 1)",
            "4 + exponential(1)",
            "1 - 2*gamma(3, 1)",
            "3 - poisson(2)",
            "truncate(normal(0, 1), 10, 11)",
            "truncate(cauchy(0, 5), 0, inf)",
            "truncate(t(3), -inf, 1)",
            "truncate(poisson(3), 2, 6)",
            "truncate(poisson(3), 8, inf)",
            "mixture(0.2, normal(0, 1), 0.3, exponential(1), 0.5, 5 + t(3))",
            "mixture(0.4, poisson(1), 0.6, binomial(20, 0.5))",
            "mixture(0.3, table(0: 1), 0.7, exponential(1))",
            "truncate(mixture(0.5, normal(0, 1), 0.5, normal(4, 1)), 1, 5)");
    /** Each model's last variable, and its mean. */
    private static final Map<String, Double> MODELS = new TreeMap<>(Map.of(
            "u[10] ~ uniform(0, 1); x = sum(u <= 0.32)", 3.2,
            "lambda ~ gamma(2, 1); w[3] ~ poisson(lambda); n = w[2] + mean(w)", 4.0,
            "a ~ uniform(-1, 1); w[2] ~ uniform(0, 1); two = 2; keep a > 0; keep w < 0.5; b ~ normal(a, 1); x = two*b + max(w)",
                    1 + 1 / 3.0,
            "s ~ bernoulli(0.5); w[4] ~ exponential(1); x = sum((s > 0) * w) + prod(max(0, w))", 3.0,
            "z ~ normal(0, 1); ok = z > 0; c = 2; np = (c > 1) * ok * sqrt(z)^2", 1 / Math.sqrt(2 * Math.PI),
            "k ~ poisson(6); print ~ binomial(k, 0.5); if_ ~ table(print: 0.5, 0: 0.25, 4: 0.25)", 2.5,
            "m ~ uniform(0, 1); w[2] ~ truncate(exponential(1), m, inf); c[2] = m; été = sum(w - c)", 2.0,
            "x from 0 to 2; y from x to 0", 0.5));

    private static final double[] POINTS = {0.1, 0.45, 0.8, 1.5, 2.5};
    private static final int DRAWS = 20_000;

    private static Stream<Expr> everyFunction() {
        Expr x = Expr.variable("x");
        return Stream.of(Op.values()).map(op -> switch (op.arity()) {
            case 1 -> op.of(op == Op.ACOSH ? x.plus(Expr.ONE) : x.over(Expr.of(3)));
            case 2 -> op.of(x.plus(Expr.of(3)), Expr.of(2));
            default -> op.of(x, x, Expr.ONE);
        });
    }

    private static String evaluating(Language language, List<Expr> formulas, List<double[]> points) {
        Script script = new Script(language, "Values");
        for (int f = 0; f < formulas.size(); f++) {
            script.function("f", formulas.get(f), "x").assign("values", "f(" + script.vector(points.get(f)) + ")");
            for (int i = 0; i < points.get(f).length; i++) {
                script.print(f + " " + i, "1 * values[" + (i + 1) + "]", "values[" + i + "]");
            }
        }
        return script.text();
    }

    private static void assertValuesAgree(Language language, List<Expr> formulas, List<double[]> points) {
        Interpreters.Printed printed = Interpreters.run(language, List.of(evaluating(language, formulas, points)))
                .get(0);
        for (int f = 0; f < formulas.size(); f++) {
            double[] ours = Program.compile("x", formulas.get(f)).blocks().map(points.get(f));
            for (int i = 0; i < ours.length; i++) {
                assertThat(printed.number(f + " " + i))
                        .as("%s at %s", new Script(language, "").code(formulas.get(f)), points.get(f)[i])
                        .isCloseTo(ours[i], within(1e-12 + 1e-7 * Math.min(1e300, Math.abs(ours[i]))));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void formulasAndDistributionFunctionsKeepTheirValues(Language language) {
        List<Expr> formulas = new ArrayList<>(Stream.concat(FORMULAS.stream().map(Formulas::parse), everyFunction())
                .toList());
        List<double[]> points = new ArrayList<>(Collections.nCopies(formulas.size(), POINTS));
        double[] shares = {0.013, 0.27, 0.61, 0.983};
        for (String text : LAWS) {
            Law law = Formulas.parseLaw(text);
            double[] inside =
                    DoubleStream.of(shares).map(law.distribution()::quantile).toArray();
            for (Lookup lookup : Lookup.values()) {
                formulas.add(law.lookUp(lookup, Expr.variable("x")));
                points.add(
                        lookup.isQuantile()
                                ? shares
                                : DoubleStream.concat(DoubleStream.of(inside), DoubleStream.of(-3))
                                        .toArray());
            }
        }
        assertValuesAgree(language, formulas, points);
    }

    /** Each of some 250 comparisons allows 5 standard errors: a false alarm has chance under 2e-4 in all. */
    @ParameterizedTest
    @EnumSource(Language.class)
    void drawsFollowTheirDistributions(Language language) {
        Script script = new Script(language, "Draws", 1).assign("n", DRAWS);
        double[] shares = {0.1, 0.5, 0.9};
        for (int i = 0; i < LAWS.size(); i++) {
            Law law = Formulas.parseLaw(LAWS.get(i));
            script.assign("one", script.draws(law, "")).assign("x", script.draws(law, "n"));
            for (double share : shares) {
                String below = "mean(x <= " + law.distribution().quantile(share) + ")";
                script.print(i + " " + share, below, "np." + below);
            }
        }
        Interpreters.Printed printed =
                Interpreters.run(language, List.of(script.text())).get(0);
        for (int i = 0; i < LAWS.size(); i++) {
            Distribution distribution = Formulas.parseLaw(LAWS.get(i)).distribution();
            for (double share : shares) {
                double p = distribution.cdf(distribution.quantile(share));
                assertThat(printed.number(i + " " + share))
                        .as(LAWS.get(i))
                        .isCloseTo(p, within(1e-9 + 5 * Math.sqrt(p * (1 - p) / DRAWS)));
            }
        }
    }

    /** Each of 16 comparisons allows 5 standard errors: a false alarm has chance about 1e-5 in all. */
    @ParameterizedTest
    @EnumSource(Language.class)
    void modelsKeepTheirMeaning(Language language) {
        List<String> scripts = new ArrayList<>();
        for (String model : MODELS.keySet()) {
            Script script = new Script(language, "Model", 1).assign("n", DRAWS);
            List<Statement> statements = ModelParser.parse(model);
            statements.forEach(script::statement);
            scripts.add(script.printSummary(
                            "last",
                            script.name(statements.get(statements.size() - 1).name()))
                    .print("n", "n", "n")
                    .text());
        }
        Iterator<Double> means = MODELS.values().iterator();
        for (Interpreters.Printed printed : Interpreters.run(language, scripts)) {
            assertThat(printed.number("mean of last"))
                    .as(printed.script())
                    .isCloseTo(means.next(), within(5 * printed.number("sd of last") / Math.sqrt(printed.number("n"))));
        }
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void dataLinesUpWithOneDrawOrMany(Language language) {
        Expr formula = Formulas.parse("sum((m > 1) * (y - m)^2) + y[2]");
        Script script = new Script(language, "Data").data("y", 1, 2, 6).assign("n", 2);
        script.assign("m", script.vector(2, 3)).assign("both", formula).print("many", "both[2]", "both[1]");
        script.oneDraw().assign("m", 3).assign("one", formula).print("one", "one", "one");
        Interpreters.Printed printed =
                Interpreters.run(language, List.of(script.text())).get(0);
        assertThat(List.of(printed.number("many"), printed.number("one"))).containsOnly(16.0);
    }
}
