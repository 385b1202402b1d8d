package montecarlo.numeric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeSet;
import montecarlo.numeric.Kronrod.Panel;

/**
 * Adaptive quadrature between given cuts. A {@link Ladder} on each side of each cut finds the scales that matter there,
 * so a peak of any width is resolved as long as a cut lies on it.
 *
 * @param panels in order, covering the range; empty if the integral failed
 */
public record Quadrature(Integral integral, List<Panel> panels) {
    private static final double TRUSTED_ERROR = 5e-7;

    /** @param cuts in increasing order, starting and ending with the ends of the range, which may be infinite */
    public static Quadrature of(Curve curve, double[] cuts, Effort effort) {
        boolean wholeLine = cuts.length == 2 && Double.isInfinite(cuts[0]) && Double.isInfinite(cuts[1]);
        double[] points = wholeLine ? new double[] {cuts[0], 0, cuts[1]} : cuts;
        List<Ladder> ladders = ladders(curve, points, effort);
        double highest = Double.NEGATIVE_INFINITY;
        for (Ladder ladder : ladders) {
            highest = Math.max(highest, ladder.logScale());
        }
        double logScale = Double.isFinite(highest) ? highest : 0;
        double logNegligible = logScale + Math.log(effort.tolerance() / 10);
        Optional<Integral> failure = ladders.stream()
                .flatMap(ladder -> ladder.failure(logNegligible).stream())
                .max(Comparator.comparing(Integral::status));
        if (failure.isPresent()) {
            return new Quadrature(failure.get(), List.of());
        }
        TreeSet<Double> edges = new TreeSet<>();
        for (double point : points) {
            edges.add(point + 0.0);
        }
        Map<Double, Panel> tails = new HashMap<>();
        for (Ladder ladder : ladders) {
            ladder.plan(logScale, logNegligible, edge -> edges.add(edge + 0.0))
                    .ifPresent(tail -> tails.put(tail.lower() + 0.0, tail));
        }
        Kronrod rule = new Kronrod(curve, logScale);
        List<Panel> first = new ArrayList<>();
        double lower = edges.first();
        for (double upper : edges.tailSet(lower, false)) {
            if (!tails.containsKey(lower)) {
                first.add(rule.over(lower, upper));
            }
            lower = upper;
        }
        List<Panel> panels = refine(rule, first, effort);
        panels.addAll(tails.values());
        panels.sort(Comparator.comparingDouble(Panel::lower));
        double hidden = ladders.stream()
                .mapToDouble(ladder -> ladder.hiddenMass(logScale, logNegligible))
                .sum();
        return rule.failure()
                .map(failed -> new Quadrature(failed, List.of()))
                .orElseGet(() -> new Quadrature(total(panels, hidden, logScale), panels));
    }

    private static List<Ladder> ladders(Curve curve, double[] points, Effort effort) {
        List<Ladder> ladders = new ArrayList<>();
        for (int i = 1; i < points.length; i++) {
            double lower = points[i - 1];
            double upper = points[i];
            if (Double.isFinite(lower) && Double.isFinite(upper)) {
                ladders.add(Ladder.toward(curve, lower, 1, upper / 2 - lower / 2, effort));
                ladders.add(Ladder.toward(curve, upper, -1, upper / 2 - lower / 2, effort));
            } else {
                double origin = Double.isFinite(lower) ? lower : upper;
                double direction = Double.isFinite(lower) ? 1 : -1;
                double reach = Math.max(1, Math.abs(origin));
                ladders.add(Ladder.toward(curve, origin, direction, reach, effort));
                ladders.add(Ladder.toInfinity(curve, origin, direction, reach, effort));
            }
        }
        return ladders;
    }

    private static List<Panel> refine(Kronrod rule, List<Panel> first, Effort effort) {
        PriorityQueue<Panel> worst = new PriorityQueue<>((a, b) -> Double.compare(b.error(), a.error()));
        worst.addAll(first);
        List<Panel> done = new ArrayList<>();
        double error = 0;
        double size = 0;
        for (Panel panel : first) {
            error += panel.error();
            size += panel.size();
        }
        for (int splits = 0;
                splits < effort.panels()
                        && !worst.isEmpty()
                        && error > effort.tolerance() * size
                        && rule.failure().isEmpty();
                splits++) {
            Panel panel = worst.remove();
            double middle = panel.lower() / 2 + panel.upper() / 2;
            error -= panel.error();
            if (middle - panel.lower() < 16 * Math.ulp(middle)) {
                done.add(panel);
                continue;
            }
            size -= panel.size();
            for (Panel half : List.of(rule.over(panel.lower(), middle), rule.over(middle, panel.upper()))) {
                worst.add(half);
                error += half.error();
                size += half.size();
            }
        }
        done.addAll(worst);
        return done;
    }

    private static Integral total(List<Panel> panels, double unseen, double logScale) {
        double value = 0;
        double error = unseen;
        double size = 0;
        for (Panel panel : panels) {
            value += panel.value();
            error += panel.error();
            size += panel.size();
        }
        // Rounding grows with the size of the logs that the values went through.
        error += size * 1e-15 * (4 + Math.abs(logScale));
        // A value at single points alone, as in x == 1, has no area.
        Integral.Status status =
                (error <= TRUSTED_ERROR * size || size == 0 && Math.log(error) + logScale < Math.log(1e-13))
                                && Double.isFinite(size)
                        ? Integral.Status.TRUSTED
                        : Integral.Status.UNSURE;
        boolean cancelled = Math.abs(value) <= error && status == Integral.Status.TRUSTED;
        return new Integral(status, cancelled ? 0 : value, error, logScale, Double.NaN);
    }

    /** The integral of the absolute value, in units of exp(logScale). */
    public double size() {
        return panels.stream().mapToDouble(Panel::size).sum();
    }

    /** The share of the absolute mass in panels that reach outside a range. */
    public double shareOutside(double lower, double upper) {
        double outside = panels.stream()
                .filter(p -> p.lower() < lower || p.upper() > upper)
                .mapToDouble(Panel::size)
                .sum();
        return outside == 0 ? 0 : outside / size();
    }
}
