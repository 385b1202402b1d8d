package montecarlo.analysis.inversion;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Landmarks;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.formula.Program;
import montecarlo.formula.Trees;

/** A formula's values at points in order: around its landmarks, between them and far out. */
record Scan(double[] cuts, double[] x, double[] y) {
    /** @param points extra ones to look at */
    static Scan of(Expr formula, Interval range, DoubleStream points, Budget budget) {
        double[] cuts = Trees.size(formula) > Integrals.MAX_SIZE
                ? new double[] {range.lower(), range.upper()}
                : Landmarks.of(Op.ABS.of(formula), Target.NAME, range, budget).points();
        DoubleStream.Builder all = DoubleStream.builder();
        points.forEach(all);
        for (int i = 0; i < cuts.length; i++) {
            all.add(cuts[i]).add(Math.nextDown(cuts[i])).add(Math.nextUp(cuts[i]));
            if (i > 0 && Double.isFinite(cuts[i] - cuts[i - 1])) {
                DoubleStream.of(new Interval(cuts[i - 1], cuts[i]).grid(Math.max(5, 500 / cuts.length)))
                        .forEach(all);
            }
            for (int power = -40; power < 40 && cuts.length < 30; power++) {
                all.add(cuts[i] - Math.scalb(1.0, power)).add(cuts[i] + Math.scalb(1.0, power));
            }
        }
        double[] x = all.build()
                .filter(at -> Math.abs(at) <= 1e300 && range.contains(at))
                .sorted()
                .toArray();
        Program program = Program.compile(Target.NAME, formula);
        budget.spend(x.length * program.cost());
        return new Scan(
                DoubleStream.of(cuts).filter(Double::isFinite).toArray(),
                x,
                program.blocks().map(x));
    }

    int last() {
        return x.length - 1;
    }

    Scan only(IntPredicate kept) {
        int[] places = IntStream.range(0, x.length).filter(kept).toArray();
        return new Scan(
                cuts,
                IntStream.of(places).mapToDouble(i -> x[i]).toArray(),
                IntStream.of(places).mapToDouble(i -> y[i]).toArray());
    }

    /** Of the points that pass a test, the one nearest to x = 1, which reads best in a message. */
    OptionalInt plainest(IntPredicate test) {
        return IntStream.range(0, x.length)
                .filter(test)
                .reduce((i, j) -> Math.abs(x[j] - 1) < Math.abs(x[i] - 1) ? j : i);
    }

    /** The top and the bottom of the deepest fall, if one is deeper than rounding explains. */
    Optional<int[]> fall(double slack) {
        int[] deepest = {0, 0};
        for (int i = 0, top = 0; i < x.length; i++) {
            top = y[i] >= y[top] ? i : top;
            double depth = y[top] - y[i];
            if (depth > slack + 1e-12 * Math.abs(y[top]) && depth > y[deepest[0]] - y[deepest[1]] + slack) {
                deepest = new int[] {top, i};
            }
        }
        return deepest[1] > 0 ? Optional.of(deepest) : Optional.empty();
    }

    /** Such as "0.5 at x = 2". */
    String tell(int i, String variable) {
        return Text.number(y[i], 4) + " at " + variable + " = " + Text.number(x[i], 4);
    }
}
