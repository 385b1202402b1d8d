package montecarlo.method.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import montecarlo.method.Json;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CoordinatesTest {
    private static double[] sentAndRead(double... values) {
        return Json.read(Json.write(Series.of("", Series.Mark.LINE, Series.Tone.MAIN, values, values)), Series.class)
                .x();
    }

    @Property(seed = "1", tries = 500)
    void numbersComeBackFinerThanAPixel(
            @ForAll long seed,
            @ForAll @IntRange(min = -305, max = 305) int scale,
            @ForAll @IntRange(min = 0, max = 13) int sharedDigits) {
        double sign = seed % 2 == 0 ? 1 : -1;
        double[] values = new SplittableRandom(seed)
                .doubles(40)
                .map(u -> sign
                        * Math.pow(10, scale / (seed % 3 == 0 ? 1.0 : 30.0))
                        * (1 + u * Math.pow(10, -sharedDigits)))
                .toArray();
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();

        assertThat(sentAndRead(values)).containsExactly(values, within((range.getMax() - range.getMin()) / 2_000));
    }

    @Test
    void wholeNumbersAreExactAndGapsStayGaps() {
        assertThat(sentAndRead(12_345_678, 0.999999, -0.00012345678, Double.POSITIVE_INFINITY))
                .containsExactly(12_345_678, 0.999999, -0.00012345678, Double.NaN);
        assertThat(sentAndRead(12_345_678, 0.999999, -0.00012345678)).containsExactly(12_345_678, 1, -0.00012346);
    }
}
