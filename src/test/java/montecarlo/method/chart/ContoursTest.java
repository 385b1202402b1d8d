package montecarlo.method.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import org.junit.jupiter.api.Test;

class ContoursTest {
    private static final double[] GRID = new Interval(-5, 5).grid(101);

    private static Series contour(DoubleBinaryOperator logDensity) {
        double[][] logs = DoubleStream.of(GRID)
                .mapToObj(x -> DoubleStream.of(GRID)
                        .map(y -> logDensity.applyAsDouble(x, y))
                        .toArray())
                .toArray(double[][]::new);
        return new Contours(GRID, GRID, logs).enclosing("", 0.8);
    }

    private static double[] radii(Series line) {
        return IntStream.range(0, line.x().length)
                .mapToDouble(i -> Math.hypot(line.x()[i], line.y()[i]))
                .filter(Double::isFinite)
                .toArray();
    }

    @Test
    void aNormalsContourIsOneLoopOfTheRightRadius() {
        Series line = contour((x, y) -> -(x * x + y * y) / 2);
        assertThat(DoubleStream.of(radii(line)))
                .hasSize(line.x().length - 1)
                .allMatch(r -> Math.abs(r - Math.sqrt(-2 * Math.log(0.2))) < 0.02);
        assertThat(line.x()[line.x().length - 2]).isEqualTo(line.x()[0]);
    }

    @Test
    void aFlatDensityGetsItsOutline() {
        assertThat(DoubleStream.of(radii(contour((x, y) -> Math.hypot(x, y) < 3 ? 0 : Double.NEGATIVE_INFINITY))))
                .isNotEmpty()
                .allMatch(r -> Math.abs(r - 3) < 0.06);
    }
}
