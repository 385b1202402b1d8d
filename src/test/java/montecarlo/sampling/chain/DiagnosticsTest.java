package montecarlo.sampling.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
    record Stored(String name, double rhat, double bulkEss, double tailEss, double se, double[][] chains) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Stored> stored() throws IOException {
        try (InputStream file = DiagnosticsTest.class.getResourceAsStream("/chains/stored-chains.json")) {
            return List.of(new ObjectMapper().readValue(file, Stored[].class));
        }
    }

    @ParameterizedTest
    @MethodSource("stored")
    void agreesWithPosterior(Stored expected) {
        Diagnostics found = Diagnostics.of(expected.chains);
        // Where no chain varies, posterior divides by a rounding error and we by 0.
        assertClose(found.rhat(), expected.rhat > 1e15 ? Double.POSITIVE_INFINITY : expected.rhat);
        assertClose(found.bulkEss(), expected.bulkEss);
        assertClose(found.se(), expected.se);
        if (expected.name.equals("each constant")) {
            // Nothing lies above the 95% quantile, so posterior gives up. Here the lower tail still counts.
            assertThat(found.tailEss()).isLessThan(10);
        } else {
            assertClose(found.tailEss(), expected.tailEss);
        }
    }

    private static void assertClose(double found, double expected) {
        if (Double.isFinite(expected)) {
            assertThat(found).isCloseTo(expected, within(1e-9 * expected));
        } else {
            assertThat(Double.valueOf(found)).isEqualTo(Double.valueOf(expected));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0x1p-600, 0x1p600})
    void doesNotDependOnTheUnit(double unit) throws IOException {
        Stored expected = stored().get(1);
        Diagnostics found = Diagnostics.of(Stream.of(expected.chains)
                .map(chain -> DoubleStream.of(chain).map(x -> x * unit).toArray())
                .toArray(double[][]::new));
        assertClose(found.rhat(), expected.rhat);
        assertClose(found.se(), expected.se * unit);
    }

    @Test
    void hasNothingToSayOfOneDraw() {
        assertThat(Diagnostics.of(new double[][] {{1}, {2}}))
                .isEqualTo(new Diagnostics(Double.NaN, Double.NaN, Double.NaN, Double.NaN));
    }

    @Property(seed = "1", tries = 200)
    void ranksSortAsArraysDo(@ForAll("values") double[] values) {
        Ranks ranks = Ranks.of(values);
        assertThat(ranks.sorted())
                .containsExactly(DoubleStream.of(values).sorted().toArray());
        assertThat(ranks.folded().sorted()).isSorted();
    }

    @Provide
    Arbitrary<double[]> values() {
        return Arbitraries.oneOf(
                        Arbitraries.doubles().between(-1e12, 1e12),
                        Arbitraries.integers().between(-50, 50).map(i -> 1e9 + i * 1e-6),
                        Arbitraries.integers().between(-50, 50).map(i -> -1 + i * 3e-8))
                .array(double[].class)
                .ofMinSize(1)
                .ofMaxSize(80);
    }
}
