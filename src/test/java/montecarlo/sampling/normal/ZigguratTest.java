package montecarlo.sampling.normal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZigguratTest {
    /** The tail's start as Marsaglia and Tsang (2000) give it. */
    @ParameterizedTest
    @CsvSource({"128, 3.442619855899", "256, 3.6541528853610088"})
    void theTailStartsWhereItsAuthorsFoundIt(int layers, double edge) {
        assertThat(Ziggurat.of(layers).width(1)).isCloseTo(edge, within(1e-10));
    }

    @Property(tries = 40, seed = "1")
    void everyLayerHasTheSameArea(@ForAll @IntRange(min = 2, max = 256) int layers) {
        Ziggurat ziggurat = Ziggurat.of(layers);
        double area = ziggurat.width(0) * ziggurat.floor(1);
        assertThat(ziggurat.floor(layers)).isEqualTo(1);
        for (int i = 1; i < layers; i++) {
            assertThat(ziggurat.width(i) * (ziggurat.floor(i + 1) - ziggurat.floor(i)))
                    .isCloseTo(area, withinPercentage(1e-7));
        }
    }
}
