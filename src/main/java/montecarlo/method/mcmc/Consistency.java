package montecarlo.method.mcmc;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Interval;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.Warning.Code;
import montecarlo.sampling.chain.Coordinate;
import montecarlo.sampling.chain.Meter;
import montecarlo.sampling.mcmc.Conditional;

/** Checks typed conditionals by their densities at some of a pilot chain's states, which needs no long run. */
final class Consistency {
    /** In the log density. Typing 0.436 for sqrt(0.19) stays well below it; a variance for an sd does not. */
    private static final double TOLERANCE = 0.03;

    private static final double ROUNDING = 1e-6;

    private final List<Conditional> conditionals;
    private final List<Conditional.Draw> draws;
    private final List<double[]> states;
    private final Meter meter;

    /** How far the densities are from what they should be, and for which variables. */
    private record Gap(double size, String names) {}

    Consistency(List<Conditional> conditionals, List<double[]> states, Budget budget) {
        this.conditionals = conditionals;
        this.states = states;
        draws = conditionals.stream().map(Conditional::draw).toList();
        meter = new Meter(budget);
    }

    void reportAgainst(Report report, Joint target) {
        ToDoubleFunction<double[]> joint = target.logDensity();
        Gap worst = worst(IntStream.range(0, draws.size())
                .mapToObj(i -> new Gap(
                        typical((from, other) -> gapTo(
                                point -> target.coordinates().get(i).allows(point[i])
                                        ? joint.applyAsDouble(point)
                                        : Double.NEGATIVE_INFINITY,
                                i,
                                from,
                                other)),
                        conditionals.get(i).name())));
        report(
                report,
                worst,
                "Each conditional matches the target",
                "The line for " + worst.names + " is not the target's conditional: as " + worst.names
                        + " changes, their densities do not"
                        + " keep in proportion. The chain draws from something else, however long it runs.");
    }

    void reportAlone(Report report) {
        if (draws.size() > 1) {
            Gap worst = worstPair();
            report(
                    report,
                    worst,
                    "The conditionals fit together",
                    "The lines for " + worst.names
                            + " contradict each other: no joint distribution has both as its conditionals."
                            + " What the chain draws from then depends on the order of the lines, and is not what you meant.");
        }
        report.unchecked(
                "With no target typed, nothing shows whether these are the conditionals of the distribution that you mean.");
    }

    private static void report(Report report, Gap worst, String good, String bad) {
        if (worst.size > TOLERANCE) {
            report.warn(Warning.of(
                    Code.POOR_FIT,
                    bad + " Check the algebra, and that normal takes a standard deviation and gamma a rate."));
        } else {
            report.checked(good
                    + (worst.size > ROUNDING
                            ? " to within " + Text.percent(worst.size) + ", which may be rounding."
                            : "."));
        }
    }

    /** Also looks as far again past the other state, where a conditional that is too narrow in range shows. */
    private double gapTo(ToDoubleFunction<double[]> joint, int i, double[] from, double[] other) {
        double gap = 0;
        for (double value : new double[] {other[i], 2 * other[i] - from[i]}) {
            double[] to = with(from, i, value);
            double wanted = joint.applyAsDouble(to) - joint.applyAsDouble(from);
            double typed = rise(i, from, to);
            // A formula for whole numbers may be undefined, not 0, outside their range.
            boolean bothOut =
                    !(wanted > -700) && !(typed > -700) && joint.applyAsDouble(from) > Double.NEGATIVE_INFINITY;
            double size = Math.abs(wanted - typed) / Math.max(1, Math.abs(wanted));
            gap = Math.max(gap, bothOut ? 0 : size < 10 ? size : 10);
        }
        return gap;
    }

    /** Round a rectangle in two variables, the changes in a joint log density must add up to 0 (Besag 1974). */
    private Gap worstPair() {
        return worst(IntStream.range(0, draws.size())
                .boxed()
                .flatMap(j -> IntStream.range(0, j)
                        .filter(i -> uses(i, j) || uses(j, i))
                        .mapToObj(i -> new Gap(
                                typical((a, other) -> {
                                    double[] b = with(a, i, other[i]);
                                    double[] c = with(b, j, other[j]);
                                    double[] d = with(a, j, other[j]);
                                    return imbalance(rise(i, a, b), rise(i, c, d), rise(j, b, c), rise(j, d, a));
                                }),
                                conditionals.get(i).name() + " and "
                                        + conditionals.get(j).name()))));
    }

    /** As a share of how much the two variables affect each other. */
    private static double imbalance(double forth, double back, double up, double down) {
        double rounding = 1e-9 * (Math.abs(forth) + Math.abs(back) + Math.abs(up) + Math.abs(down));
        double linkage = Math.abs(forth + back) + Math.abs(up + down);
        return Math.max(0, Math.abs(forth + back + up + down) - rounding) / Math.max(1e-3, linkage);
    }

    private boolean uses(int line, int variable) {
        return conditionals
                .get(line)
                .law()
                .variables()
                .contains(conditionals.get(variable).name());
    }

    private static Gap worst(Stream<Gap> gaps) {
        return gaps.max(Comparator.comparingDouble(Gap::size)).orElse(new Gap(0, ""));
    }

    /** The mean over pairs of states, but for those at which it cannot be worked out. */
    private double typical(ToDoubleBiFunction<double[], double[]> gap) {
        return IntStream.range(0, states.size())
                .mapToDouble(k -> gap.applyAsDouble(states.get(k), states.get((k + 7) % states.size())))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    private double rise(int line, double[] from, double[] to) {
        meter.add(2 * conditionals.get(line).cost());
        return draws.get(line).logDensity(to) - draws.get(line).logDensity(from);
    }

    private static double[] with(double[] point, int axis, double value) {
        double[] changed = point.clone();
        changed[axis] = value;
        return changed;
    }

    /** One or two conditionals that fit together fix their joint density: p(x | y) · p(y | x₀) / p(x₀ | y). */
    Optional<Joint> impliedTarget() {
        List<Coordinate> coordinates = IntStream.range(0, draws.size())
                .mapToObj(this::fixedRange)
                .flatMap(Optional::stream)
                .toList();
        if (draws.size() > 2 || coordinates.size() < draws.size() || worstPair().size > ROUNDING) {
            return Optional.empty();
        }
        Conditional x = conditionals.get(0);
        Expr formula = x.law().density(Expr.variable(x.name()));
        if (draws.size() == 1) {
            return Optional.of(new Joint("conditionals", coordinates, formula, Optional.of(x.law())));
        }
        Conditional y = conditionals.get(1);
        Expr pivot =
                Expr.of(states.stream().mapToDouble(state -> state[0]).sorted().toArray()[states.size() / 2]);
        formula = formula.times(y.law().density(Expr.variable(y.name())).substitute(Map.of(x.name(), pivot)))
                .over(x.law().density(pivot));
        return Optional.of(new Joint("conditionals", coordinates, formula, Optional.empty()));
    }

    /** A typed formula cannot say which whole numbers it is meant for, so the conditionals do. */
    Joint withWholeRanges(Joint target) {
        List<Coordinate> coordinates = IntStream.range(0, draws.size())
                .mapToObj(i -> fixedRange(i)
                        .filter(own -> own.discrete() && target.law().isEmpty())
                        .orElse(target.coordinates().get(i)))
                .toList();
        return new Joint(target.field(), coordinates, target.formula(), target.law());
    }

    /** Empty if the variable's range depends on the others, or if it is discrete and not whole. */
    private Optional<Coordinate> fixedRange(int i) {
        Conditional line = conditionals.get(i);
        Set<Interval> ranges = states.stream()
                .map(state -> Interval.of(draws.get(i).given(state)))
                .collect(Collectors.toSet());
        Interval range = ranges.iterator().next();
        boolean fits = ranges.size() == 1
                && (!line.isDiscrete() || states.stream().allMatch(state -> state[i] == Math.rint(state[i])));
        return fits
                ? Optional.of(new Coordinate(line.name(), range.lower(), range.upper(), line.isDiscrete()))
                : Optional.empty();
    }
}
