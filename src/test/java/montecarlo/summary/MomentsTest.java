package montecarlo.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;

class MomentsTest {
    @Property(tries = 300, seed = "1")
    void mergedPartsEqualTheWholeOnAnyScale(
            @ForAll long seed,
            @ForAll @IntRange(max = 40) int split,
            @ForAll @IntRange(min = -250, max = 250) int exponent) {
        Random random = new Random(seed);
        double[] x = random.doubles(40).toArray();
        double[] y =
                DoubleStream.of(x).map(value -> value + random.nextGaussian()).toArray();
        double scale = Math.pow(10, exponent);
        double[] scaled = DoubleStream.of(x).map(value -> value * scale).toArray();
        PairMoments merged = PairMoments.of(scaled, y, 0, split).merge(PairMoments.of(scaled, y, split, 40));
        assertThat(merged.first().mean() / scale).isCloseTo(DoubleStream.of(x).sum() / 40, within(1e-12));
        assertThat(merged.first().sd() / scale).isCloseTo(new StandardDeviation().evaluate(x), within(1e-12));
        assertThat(merged.correlation()).isCloseTo(new PearsonsCorrelation().correlation(x, y), within(1e-12));
    }

    @Test
    void aLargeOffsetKeepsItsSpreadAndEqualValuesHaveNone() {
        assertThat(Moments.of(new double[] {1e15 + 1, 1e15 + 2, 1e15 + 3}).sd()).isEqualTo(1);
        assertThat(Moments.of(new double[] {0.1, 0.1, 0.1})).isEqualTo(new Moments(3, 0.1, 0));
    }

    @Property(tries = 200, seed = "1")
    void criticalValuesAreStudents(
            @ForAll @IntRange(min = 1, max = 500) int freedom,
            @ForAll @DoubleRange(min = 0.5, max = 0.99) double level) {
        assertThat(Estimate.critical(level, freedom))
                .isCloseTo(TDistribution.of(freedom).inverseSurvivalProbability((1 - level) / 2), within(1e-4));
    }
}
