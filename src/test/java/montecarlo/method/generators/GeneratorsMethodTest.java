package montecarlo.method.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import montecarlo.method.Method;
import montecarlo.method.Result;
import montecarlo.method.Runs;
import montecarlo.method.chart.Series;
import montecarlo.sampling.generator.Congruential;
import montecarlo.sampling.generator.Cycle;
import montecarlo.sampling.generator.Factors;
import montecarlo.sampling.generator.Planes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing here is random, so nothing can fail by chance. */
class GeneratorsMethodTest {
    private static final Method METHOD = new GeneratorsMethod();

    private static Result run(String a, String c, String m, String start, String n) {
        return Runs.run(METHOD, "a", a, "c", c, "m", m, "x0", start, "n", n);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            13,                  0,                   31,      1,      30,    30,                   ''
            13,                  0,                   31,      1,      31,    30,                   short-period
            7^5,                 0,                   2^31-1,  1,      10000, 2147483646,           ''
            48271,               0,                   2^31-1,  1,      10000, 2147483646,           ''
            1140671485,          12820163,            2^24,    327680, 1000,  16777216,             ''
            65539,               0,                   2^31,    1,      1000,  536870912,            lattice
            65539,               0,                   2^31,    4,      1000,  134217728,            lattice
            0x5DEECE66D,         11,                  2^48,    0,      10000, 281474976710656,      ''
            6364136223846793005, 1442695040888963407, 2^64,    1,      100,   18446744073709551616, ''
            2,                   0,                   2^64,    1,      10,    1,                    ''
            16807,               0,                   2^31-1,  0,      100,   1,                    short-period
            """)
    void knownGeneratorsGetTheirPeriodAndVerdict(
            String a, String c, String m, String start, String n, BigInteger period, String code) {
        Result result = run(a, c, m, start, n);
        assertThat(result.figures()).containsEntry("period", period);
        assertThat(String.join(" ", result.warningCodes())).isEqualTo(code);
    }

    @Test
    void parkAndMillersCheckValueAndLatticeComeOut() {
        Result result = run("16807", "0", "2^31-1", "1", "10000");
        assertThat(result.figure("last")).isEqualTo(1043618065);
        assertThat(Math.pow(result.figure("spacing2"), -2)).isCloseTo(282475250, within(1e-3));
        assertThat(Math.pow(result.figure("spacing3"), -2)).isCloseTo(408197, within(1e-6));
    }

    @Test
    void theMainChartShowsRandusFifteenPlanesEdgeOn() {
        Result result = run("65539", "0", "2^31", "1", "10000");
        assertThat(result.warnings().get(0).message()).contains("15 planes");
        CubeView view = CubeView.alongside(Planes.of(
                        new Congruential(BigInteger.valueOf(65539), BigInteger.ZERO, BigInteger.ONE.shiftLeft(31)),
                        BigInteger.ONE,
                        3)
                .orElseThrow());
        double across = view.across(9.5, -5.5);
        double up = view.up(9.5, -5.5, 1.5);
        Series points = result.charts().get(0).series().get(1);
        assertThat(IntStream.range(0, points.x().length)
                        .mapToLong(i -> Math.round(100 * (across * points.x()[i] + up * points.y()[i])))
                        .distinct())
                .hasSize(15);
    }

    @ParameterizedTest
    @CsvSource({"13, 0, 31, 6 lines", "5, 1, 2^16, 5 lines"})
    void aLineThatOnlyClipsACornerIsNotCounted(String a, String c, String m, String lines) {
        assertThat(run(a, c, m, "1", "30").facts()).contains(new Result.Fact("Pairs lie on", lines));
    }

    @Test
    void theDownloadIsExactPastDoublePrecision() {
        List<List<? extends Number>> rows = new ArrayList<>();
        Runs.prepare(METHOD, "a", "6364136223846793005", "c", "1442695040888963407", "m", "2^64", "n", "2")
                .draws(10)
                .source()
                .forEach(rows::add);
        assertThat(rows.stream().map(row -> row.get(0).toString()))
                .containsExactly("7806831264735756412", "9396908728118811419");
    }

    @Test
    void theConditionsAreAllMetJustWhenThePeriodIsFull() {
        for (int m : new int[] {2, 4, 8, 9, 12, 18, 31, 36}) {
            BigInteger modulus = BigInteger.valueOf(m);
            SortedMap<BigInteger, Integer> factors = Factors.of(modulus);
            BigInteger longest = BigInteger.ZERO;
            for (int both = 0; both < m * m; both++) {
                Congruential generator =
                        new Congruential(BigInteger.valueOf(both / m), BigInteger.valueOf(both % m), modulus);
                BigInteger period =
                        Cycle.of(generator, BigInteger.ONE, factors.keySet()).period();
                Conditions conditions = new Conditions(generator, BigInteger.ONE, factors);
                assertThat(conditions.hullDobell().stream()
                                .allMatch(row -> row.get(0).equals("Yes")))
                        .isEqualTo(period.equals(modulus));
                longest = both % m == 0 ? longest.max(period) : longest;
                if (both == m * m - 1) {
                    assertThat(conditions.longestByMultiplying()).isEqualTo(longest);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 1, 1, m", "3, 2^64+1, 1, m", "3.5, 31, 1, a", "3, 31, x, x0", "'', 31, 1, a"})
    void faultsAreLaidAtTheirField(String a, String m, String start, String field) {
        assertThat(Runs.refusal(METHOD, "a", a, "m", m, "x0", start).field()).isEqualTo(field);
    }
}
