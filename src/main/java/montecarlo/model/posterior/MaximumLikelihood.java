package montecarlo.model.posterior;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Budget;
import montecarlo.formula.Expr;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The likelihood's maximum, climbed to from two starts. A quantity on which the two disagree is not pinned down by the likelihood.
 *
 * @param logBound the highest log likelihood within the priors' ranges
 * @param boundAgreed whether both climbs reached that height
 * @param scales about the posterior standard deviation of each parameter
 */
public record MaximumLikelihood(
        double logBound, boolean boundAgreed, double[] first, double[] second, double[] scales) {
    private static final double PRECISION = 1e-7;

    public static MaximumLikelihood of(
            Posterior posterior, Survey survey, UniformRandomProvider random, Budget budget) {
        Terrain terrain = new Terrain(posterior, budget);
        ToDoubleFunction<double[]> withinPriors = free -> terrain.logLikelihood(terrain.values(free));
        List<double[]> starts = new ArrayList<>(survey.peaks().stream()
                .limit(terrain.cost() < 1e5 ? 8 : 1)
                .map(Peak::point)
                .toList());
        starts.add(nearby(survey.top().point(), survey, withinPriors, random));
        if (terrain.cost() < 1e4 && survey.scales().length <= 3) {
            starts.add(Collections.max(survey.candidates(), Comparator.comparingDouble(withinPriors)));
        }
        double[] scales = IntStream.range(0, survey.scales().length)
                .mapToDouble(survey.top()::sd)
                .toArray();
        List<Peak> tops = starts.stream()
                .map(start -> new Climb(withinPriors, start, scales, terrain.discrete(), PRECISION)
                        .run(Survey.rounds(terrain)))
                .sorted(Comparator.comparingDouble(peak -> -peak.height()))
                .toList();
        // Of the climbs that reached the top, the one that ended farthest from the best shows whether the top is a
        // single point.
        Peak best = tops.get(0);
        Peak other = tops.stream()
                .skip(1)
                .filter(peak -> best.height() - peak.height() < 1e-5)
                .max(Comparator.comparingDouble(peak -> MathArrays.distance(peak.point(), best.point())))
                .orElseGet(() -> new Climb(
                                withinPriors,
                                nearby(best.point(), survey, withinPriors, random),
                                scales,
                                terrain.discrete(),
                                PRECISION)
                        .run(Survey.rounds(terrain)));
        Peak mode = survey.top();
        double[] spreads = IntStream.range(0, scales.length)
                .mapToDouble(
                        i -> scales[i] * Math.exp(posterior.parameters().get(i).logStretch(mode.point()[i])))
                .toArray();
        return new MaximumLikelihood(
                Math.max(best.height(), other.height()),
                Math.abs(best.height() - other.height()) < 1e-5,
                pastPriors(posterior, terrain, best, spreads),
                pastPriors(posterior, terrain, other, spreads),
                spreads);
    }

    private static double[] nearby(
            double[] centre, Survey survey, ToDoubleFunction<double[]> function, UniformRandomProvider random) {
        Peak around = new Peak(centre, 0, survey.top().axes());
        return Stream.generate(() -> around.offset(random.doubles(survey.scales().length, 0.5, 2)
                        .map(x -> random.nextBoolean() ? x : -x)
                        .toArray()))
                .limit(50)
                .filter(point -> function.applyAsDouble(point) > Double.NEGATIVE_INFINITY)
                .findFirst()
                .orElse(survey.candidates().get(survey.candidates().size() / 2));
    }

    /** The likelihood owes nothing to the priors, so a climb that ended at the edge of their range goes on past it. */
    private static double[] pastPriors(Posterior posterior, Terrain terrain, Peak top, double[] scales) {
        double[] point = terrain.values(top.point()).clone();
        boolean atEdge = false;
        for (int i = 0; i < point.length; i++) {
            ModelParameter parameter = posterior.parameters().get(i);
            for (double end :
                    new double[] {parameter.range().lower(), parameter.range().upper()}) {
                if (Math.abs(point[i] - end) < 1e-7 * scales[i]) {
                    atEdge = true;
                    point[i] = terrain.logLikelihood(with(point, i, end)) >= top.height() - 1e-9 ? end : point[i];
                }
            }
        }
        if (!atEdge || posterior.parameters().stream().anyMatch(ModelParameter::isListed)) {
            return point;
        }
        Peak beyond = new Climb(terrain::logLikelihood, point, scales, terrain.discrete(), PRECISION)
                .run(Survey.rounds(terrain));
        return beyond.height() > top.height() + 1e-6 ? beyond.point() : point;
    }

    private static double[] with(double[] point, int index, double value) {
        double[] changed = point.clone();
        changed[index] = value;
        return changed;
    }

    /** The estimate of a formula in the parameters, or NaN if the likelihood does not pin it down. */
    public double of(Expr formula, List<String> parameters) {
        PointEvaluator evaluator = Program.compile(parameters, List.of(formula)).points();
        double value = evaluator.at(first);
        // Climbing toward an unbounded likelihood at 0 stops only where doubles do.
        double shown = Math.abs(value) < 1e-150 ? 0 : value;
        // The climbs must agree to a small part of what the posterior leaves in doubt.
        double allowed = formula.variables().stream()
                .mapToInt(parameters::indexOf)
                .mapToDouble(i -> Math.abs(evaluator.at(with(first, i, first[i] + 1e-4 * scales[i])) - value))
                .filter(Double::isFinite)
                .sum();
        return boundAgreed && Math.abs(value - evaluator.at(second)) <= allowed && Math.abs(value) < 1e50
                ? shown
                : Double.NaN;
    }
}
