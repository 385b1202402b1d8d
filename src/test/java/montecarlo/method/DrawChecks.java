package montecarlo.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import montecarlo.analysis.Interval;
import montecarlo.formula.Formulas;
import montecarlo.summary.Sample;

/** Assertions on draws, for the pages that sample one variable. */
public final class DrawChecks {
    private DrawChecks() {}

    /** By the Dvoretzky–Kiefer–Wolfowitz inequality, sound independent draws fail this with probability under 1e-6. */
    public static void assertFollow(double[] draws, String law) {
        assertFollow(draws, Formulas.parseLaw(law).distribution()::cdf);
    }

    public static void assertFollow(double[] draws, DoubleUnaryOperator cdf) {
        Sample sample = Sample.of(draws);
        double bound = Math.sqrt(Math.log(2 / 1e-6) / (2 * draws.length));
        for (double p : new Interval(0.001, 0.999).grid(200)) {
            double x = sample.quantile(p);
            assertThat(sample.cdf(x)).as("share up to %s", x).isCloseTo(cdf.applyAsDouble(x), within(bound));
        }
    }
}
