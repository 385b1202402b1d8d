package montecarlo.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SampleTest {
    @Property(tries = 100, seed = "1")
    void radixSortAgreesWithTheLibraryOnAnyBits(@ForAll long seed, @ForAll @IntRange(max = 2000) int size) {
        double[] values = DoubleStream.concat(
                        DoubleStream.of(0.0, -0.0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN),
                        new Random(seed).longs(size).mapToDouble(Double::longBitsToDouble))
                .toArray();
        assertThat(Arrays.equals(
                        RadixSort.sorted(values),
                        DoubleStream.of(values).sorted().toArray()))
                .isTrue();
    }

    @Property(tries = 100, seed = "1")
    void cellsCountTheSameWhetherOrNotTheValuesAreSorted(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int spread) {
        double[] values =
                new Random(seed).doubles(1000, -spread, spread).map(Math::rint).toArray();
        Cells sorted = Sample.of(values).cells();
        Cells unsorted = sorted.emptyCopy();
        unsorted.add(values, values.length);
        assertThat(IntStream.range(0, sorted.size()).mapToLong(sorted::count).toArray())
                .isEqualTo(IntStream.range(0, sorted.size())
                        .mapToLong(unsorted::count)
                        .toArray());
    }
}
