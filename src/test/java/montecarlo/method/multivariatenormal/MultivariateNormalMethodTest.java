package montecarlo.method.multivariatenormal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.method.Compute;
import montecarlo.method.Input;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Result;
import montecarlo.method.Run;
import montecarlo.method.Runs;
import montecarlo.sampling.multivariate.Covariance;
import montecarlo.sampling.multivariate.Root;
import montecarlo.summary.PairMoments;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each bound is five standard errors (false alarms 6e-7); each run's own checks have false alarms of 2e-4. */
class MultivariateNormalMethodTest {
    private static final Method METHOD = new MultivariateNormalMethod();

    @ParameterizedTest
    @ValueSource(strings = {"svd", "cholesky"})
    void theDrawsHaveTheMeanAndCovarianceAskedFor(String root) {
        int n = 100_000;
        String[] inputs = {"mean", "5, -8, 1e6", "covariance", "1; 1.8, 4; -0.003, 0, 1e-4", "root", root, "n", "" + n};
        Result result = Runs.run(METHOD, inputs);
        assertThat(result.warningCodes()).isEmpty();
        double[] means = {5, -8, 1e6};
        double[] sds = {1, 2, 0.01};
        for (int i = 0; i < 3; i++) {
            assertThat(result.quantity("x" + (i + 1), "mean")).isCloseTo(means[i], within(5 * sds[i] / Math.sqrt(n)));
            assertThat(result.quantity("x" + (i + 1), "sd")).isCloseTo(sds[i], within(5 * sds[i] / Math.sqrt(2.0 * n)));
        }
        assertThat(result.figure("correlation")).isCloseTo(0.9, within(5 * 0.19 / Math.sqrt(n)));
        Run run = Runs.prepare(METHOD, inputs);
        double[] x1 = Runs.column(run, "x1");
        assertThat(PairMoments.of(x1, Runs.column(run, "x2"), 0, n).correlation())
                .isCloseTo(result.figure("correlation"), within(1e-10));
        assertThat(PairMoments.of(x1, Runs.column(run, "x3"), 0, n).correlation())
                .isCloseTo(-0.3, within(5 * 0.91 / Math.sqrt(n)));
    }

    @Test
    void aSingularCovarianceKeepsItsDrawsOnTheLine() {
        Run run = Runs.prepare(METHOD, "covariance", "1 2 0\n2 4 0\n0 0 0", "mean", "0 1 7");
        assertThat(Runs.column(run, "x2"))
                .containsExactly(
                        DoubleStream.of(Runs.column(run, "x1"))
                                .map(x -> 1 + 2 * x)
                                .toArray(),
                        within(1e-13));
        assertThat(Runs.column(run, "x3")).containsOnly(7);
    }

    @Test
    void fiftyDimensionsRunAndAnyPairIsPlotted() {
        Result result = Runs.run(METHOD, "covariance", walk(50), "pair", "x10, 40", "n", "2000");
        assertThat(result.warningCodes()).isEmpty();
        assertThat(result.quantities()).hasSize(50);
        assertThat(result.charts().get(0).title()).isEqualTo("x40 against x10");
        assertThat(Double.parseDouble(result.answer().value())).isCloseTo(0.5, within(5 * 0.75 / Math.sqrt(2000)));
        assertThat(Runs.refusal(METHOD, "covariance", walk(51)).message()).contains("limit is 50");
    }

    private static String walk(int steps) {
        return IntStream.rangeClosed(1, steps)
                .mapToObj(i ->
                        IntStream.rangeClosed(1, i).mapToObj(Integer::toString).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void aWrongRootFailsTheTestOfFit() {
        Covariance covariance = new Covariance(new double[][] {{1, 0.9}, {0.9, 1}});
        Root transposed = new Root(
                MatrixUtils.createRealMatrix(Root.byCholesky(covariance).rows())
                        .transpose()
                        .getData(),
                false);
        Problem problem = new Problem(new double[2], covariance, true, transposed, Optional.empty());
        Method faulty = new Method() {
            @Override
            public String id() {
                return METHOD.id();
            }

            @Override
            public String title() {
                return METHOD.title();
            }

            @Override
            public String summary() {
                return METHOD.summary();
            }

            @Override
            public List<Input> inputs() {
                return List.of();
            }

            @Override
            public Run prepare(Inputs inputs, Compute compute) {
                return new MultivariateRun(problem, 1000, 1, compute);
            }
        };
        assertThat(Runs.run(faulty).warningCodes()).contains("poor-fit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.3, 0.5; 0.5, 0.4                 | 0 0   | svd      | covariance | eigenvalue -0.152
            1 .9 -.9; .9 1 .9; -.9 .9 1        | 0 0 0 | svd      | covariance | eigenvalue -0.8
            1e12 2; 2 1e-12                    | 0 0   | svd      | covariance | row 1, column 2
            1, 0.5; 0.4, 1                     | 0 0   | svd      | covariance | row 2, column 1 is 0.4
            1 0; 0 -1                          | 0 0   | cholesky | covariance | row 2, column 2 is -1
            1 2; 2 4                           | 0 0   | cholesky | covariance | singular
            1 0 0; 0 1 0                       | 0 0   | svd      | covariance | row 1 has 3 entries
            1 0; 0 one                         | 0 0   | svd      | covariance | Row 2, column 2
            1 0; 0 inf                         | 0 0   | svd      | covariance | Row 2, column 2
            1 0; 0 1                           | 0 0 0 | svd      | mean       | 3 entries
            """)
    void faultsAreNamed(String covariance, String mean, String root, String field, String words) {
        Refusal.Fault fault = Runs.refusal(METHOD, "covariance", covariance, "mean", mean, "root", root);
        assertThat(fault.field()).isEqualTo(field);
        assertThat(fault.message()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({"4, 1", "4, 100", "0, 100", "0 0; 0 0, 2", "1 0; 0 0, 100", "1 0; 0 1, 1"})
    void degenerateRunsStillReport(String covariance, String n) {
        Result result = Runs.run(METHOD, "covariance", covariance, "n", n);
        assertThat(result.warningCodes()).isEmpty();
        assertThat(result.figure("correlation")).isNaN();
        assertThat(result.answer().label()).isEqualTo("Mean of x1");
    }
}
