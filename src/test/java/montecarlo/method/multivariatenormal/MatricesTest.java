package montecarlo.method.multivariatenormal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatricesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1, -0.9; -0.9, 4",
                "[1 -0.9; -0.9 4]",
                "1,-0.9\n-0.9,4\n\n",
                "[[1, -0.9],\n [-0.9, 4]]",
                "Sigma = np.array([[1, -.9], [-.9, 4]])",
                "array([[ 1. , -0.9],\n       [-0.9,  4. ]])",
                "{{1, -0.9}, {-0.9, 4}}",
                "((1, -0.9), (-0.9, 4))",
                "(1 -0.9; -0.9 4)",
                "S <- matrix(c(1, -0.9, -0.9, 4), nrow = 2)",
                "rbind(c(1, -0.9), c(-0.9, 4))",
                "     [,1] [,2]\n[1,]  1.0 -0.9\n[2,] -0.9  4.0",
                "1\t-0,9\n-0,9\t4",
                "1,000\t-0,900\n-0,900\t4,000",
                "       height weight\nheight    1.0   -0.9\nweight   -0.9    4.0",
                ",x1,x2\nx1,1,-0.9\nx2,-0.9,4",
                "1;-0,9\n-0,9;4",
                "1,0 -0,9; -0,9 4,0",
                "1\n−0.9\u00A04",
                "(3 - 1)/2, -0.45 * sqrt(4); -9/10, pow(2, 2)"
            })
    void everyCommonFormReadsAlike(String text) {
        assertThat(Matrices.square(text)).isDeepEqualTo(new double[][] {{1, -0.9}, {-0.9, 4}});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0.5, -8", "[0.5; -8]", "c(0.5, -8)", "(1/2, -2^3)", "0,5 -8", "0,5; -8", "0.5\n-8", "0.5,-8"})
    void soDoesEveryFormOfAMean(String text) {
        assertThat(Matrices.vector(text, 2)).containsExactly(0.5, -8);
    }

    @Test
    void aCommaThatMayGroupThousandsIsQueried() {
        assertThatThrownBy(() -> Matrices.square("1,200\t300\n300\t2,500"))
                .hasMessageContaining("could be 1200 or 1.200");
    }

    @Property(tries = 100, seed = "1")
    void whatIsPrintedIsReadBack(
            @ForAll @IntRange(min = 1, max = 7) int size, @ForAll long seed, @ForAll @IntRange(max = 3) int form) {
        Random random = new Random(seed);
        double[][] matrix = Stream.generate(() -> random.doubles(size, -1, 1)
                        .map(x -> x * Math.pow(10, random.nextInt(-9, 9)))
                        .toArray())
                .limit(size)
                .toArray(double[][]::new);
        String python = Arrays.deepToString(matrix);
        String text = List.of(
                        python,
                        python.replace(" ", ""),
                        python.replace("], [", ";").replace(",", ""),
                        python.replace("], [", "\n").replace(", ", "\t").replace('.', ','))
                .get(form);
        assertThat(Matrices.square(text)).isDeepEqualTo(matrix);
    }

    @Property(tries = 500, seed = "2")
    void anyTextIsReadOrRefused(
            @ForAll
                    @Chars({'1', '0', '.', ',', ';', ' ', '(', ')', '[', ']', '-', 'c', '/', '\n'})
                    @StringLength(max = 12)
                    String text) {
        try {
            double[][] matrix = Matrices.square(text);
            assertThat(matrix).hasDimensions(matrix.length, matrix.length);
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).endsWith(".");
        }
    }
}
