package montecarlo.sampling.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.formula.Program;
import montecarlo.sampling.Streams;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointsTest {
    /** The first batch's points, a row for each axis. */
    private static double[][] firstBatch(Technique technique, int n, int dimensions, long seed) {
        int size = (int) technique.batchEnds(n)[0];
        Points points = technique.points();
        points.begin(Streams.of(seed), n);
        UniformRandomProvider random = Streams.of(seed).chunk(0);
        double[][] batch = new double[dimensions][size];
        double[][] block = new double[dimensions][Program.BLOCK];
        for (int done = 0; done < size; done += Program.BLOCK) {
            points.fill(random, done, block, dimensions);
            for (int axis = 0; axis < dimensions; axis++) {
                System.arraycopy(block[axis], 0, batch[axis], done, Math.min(Program.BLOCK, size - done));
            }
        }
        return batch;
    }

    private static long cellsHit(double[] u) {
        return DoubleStream.of(u)
                .mapToLong(each -> (long) (each * u.length))
                .distinct()
                .count();
    }

    @Property(seed = "1", tries = 60)
    void aStratifiedBatchHasOnePointInEachCell(@ForAll @IntRange(min = 1, max = 60_000) int n) {
        double[] u = firstBatch(Technique.STRATIFIED, n, 1, n)[0];

        assertThat(cellsHit(u)).isEqualTo(u.length);
    }

    @Property(seed = "1", tries = 30)
    void aSobolBatchIsEvenAlongEveryAxis(
            @ForAll @IntRange(min = 1, max = 60_000) int n, @ForAll @IntRange(min = 1, max = 12) int dimensions) {
        assertThat(Stream.of(firstBatch(Technique.SOBOL, n, dimensions, n))).allMatch(u -> cellsHit(u) == u.length);
    }

    @Test
    void theFirstTwoSobolAxesPutOnePointInEachSquare() {
        double[][] u = firstBatch(Technique.SOBOL, 32 * 1024, 2, 1);

        assertThat(IntStream.range(0, 1024)
                        .map(i -> 32 * (int) (32 * u[0][i]) + (int) (32 * u[1][i]))
                        .distinct())
                .hasSize(1024);
    }

    /** Evenness only lowers the variance, so Hoeffding's bound for independent points holds here too: under 1e-6 a case. */
    @ParameterizedTest
    @CsvSource({"STRATIFIED, 229, 2", "STRATIFIED, 1000, 3", "STRATIFIED, 100, 9", "SOBOL, 300, 4"})
    void aBatchIsUnbiased(Technique technique, int n, int dimensions) {
        int batches = 20_000;
        double share = IntStream.range(0, batches)
                .mapToDouble(seed -> {
                    double[][] u = firstBatch(technique, n, dimensions, seed);
                    return IntStream.range(0, u[0].length)
                                    .filter(i -> u[0][i] < 0.45 && u[1][i] > 0.3)
                                    .count()
                            / (double) u[0].length;
                })
                .average()
                .orElseThrow();

        assertThat(share).isCloseTo(0.45 * 0.7, within(Math.sqrt(Math.log(2e6) / 2 / batches)));
    }

    @Property(seed = "1", tries = 200)
    void batchesUseAllOrNearlyAllOfTheDraws(@ForAll @IntRange(min = 1, max = 100_000_000) int n) {
        assertThat(Batches.uneven(n).total()).isEqualTo(n);
        assertThat(Batches.uneven(n).ends()).isSorted().doesNotHaveDuplicates().doesNotContain(0);
        assertThat(Batches.ofPowersOfTwo(n).total()).isBetween(n - n / 32L, (long) n);
    }
}
