package montecarlo.method.univariate;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Grids;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.formula.Law;
import montecarlo.method.chart.Framing;

/**
 * A range that shows the target and the bulk of the proposal.
 *
 * @param grid where to evaluate curves across it: for a discrete target, at up to 240 of the values there
 */
public record Viewport(Interval range, double[] grid) {
    public static Viewport of(Problem problem, Budget budget) {
        Interval range = range(problem.proposal(), problem.reference());
        return new Viewport(range, grid(problem.target(), problem.proposal(), problem.reference(), range, budget));
    }

    /** A range that shows one distribution's shape. It gives up more of a heavy tail than a histogram's does. */
    public static Interval around(Distribution distribution) {
        Interval usual = Framing.of(distribution);
        Interval bulk = new Interval(distribution.quantile(0.15), distribution.quantile(0.85));
        Interval most = new Interval(distribution.quantile(0.05), distribution.quantile(0.95));
        boolean heavy =
                bulk.width() > 0 && distribution.quantile(0.99) - distribution.quantile(0.01) > 3 * most.width();
        return heavy ? usual.intersect(bulk.padded(1.2)) : usual;
    }

    private static Interval range(Law proposal, Reference reference) {
        Distribution drawn = proposal.distribution();
        if (proposal.recipe() == Family.UNIFORM || proposal.recipe() == Family.DISCRETEUNIFORM) {
            return reference
                    .normalised()
                    .map(Viewport::around)
                    .orElse(Interval.of(drawn))
                    .join(Interval.of(drawn));
        }
        Interval bulk = new Interval(drawn.quantile(0.08), drawn.quantile(0.92));
        return Framing.snapped(
                reference
                        .normalised()
                        .map(Viewport::around)
                        .orElseGet(() -> around(drawn))
                        .join(bulk),
                Interval.of(drawn));
    }

    private static double[] grid(Target target, Law proposal, Reference reference, Interval view, Budget budget) {
        if (!target.isDiscrete()) {
            return DoubleStream.concat(
                            DoubleStream.of(
                                    Grids.forDrawing(target.density().plus(proposal.density(Target.X)), view, budget)),
                            reference.normalised().stream()
                                    .flatMapToDouble(known -> DoubleStream.of(new Interval(0.001, 0.999).grid(15))
                                            .map(known::quantile)))
                    .filter(view::contains)
                    .sorted()
                    .distinct()
                    .toArray();
        }
        double[] values = Stream.of(
                        proposal.distribution(), reference.normalised().orElseThrow())
                .flatMapToDouble(each -> each.atoms(1e-9)
                        .map(DoubleStream::of)
                        .orElseGet(() -> DoubleStream.of(new Interval(1e-4, 1 - 1e-4).grid(120))
                                .map(each::quantile)))
                .filter(view::contains)
                .map(x -> x + 0.0)
                .sorted()
                .distinct()
                .toArray();
        return values.length <= 240
                ? values
                : IntStream.range(0, 240)
                        .mapToDouble(i -> values[(int) ((values.length - 1L) * i / 239)])
                        .toArray();
    }
}
