package montecarlo.model.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Interval;
import org.apache.commons.math3.util.FastMath;

/**
 * Several integrals along one parameter's free scale, from the same evaluations. The line is mapped by sinh around its peak,
 * so that any width and any tail get their due. Panels use the Clenshaw–Curtis rule, whose end nodes cannot step over a jump.
 */
final class LineIntegral {
    private static final int ORDER = 16;
    private static final double[] FINE = weights(ORDER);
    private static final double[] COARSE = weights(ORDER / 2);
    private static final double[] NODES = IntStream.rangeClosed(0, ORDER)
            .mapToDouble(i -> (1 - Math.cos(Math.PI * i / ORDER)) / 2)
            .toArray();
    private static final double[] CUTS = {0, 1.1, 1.9, 2.7, 4.4, 7, 12, 25, 60};
    private static final double TOLERANCE = 1e-6;
    private static final int MOST_SPLITS = 60;
    private static final int MOST_LISTED = 500;
    private static final int MOST_TERMS = 50_000;

    /** @param weight its share of the line's length */
    record Node(double free, double mass, double weight) {}

    private record Panel(double from, double to, Sums sums, double[] error, List<Node> nodes) {}

    private final DoubleFunction<Sums> integrand;
    private final int count;
    private final IntPredicate mayRefine;
    private final List<Node> nodes = new ArrayList<>();

    /** @param mayRefine whether more work may still go into one of the integrals */
    LineIntegral(DoubleFunction<Sums> integrand, int count, IntPredicate mayRefine) {
        this.integrand = integrand;
        this.count = count;
        this.mayRefine = mayRefine;
    }

    private static double[] weights(int order) {
        return IntStream.rangeClosed(0, order)
                .mapToDouble(i -> (i % order == 0 ? 0.5 : 1.0)
                        / order
                        * (1
                                - IntStream.rangeClosed(1, order / 2)
                                        .mapToDouble(j -> (2 * j == order ? 1.0 : 2.0)
                                                * Math.cos(2 * Math.PI * i * j / order)
                                                / (4 * j * j - 1))
                                        .sum()))
                .toArray();
    }

    /** Where the last integral looked, in order. */
    List<Node> nodes() {
        return nodes;
    }

    /** @param marks further points, around other peaks, that must not be stepped over */
    Sums over(Interval range, double peak, double width, double[] marks) {
        double centre = Math.max(range.lower(), Math.min(range.upper(), peak));
        DoubleUnaryOperator mapped = free -> FastMath.asinh((free - centre) / width);
        Interval ends = new Interval(mapped.applyAsDouble(range.lower()), mapped.applyAsDouble(range.upper()));
        double[] cuts = Stream.of(
                        DoubleStream.of(CUTS),
                        DoubleStream.of(CUTS).skip(1).map(t -> -t),
                        DoubleStream.of(marks).map(mapped),
                        DoubleStream.of(ends.lower(), ends.upper()))
                .flatMapToDouble(each -> each)
                .filter(ends::contains)
                .sorted()
                .distinct()
                .toArray();
        Sums total = new Sums(count);
        List<Panel> panels = new ArrayList<>();
        Sums[] atCuts = DoubleStream.of(cuts)
                .mapToObj(t -> integrand.apply(centre + width * Math.sinh(t)))
                .toArray(Sums[]::new);
        for (int i = 1; i < cuts.length; i++) {
            if (atCuts[i - 1].size[0] + atCuts[i].size[0] > 0
                    || integrand.apply(centre + width * Math.sinh(cuts[i - 1] / 2 + cuts[i] / 2)).size[0] > 0) {
                panels.add(panel(cuts[i - 1], cuts[i], centre, width));
            }
        }
        for (int k = 0; k < count; k++) {
            refine(panels, k, centre, width);
            for (int end : new int[] {0, cuts.length - 1}) {
                total.beyond[k] +=
                        atCuts[end].size[k] * width * Math.cosh(cuts[end]) * Math.max(1, Math.abs(cuts[end]));
            }
        }
        for (Panel panel : panels) {
            total.add(panel.sums, 1);
            Arrays.setAll(total.error, k -> total.error[k] + panel.error[k]);
            nodes.addAll(panel.nodes);
        }
        return total;
    }

    private void refine(List<Panel> panels, int k, double centre, double width) {
        for (int splits = 0; splits < MOST_SPLITS && !panels.isEmpty() && mayRefine.test(k); splits++) {
            double error = 0;
            double allowed = 0;
            int worst = 0;
            for (int i = 0; i < panels.size(); i++) {
                error += panels.get(i).error[k];
                allowed += TOLERANCE * panels.get(i).sums.size[k] + panels.get(i).sums.error[k];
                worst = panels.get(i).error[k] > panels.get(worst).error[k] ? i : worst;
            }
            if (!(error > allowed)) {
                return;
            }
            Panel split = panels.get(worst);
            panels.set(worst, panel(split.from / 2 + split.to / 2, split.to, centre, width));
            panels.add(worst, panel(split.from, split.from / 2 + split.to / 2, centre, width));
        }
    }

    private Panel panel(double from, double to, double centre, double width) {
        Sums sums = new Sums(count);
        double[] error = new double[count];
        List<Node> own = new ArrayList<>(ORDER + 1);
        for (int i = 0; i <= ORDER; i++) {
            double growth = Math.exp(from + (to - from) * NODES[i]);
            double free = centre + width * (growth - 1 / growth) / 2;
            double length = (to - from) * width * (growth + 1 / growth) / 2;
            Sums values = integrand.apply(free);
            sums.add(values, length * FINE[i]);
            for (int k = 0; k < count; k++) {
                error[k] += length * (FINE[i] - (i % 2 == 0 ? COARSE[i / 2] : 0)) * values.value[k];
            }
            own.add(new Node(free, values.value[0], length * FINE[i]));
        }
        Arrays.setAll(error, k -> Math.abs(error[k]));
        return new Panel(from, to, sums, error, own);
    }

    /** Over whole numbers: all of them if they are few, and otherwise outward from the peak until past every mark and negligible. */
    Sums overWholeNumbers(Interval range, double peak, double[] marks) {
        Sums total = new Sums(count);
        Interval needed = range.width() <= MOST_LISTED
                ? range
                : DoubleStream.of(marks)
                        .mapToObj(x -> new Interval(x, x))
                        .reduce(new Interval(peak, peak), Interval::join);
        for (int direction : new int[] {1, -1}) {
            int negligible = 0;
            for (double x = Math.rint(peak) + Math.min(0, direction);
                    range.contains(x) && (needed.contains(x) || negligible < 20);
                    x += direction) {
                if (nodes.size() > MOST_TERMS || !mayRefine.test(0)) {
                    Arrays.fill(total.error, Double.POSITIVE_INFINITY);
                    return total;
                }
                Sums term = integrand.apply(x);
                total.add(term, 1);
                nodes.add(new Node(x, term.value[0], 1));
                negligible = term.size[0] <= 1e-18 * total.size[0] ? negligible + 1 : 0;
            }
        }
        nodes.sort(Comparator.comparingDouble(Node::free));
        return total;
    }
}
