package montecarlo.sampling.estimate;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Expr;
import montecarlo.formula.Logs;
import montecarlo.formula.Op;
import montecarlo.formula.Program;
import org.jspecify.annotations.Nullable;

/**
 * A formula that is evaluated as it stands, and again in logs wherever that fails: x^200 e^−x is ∞ · 0 at x = 1000, but
 * its log is fine. What is still undefined is refused.
 *
 * @param field the input to blame
 * @param variables one whose name starts with a space is the program's own, and is kept out of messages
 */
record CheckedFormula(String field, List<String> variables, Program direct, Expr inLogs) {
    static CheckedFormula of(String field, List<String> variables, Expr formula) {
        return of(field, variables, formula, formula);
    }

    /** @param whole the same as {@code quick}, in the form whose logs are safest */
    static CheckedFormula of(String field, List<String> variables, Expr quick, Expr whole) {
        return new CheckedFormula(field, variables, Program.compile(variables, List.of(quick)), whole);
    }

    /** For one thread. */
    final class Evaluator {
        private final BlockEvaluator quick = direct.blocks();
        private final double[] mended = new double[Program.BLOCK];
        private @Nullable BlockEvaluator careful;

        Evaluator() {}

        /** The values last until the next call. */
        double[] run(int count, double[][] columns) {
            double[] values = quick.run(count, columns);
            return allFinite(values, count) ? values : mend(values, count, columns);
        }

        private double[] mend(double[] values, int count, double[][] columns) {
            if (careful == null) {
                Logs logs = Logs.of(inLogs);
                careful = Program.compile(variables, List.of(logs.sign().times(Op.EXP.of(logs.log()))))
                        .blocks();
            }
            double[] again = careful.run(count, columns);
            for (int i = 0; i < count; i++) {
                mended[i] = Double.isFinite(values[i]) || Double.isNaN(again[i]) ? values[i] : again[i];
                if (Double.isNaN(mended[i])) {
                    throw undefined(columns, i);
                }
            }
            return mended;
        }

        private Refusal undefined(double[][] columns, int row) {
            String place = IntStream.range(0, variables.size())
                    .filter(v -> !variables.get(v).startsWith(" "))
                    .limit(4)
                    .mapToObj(v -> variables.get(v) + " = " + Text.number(columns[v][row], 4))
                    .collect(Collectors.joining(", "));
            for (int v = 0; v < variables.size(); v++) {
                if (Double.isNaN(columns[v][row])) {
                    return Refusal.of(
                            "over",
                            "The line for " + variables.get(v) + " is undefined at some of the draws: " + place
                                    + ". Check its limits or parameters.");
                }
            }
            return Refusal.of(
                    field,
                    "This is undefined at " + place + (variables.size() > 4 ? ", …" : "")
                            + ". Narrow the range, or multiply by a condition such as (x > 0) to count it as 0 there.");
        }
    }

    /** Four sums, since one would wait on each addition. A sum that overflows only costs a second look. */
    private static boolean allFinite(double[] values, int count) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < count; i += 4) {
            a += values[i];
            b += values[i + 1];
            c += values[i + 2];
            d += values[i + 3];
        }
        for (; i < count; i++) {
            a += values[i];
        }
        return Double.isFinite(a + b + c + d);
    }
}
