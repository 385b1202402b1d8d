package montecarlo.model.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import montecarlo.base.Budget;
import montecarlo.distribution.Family;
import montecarlo.formula.Formulas;
import montecarlo.formula.Numerals;
import montecarlo.sampling.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quadrature and maximum likelihood against closed forms. */
class ExactPosteriorTest {
    private record Solved(Posterior posterior, Survey survey) {
        static Solved of(String model, String lines) {
            Posterior posterior = Posterior.read(model, lines.replace('/', '\n'), Budget.standard());
            return new Solved(posterior, Survey.of(posterior, Streams.of(1).chunk(0), Budget.standard()));
        }

        ExactPosterior exact() {
            return ExactPosterior.of(posterior, survey, Budget.standard()).orElseThrow();
        }

        double mle(String formula) {
            return MaximumLikelihood.of(posterior, survey, Streams.of(2).chunk(0), Budget.standard())
                    .of(Formulas.parse(formula), posterior.names());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "m ~ normal(1, 2); y ~ normal(m, 3)|4.1 6.3 2.2 5.4|3.24|1.2|4.5",
                "m ~ normal(0, 1); y ~ normal(m, 1)|100 101|67|sqrt(1/3)|100.5",
                "m ~ gamma(2, 1); y ~ poisson(m)|y,frequency/0,1000000/5,1000000|5000002/2000001|sqrt(5000002)/2000001|2.5",
                "m ~ beta(0.5, 0.5); y ~ binomial(20, m)|0|0.5/21|sqrt(0.5*20.5/22)/21|0",
                "m ~ pareto(1, 2); y ~ uniform(0, m)|3.1 4.7 2.2 0.4|4.7*6/5|4.7/5*sqrt(6/4)|4.7",
                "m ~ gamma(2, 1); y ~ exponential(m)|1 2 >3 3+|0.4|0.2|2/9",
                "m ~ table(0.25: 0.5, 0.75: 0.5); y ~ bernoulli(m)|1|0.625|sqrt(3)/8|0.75",
                "m ~ poisson(10); y ~ binomial(m, 0.3)|4|11|sqrt(7)|13",
                "m ~ normal(0, 1); b ~ normal(0, 1); y ~ normal(m + b*x, 1)|x,y/0,1/1,3|1|sqrt(2/5)|1"
            })
    void meansSpreadsAndMaximaAreThoseOfTheClosedForms(String model, String data, String mean, String sd, String mle) {
        Solved solved = Solved.of(model, data);
        ExactPosterior.Known known = solved.exact().known("m");
        assertThat(known.mean()).isCloseTo(Numerals.number(mean), within(1e-5 * Numerals.number(sd)));
        assertThat(known.sd()).isCloseTo(Numerals.number(sd), within(1e-5 * Numerals.number(sd)));
        assertThat(solved.mle("m")).isCloseTo(Numerals.number(mle), within(1e-5));
    }

    @Test
    void theEvidenceAndTheDensityOfABetaPosterior() {
        ExactPosterior exact = Solved.of("p ~ uniform(0, 1); y ~ binomial(9, p); next ~ bernoulli(p)", "3")
                .exact();
        assertThat(exact.logEvidence()).isCloseTo(Math.log(0.1), within(1e-7));
        assertThat(exact.marginal(0).applyAsDouble(0.3))
                .isCloseTo(Family.BETA.make(4, 7).density(0.3), within(0.01));
        assertThat(exact.known("next").mean()).isCloseTo(4.0 / 11, within(1e-7));
    }

    @Test
    void aComparisonOfTwoParametersIsIntegratedAcrossItsJump() {
        // P(q > p) for p ~ beta(1, 2) and q ~ beta(2, 1).
        assertThat(Solved.of(
                                "p ~ uniform(0, 1); q ~ uniform(0, 1); a ~ bernoulli(p); b ~ bernoulli(q); better = q > p",
                                "a,b/0,1")
                        .exact()
                        .known("better")
                        .mean())
                .isCloseTo(5.0 / 6, within(1e-5));
    }

    @Test
    void bothOfTwoNarrowPeaksAreFound() {
        Solved solved = Solved.of("t ~ normal(0.5, 3); y ~ normal(t^2, 0.001)", "4");
        assertThat(solved.exact().known("t").mean()).isCloseTo(2 * Math.tanh(1.0 / 9), within(1e-5));
        assertThat(solved.mle("t")).isNaN();
        assertThat(solved.mle("t^2")).isCloseTo(4, within(1e-6));
    }

    @Test
    void momentsThatDoNotExistAreRecognised() {
        ExactPosterior exact = Solved.of("m ~ gamma(0.5, 1); y ~ poisson(m); wait = 1/m; square = 1/m^2", "1")
                .exact();
        assertThat(exact.known("wait").mean()).isCloseTo(4, within(1e-4));
        assertThat(exact.known("wait").lacksVariance()).isTrue();
        assertThat(exact.known("square").lacksMean()).isTrue();
        assertThat(exact.known("m").lacksVariance()).isFalse();
    }

    @Test
    void theMaximumIgnoresThePriorAndIsGivenOnlyWhereItIsUnique() {
        assertThat(Solved.of("m ~ uniform(0, 1); y ~ normal(m, 1)", "3 5").mle("m"))
                .isCloseTo(4, within(1e-6));
        Solved ridge = Solved.of("a ~ normal(0, 1); b ~ normal(0, 1); y ~ normal(a + b, 0.1)", "1 1.1");
        assertThat(ridge.mle("a")).isNaN();
        assertThat(ridge.mle("a + b")).isCloseTo(1.05, within(1e-6));
    }
}
