package montecarlo.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The quick ways to evaluate a formula against the plain one. */
class EvaluationTest {
    private static final double[] POINTS = {-2.3, -0.6, 0.17, 0.9, 3.1};
    private static final double[] AWKWARD = {
        0, -0.0, 1, -1, 0.5, 1e-320, 1e308, -1e308, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN
    };

    @Provide
    Arbitrary<String> formulas() {
        return RandomFormulas.any();
    }

    private static double walk(Expr node, double x) {
        if (node instanceof Expr.Chance chance) {
            return chance.lookup().at(chance.law().distribution(), walk(chance.at(), x));
        }
        if (node instanceof Expr.Apply apply) {
            double[] values = Arrays.copyOf(
                    node.children().stream()
                            .mapToDouble(child -> walk(child, x))
                            .toArray(),
                    3);
            return apply.op().at(values[0], values[1], values[2]);
        }
        return node instanceof Expr.Num num ? num.value() : x;
    }

    /** Away from infinities and undefined parts, where rewrites are free to do better than plain arithmetic. */
    private static boolean isOrdinary(Expr formula, double x) {
        return Trees.nodes(formula).stream()
                .allMatch(node ->
                        Math.abs(walk(node, x)) < 1e3 && (Math.abs(walk(node, x)) > 1e-6 || node.isCondition()));
    }

    @Property(tries = 2000, seed = "1")
    void compilingKeepsTheValue(@ForAll("formulas") String text) {
        Expr formula = Formulas.parse(text);
        Program program = Program.compile("x", formula);
        double[] inBlocks = program.blocks().map(POINTS);
        for (int i = 0; i < POINTS.length; i++) {
            assertThat(Double.valueOf(inBlocks[i] + 0.0))
                    .isEqualTo(Double.valueOf(program.points().applyAsDouble(POINTS[i]) + 0.0));
            if (isOrdinary(formula, POINTS[i])) {
                assertThat(inBlocks[i]).isCloseTo(walk(formula, POINTS[i]), within(1e-8));
            }
        }
    }

    @Property(tries = 2000, seed = "1")
    void takingLogsKeepsTheValue(@ForAll("formulas") String text, @ForAll boolean far) {
        Expr formula = Formulas.parse(text);
        Logs logs = far ? FarLogs.of(formula) : Logs.of(formula);
        PointEvaluator both = Program.compile("x", logs.log(), logs.sign()).points();
        for (double x : POINTS) {
            if (isOrdinary(formula, x)) {
                double size = Math.exp(both.applyAsDouble(x));
                assertThat(size == 0 ? 0 : size * both.output(1))
                        .as("at " + x)
                        .isCloseTo(walk(formula, x), within(1e-8));
            }
        }
    }

    @Test
    void logsDoNotUnderflow() {
        Expr log = Logs.of(Formulas.parse("x^199 * (1-x)^3999")).logOfNonNegative();
        assertThat(Program.compile("x", log).points().applyAsDouble(0.5)).isCloseTo(4198 * Math.log(0.5), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(Op.class)
    void kernelsAgreeWithSingleValuesOnAwkwardNumbers(Op op) {
        double[] out = new double[1];
        for (double a : AWKWARD) {
            for (double b : AWKWARD) {
                Kernels.run(op, new double[] {a}, new double[] {b}, new double[] {7}, out, 1);
                assertThat(Double.valueOf(out[0])).as(a + ", " + b).isEqualTo(Double.valueOf(op.at(a, b, 7)));
            }
        }
    }
}
