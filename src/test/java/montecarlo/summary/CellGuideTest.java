package montecarlo.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.formula.Formulas;
import montecarlo.sampling.Streams;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CellGuideTest {
    @Property(tries = 60, seed = "2")
    void countsInBlocksAsASearchDoesOneByOne(@ForAll("laws") String law, @ForAll long seed) {
        double[] values = new double[3_000];
        Formulas.parseLaw(law).distribution().fill(Streams.of(seed).chunk(0), values, values.length);
        Cells guided =
                Cells.following(DoubleStream.of(values).limit(500).sorted().toArray());
        Cells searched = guided.emptyCopy();
        System.arraycopy(
                new double[] {-0.0, 0.0, Double.MAX_VALUE, -Double.MAX_VALUE, Double.MIN_VALUE}, 0, values, 500, 5);
        guided.add(values, values.length);
        DoubleStream.of(values).forEach(searched::add);
        assertThat(IntStream.range(0, guided.size()).mapToLong(guided::count).toArray())
                .isEqualTo(IntStream.range(0, searched.size())
                        .mapToLong(searched::count)
                        .toArray());
    }

    @Provide
    Arbitrary<String> laws() {
        return Arbitraries.of(
                "normal(0, 1)",
                "normal(1e9, 1e-5)",
                "t(0.3)",
                "gamma(0.02, 1)",
                "poisson(3)",
                "poisson(1e4)",
                "table(0: 1)",
                "-1 * bernoulli(0.5)",
                "mixture(0.9, table(0: 1), 0.1, uniform(-1e-300, 1e-300))");
    }
}
