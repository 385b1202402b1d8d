package montecarlo.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.formula.Program;
import montecarlo.sampling.Streams;
import montecarlo.summary.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
    private static double[] lastVariable(String text) {
        Simulation.Pass pass =
                new Simulation(List.of(), Model.of(ModelParser.parse(text)).steps()).pass();
        DoubleStream.Builder kept = DoubleStream.builder();
        for (int block = 0; block < 20; block++) {
            pass.run(Streams.of(1).chunk(block));
            IntStream.range(0, Program.BLOCK)
                    .filter(i -> pass.kept()[i])
                    .forEach(i -> kept.add(pass.columns()[pass.columns().length - 1][i]));
        }
        return kept.build().toArray();
    }

    /** Each row allows 5 standard errors, a false alarm with chance about 6e-7. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '@',
            value = {
                "u[10] ~ uniform(0, 1); x = -sum(log(u))/5 @ 2",
                "u[10] ~ U(0, 1); x = sum(u <= 0.32) @ 3.2",
                "k = 4; u[k] ~ U(0, 1); x = max(u) + prod(u) + u[2] @ 1.3625",
                "z[5] ~ N(3, 2); v = var(z) @ 4",
                "z[2] ~ N(0, 1); v = sd(z)^2 @ 1",
                "λ ~ gamma(2, 1); y[3] ~ Poisson(lambda); m <- mean(y) @ 2",
                "x ~ N(0, 1); keep x > 0; y ~ exponential(1/x) @ 0.7978845608",
                "u[2] ~ U(0, 1); keep all(u > 0.5); s = min(u) @ 0.6666666667",
                "x ~ N(0, 1); ok = x > 0; y = ok * sqrt(x)^2 @ 0.3989422804",
                "pi ~ beta(1, 3); e ~ bernoulli(pi); y = 2e @ 0.5",
                "u ~ U(0, 1); y ~ u(1 - u) + N(0, 1) @ 0.1666666667",
                "m ~ U(0, 1); y ~ truncate(exponential(1), m, inf) @ 1.5",
                "log.s ~ N(1, 1); sd = log.s; y = sd^2 @ 2"
            })
    void modelsMeanWhatTheySay(String model, double mean) {
        Moments moments = Moments.of(lastVariable(model));
        assertThat(moments.mean()).isCloseTo(mean, within(5 * moments.se()));
    }

    @Test
    void aCommentDoesNotCountTowardAFormulasLength() {
        assertThat(lastVariable("x = 1 # " + "!".repeat(19_000))).containsOnly(1);
        assertThatThrownBy(() -> lastVariable("x = dnorm(1, 1" + "!".repeat(19_000) + ")"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("4,000 characters");
    }

    @Test
    void layoutDoesNotMatter() {
        assertThat(lastVariable("# two steps\r\n\r\nx ~ N(0,\n 1)  # a draw\r\ny = x +\n 2;\n"))
                .isEqualTo(lastVariable("x~N(0,1);y=x+2"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '@',
            value = {
                "x ~ N(0, 1); x = 2 @ already defined",
                "x ~ N(y, 1) @ not defined",
                "a ~ U(0, 1); b ~ U(0, 1); c = ab @ write a*b",
                "x = normal(0, 1) @ with ~",
                "u[1001] ~ U(0, 1) @ from 1 to 1,000",
                "u[3] ~ U(0, 1); v = u[4] @ from 1 to 3",
                "u[3] ~ U(0, 1); v[2] ~ N(u, 1) @ element by element",
                "keep 1 @ no variable",
                "x ~ N(0, 1) y ~ N(0, 1) @ line of its own",
                "x ~ N(0, 1); s ~ N(0, x) @ A draw of s failed",
                "x ~ N(0, 1); keep log(x) < 0 @ undefined",
                "x from 0 to 1 @ belongs to integrals",
                "a[1000] ~ U(0, 1); b = a; c = a @ 2,100 variables"
            })
    void faultsAreNamed(String model, String reason) {
        assertThatThrownBy(() -> lastVariable(model))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }
}
