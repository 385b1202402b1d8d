package montecarlo.method.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import montecarlo.method.Result;
import montecarlo.method.Runs;
import montecarlo.script.Language;
import montecarlo.support.Interpreters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The branches of the scripts that no worked example takes. */
class ChainScriptTest {
    private static final List<String> PROBLEMS = List.of(
            "target=beta(0.5, 2)",
            "target=exp(x) & upper=-2",
            "target=poisson(4) & lower=2",
            "target=binomial(10, 0.3) & sampler=slice",
            "logTarget=log(1 - state^2 - step^2) & step=0.5, 0.6",
            "logTarget=-x^2/2 - (y - x)^2/2 & sampler=independence & proposal=y ~ 2 t(5); x ~ normal(y/2, 1)",
            "target=x^2 (1 - x) & lower=0 & upper=1 & sampler=independence & proposal=x",
            "sampler=gibbs & conditionals=lambda ~ N(mean(z), 0.5); z[2] ~ N(lambda/2, 0.5); d = z[1] - lambda & lower=lambda = 0");

    /**
     * Two chains of like efficiency differ by √2 standard errors. Ten allow five times that even if the script's has
     * three times the variance, so the test fails by chance less than once in 10,000 seeds.
     */
    @ParameterizedTest
    @EnumSource(Language.class)
    void agreesWithOurMeans(Language language) {
        List<String> lines = PROBLEMS.stream()
                .map(line -> line + " & n=3000 & chains=2 & warmup=300")
                .toList();
        List<Interpreters.Printed> printed = Interpreters.run(
                language,
                lines.stream()
                        .map(line -> Runs.prepare(McmcMethodTest.METHOD, McmcMethodTest.inputs(line))
                                .script(language)
                                .orElseThrow())
                        .toList());
        for (int i = 0; i < lines.size(); i++) {
            Result ours = McmcMethodTest.run(lines.get(i));
            for (String variable : ours.quantities().keySet()) {
                assertThat(printed.get(i).number("mean of " + variable))
                        .as(printed.get(i).script())
                        .isCloseTo(ours.quantity(variable, "mean"), within(10 * ours.quantity(variable, "se")));
            }
        }
    }
}
