package montecarlo.model.posterior;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Budget;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Where the posterior's mass is, found by climbing from draws of the prior. Points are on the parameters' free scales.
 *
 * @param peaks the heaviest first
 * @param candidates the points tried at which the posterior is positive, the highest first
 * @param middles the median of each prior
 * @param scales the spread of each prior
 * @param invalidShare of the prior's draws, those for which the model is undefined or the data are impossible
 */
public record Survey(
        List<Peak> peaks, List<double[]> candidates, double[] middles, double[] scales, double invalidShare) {
    private static final int MOST_PEAKS = 8;
    private static final double WORK = 2e8;

    /** Throws a {@link Refusal} if the data are impossible wherever it looks. */
    public static Survey of(Posterior posterior, UniformRandomProvider random, Budget budget) {
        Terrain terrain = new Terrain(posterior, budget);
        int size = posterior.parameters().size();
        int count = (int) Math.max(16, Math.min(2_048, WORK / terrain.cost()));
        List<double[]> draws = priorDraws(posterior, count, random, budget).stream()
                .map(terrain::free)
                .toList();
        List<double[]> valid = draws.stream()
                .filter(point -> DoubleStream.of(point).allMatch(Double::isFinite))
                .toList();
        double[] middles = IntStream.range(0, size)
                .mapToDouble(i -> quantile(valid, i, 0.5))
                .toArray();
        double[] scales = IntStream.range(0, size)
                .mapToDouble(i -> Math.max(
                        posterior.parameters().get(i).isDiscrete() ? 1 : 1e-100,
                        quantile(valid, i, 0.75) - quantile(valid, i, 0.25)))
                .toArray();
        List<double[]> possible = highestFirst(valid, terrain);
        List<double[]> tried = new ArrayList<>(valid);
        List<double[]> further =
                new ArrayList<>(possible.isEmpty() ? List.of() : possible.subList(0, Math.min(possible.size(), 512)));
        for (int i = 0; i < (possible.isEmpty() ? count : count / 16) && !valid.isEmpty(); i++) {
            further.add(guess(posterior, valid.get(i % valid.size()), middles, scales, random));
            tried.add(further.get(further.size() - 1));
        }
        List<double[]> candidates = highestFirst(further, terrain);
        if (candidates.isEmpty()) {
            PointEvaluator prior = posterior.prior().points();
            throw Mismatches.impossible(
                    posterior,
                    tried.stream()
                            .map(point -> terrain.values(point).clone())
                            .filter(point -> Double.isFinite(prior.at(point)))
                            .toList(),
                    budget);
        }
        return new Survey(
                peaks(terrain, candidates, scales), candidates, middles, scales, 1 - (double) possible.size() / count);
    }

    private static List<double[]> priorDraws(
            Posterior posterior, int count, UniformRandomProvider random, Budget budget) {
        ParameterDraws priors = ParameterDraws.fromPriors(posterior);
        ParameterDraws.Pass pass = priors.pass();
        List<double[]> draws = new ArrayList<>();
        while (draws.size() < count) {
            double[][] block = pass.next(random);
            budget.spend(priors.cost() * Program.BLOCK);
            IntStream.range(0, Math.min(Program.BLOCK, count - draws.size()))
                    .forEach(row -> draws.add(
                            Stream.of(block).mapToDouble(column -> column[row]).toArray()));
        }
        return draws;
    }

    private static double quantile(List<double[]> points, int coordinate, double p) {
        return points.isEmpty()
                ? 0
                : points.stream()
                        .mapToDouble(point -> point[coordinate])
                        .sorted()
                        .toArray()[(int) (p * (points.size() - 1))];
    }

    private static List<double[]> highestFirst(List<double[]> points, Terrain terrain) {
        double[] heights = points.stream().mapToDouble(terrain::logPosterior).toArray();
        return IntStream.range(0, heights.length)
                .filter(i -> heights[i] > Double.NEGATIVE_INFINITY)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -heights[i]))
                .map(points::get)
                .toList();
    }

    /** A prior's draws may all miss: it can be too vague, or at odds with the data. So this tries modest values, far ones and the data's own. */
    private static double[] guess(
            Posterior posterior, double[] draw, double[] middles, double[] scales, UniformRandomProvider random) {
        Rows rows = posterior
                .batches()
                .get(random.nextInt(posterior.batches().size()))
                .rows();
        DoubleSummaryStatistics seen = DoubleStream.of(rows.columns()[rows.columns().length - 1])
                .filter(Double::isFinite)
                .summaryStatistics();
        int style = random.nextInt(3);
        return IntStream.range(0, draw.length)
                .mapToDouble(i -> {
                    ModelParameter parameter = posterior.parameters().get(i);
                    double margin = (seen.getMax() - seen.getMin()) * random.nextDouble() / 8 + 1e-9;
                    double[] ofData = {
                        seen.getMin() - margin,
                        seen.getMin() / 2 + seen.getMax() / 2 + margin / 1e6,
                        seen.getMax() + margin
                    };
                    double value = ofData[random.nextInt(ofData.length)];
                    if (style == 0 && parameter.range().contains(value)) {
                        return parameter.free(value);
                    }
                    return style < 2
                            ? (Math.abs(middles[i]) < 2 * scales[i] ? 0 : middles[i])
                                    + Math.min(2, scales[i]) * random.nextDouble(-1, 1)
                            : draw[i] + scales[i] * random.nextDouble(-1, 1) * Math.pow(10, random.nextDouble(3));
                })
                .toArray();
    }

    private static List<Peak> peaks(Terrain terrain, List<double[]> candidates, double[] scales) {
        int starts = scales.length <= 2 ? 12 : scales.length <= 12 ? 6 : 2;
        double startingWork = terrain.work();
        List<Peak> found = new ArrayList<>();
        for (int start = 0, rank = 0;
                start < starts && rank < candidates.size() && terrain.work() - startingWork < WORK;
                start++, rank += 1 + rank / 2) {
            Peak peak = new Climb(terrain::logPosterior, candidates.get(rank), scales, terrain.discrete(), 1e-2)
                    .run(rounds(terrain));
            found.add(peak);
        }
        found.sort(Comparator.comparingDouble(peak -> -peak.height()));
        List<Peak> distinct = new ArrayList<>();
        found.stream()
                .filter(peak -> distinct.stream().allMatch(other -> haveValley(terrain, peak, other)))
                .forEachOrdered(distinct::add);
        double heaviest = distinct.stream().mapToDouble(Peak::logMass).max().orElseThrow();
        return distinct.stream()
                .filter(peak -> peak.logMass() >= heaviest - 25)
                .sorted(Comparator.comparingDouble(peak -> -peak.logMass()))
                .limit(MOST_PEAKS)
                .toList();
    }

    /** How many rounds a climb may take. */
    static int rounds(Terrain terrain) {
        int size = terrain.discrete().length;
        return (int) Math.max(10, Math.min(40, WORK / terrain.cost() / (25 * size + size * size)));
    }

    private static boolean haveValley(Terrain terrain, Peak lower, Peak higher) {
        return DoubleStream.of(0.5, 0.17, 0.79)
                .anyMatch(share -> terrain.logPosterior(IntStream.range(0, lower.point().length)
                                .mapToDouble(i -> lower.point()[i] + share * (higher.point()[i] - lower.point()[i]))
                                .toArray())
                        < lower.height() - 0.5);
    }

    public Peak top() {
        return peaks.get(0);
    }
}
