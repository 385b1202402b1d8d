package montecarlo.sampling.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.model.posterior.ParameterDraws;
import montecarlo.model.posterior.Terrain;
import montecarlo.numeric.LogSpace;
import montecarlo.summary.Moments;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.rng.UniformRandomProvider;

/** A short weighted run that is made before the real one, to fit a proposal and to see which sampler will do. */
public final class Pilot {
    private static final double LEAST_PRIOR_SHARE = 0.1;

    /** @param logRatio of the prior's density over the proposal's */
    private record Draw(double[] values, double logWeight, double logRatio) {}

    /**
     * The share of the posterior that a typed proposal misses.
     *
     * @param where the parameters at one of the points that it never draws
     * @param starved the share that it can draw, but would not in a run of this length
     */
    public record Gaps(double missed, double[] where, double starved) {}

    private final Inference inference;
    private final FittedProposal proposal;
    private final int count;
    private final List<Draw> draws = new ArrayList<>();
    private final double[] shares;
    private final double logEvidence;

    private Pilot(Inference inference, FittedProposal proposal, UniformRandomProvider random) {
        this.inference = inference;
        this.proposal = proposal;
        WeightedDraws sampler = new WeightedDraws(inference, proposal, null);
        int size = inference.size();
        count = Program.BLOCK * (int) Math.max(1, Math.min(size <= 2 ? 4 : 12, 1e8 / sampler.blockCost()));
        for (int done = 0; done < count; done += Program.BLOCK) {
            sampler.next(random, Program.BLOCK, new long[0]);
            inference.budget().spend(sampler.blockCost());
            double[][] block = sampler.columns();
            IntStream.range(0, Program.BLOCK)
                    .filter(row -> block[size][row] > Double.NEGATIVE_INFINITY)
                    .forEach(row -> draws.add(new Draw(
                            IntStream.range(0, size)
                                    .mapToDouble(p -> block[p][row])
                                    .toArray(),
                            block[size][row],
                            sampler.logRatio()[row])));
        }
        double logTotal = draws.stream().mapToDouble(Draw::logWeight).reduce(Double.NEGATIVE_INFINITY, LogSpace::add);
        shares = draws.stream()
                .mapToDouble(draw -> Math.exp(draw.logWeight - logTotal))
                .toArray();
        logEvidence = logTotal - Math.log(count);
    }

    /** Starts from the peaks' curvature, then moves the proposal toward the weighted draws a few times (Cappé et al. 2008). */
    public static Pilot run(Inference inference) {
        List<Hump> humps = inference.survey().peaks().stream()
                .flatMap(peak -> Hump.at(peak).stream())
                .toList();
        double[] even = humps.stream().mapToDouble(hump -> 0.7 / humps.size()).toArray();
        UniformRandomProvider random = Inference.setUp("pilot");
        Pilot pilot = new Pilot(
                inference,
                new FittedProposal(
                        inference.posterior(), ParameterDraws.fromPriors(inference.posterior()), humps, even),
                random);
        for (int round = 0;
                round < 5
                        && !pilot.draws.isEmpty()
                        && (round == 0 || pilot.efficiency() < 0.6)
                        && pilot.efficiency() < 0.999;
                round++) {
            Pilot next = new Pilot(inference, pilot.refitted(), random);
            pilot = next.efficiency() > pilot.efficiency() / 2 ? next : pilot;
        }
        return pilot;
    }

    private FittedProposal refitted() {
        Terrain terrain = new Terrain(inference.posterior(), inference.budget());
        List<double[]> points =
                draws.stream().map(draw -> terrain.free(draw.values)).toList();
        double[][] parts = new double[proposal.humps().size()][points.size()];
        double[] scratch = new double[inference.size()];
        for (int i = 0; i < points.size() && parts.length > 0; i++) {
            double[] point = points.get(i);
            double[] logs = IntStream.range(0, parts.length)
                    .mapToDouble(h -> Math.log(proposal.shares()[h])
                            + proposal.humps().get(h).logDensity(point, scratch))
                    .toArray();
            double logSum = DoubleStream.of(logs).reduce(LogSpace::add).orElseThrow();
            double notOfPrior = Math.max(0, 1 - proposal.priorShare() * Math.exp(draws.get(i).logRatio));
            for (int h = 0; h < parts.length && Double.isFinite(logSum); h++) {
                parts[h][i] = shares[i] * notOfPrior * Math.exp(logs[h] - logSum);
            }
        }
        double[] earned = Stream.of(parts)
                .mapToDouble(part -> DoubleStream.of(part).sum())
                .toArray();
        double total = DoubleStream.of(earned).sum();
        if (total < 0.05) {
            // The peaks hold no mass, as at the neck of a funnel.
            List<Hump> whole = matching(points, shares).stream().toList();
            return new FittedProposal(
                    inference.posterior(),
                    proposal.priors(),
                    whole,
                    whole.stream().mapToDouble(hump -> 0.5).toArray());
        }
        List<Hump> moved = IntStream.range(0, parts.length)
                .mapToObj(h -> {
                    double[] weights = parts.length == 1 ? shares : parts[h];
                    double worth = Moments.of(weights).effectiveSize();
                    return matching(points, weights)
                            .flatMap(seen ->
                                    proposal.humps().get(h).toward(seen, worth / (worth + 5 * inference.size())))
                            .orElse(proposal.humps().get(h));
                })
                .toList();
        double ofHumps = Math.max(0.3, Math.min(1 - LEAST_PRIOR_SHARE, total));
        return new FittedProposal(
                inference.posterior(),
                proposal.priors(),
                moved,
                DoubleStream.of(earned)
                        .map(share -> ofHumps * (0.9 * share / total + 0.1 / earned.length))
                        .toArray());
    }

    /** The hump with the mean and covariance of weighted points. */
    private Optional<Hump> matching(List<double[]> points, double[] weights) {
        int size = inference.size();
        double total = DoubleStream.of(weights).sum();
        double[] mean = IntStream.range(0, size)
                .mapToDouble(p -> IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] / total * points.get(i)[p])
                        .sum())
                .toArray();
        double[][] covariance = new double[size][size];
        for (int i = 0; i < weights.length; i++) {
            double[] point = points.get(i);
            for (int p = 0; p < size; p++) {
                for (int q = 0; q < size; q++) {
                    covariance[p][q] += weights[i] / total * ((point[p] - mean[p]) * (point[q] - mean[q]));
                }
            }
        }
        IntStream.range(0, size)
                .forEach(p -> covariance[p][p] +=
                        inference.posterior().parameters().get(p).isDiscrete() ? 1.0 / 12 : 0);
        return Hump.of(mean, new Array2DRowRealMatrix(covariance));
    }

    public Proposal proposal() {
        return proposal;
    }

    /** The share of the proposal's draws that come from the prior. */
    public double priorShare() {
        return proposal.priorShare();
    }

    /** The effective sample size as a share of the draws. */
    public double efficiency() {
        return draws.isEmpty()
                ? 0
                : 1 / DoubleStream.of(shares).map(share -> share * share).sum() / count;
    }

    public double logEvidence() {
        return logEvidence;
    }

    /** The highest log likelihood that any draw had. */
    public double highestLogLikelihood() {
        return draws.stream()
                .mapToDouble(draw -> draw.logWeight - draw.logRatio)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** The posterior's covariance and mean, roughly, on the parameters' own scales. */
    public double covariance(int p, int q) {
        double first = mean(p);
        double second = mean(q);
        return IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * (draws.get(i).values[p] - first) * (draws.get(i).values[q] - second))
                .sum();
    }

    public double mean(int p) {
        return IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * draws.get(i).values[p])
                .sum();
    }

    /** A run cannot show what its proposal never draws, but these draws, which were made without it, can. */
    public Gaps gaps(ParameterDraws typed, long n) {
        PointEvaluator density = typed.logDensity().points();
        PointEvaluator prior = inference.posterior().prior().points();
        double missed = 0;
        double starved = 0;
        int heaviest = -1;
        for (int i = 0; i < shares.length; i++) {
            Draw draw = draws.get(i);
            double logProposal = density.at(draw.values);
            if (!(logProposal > Double.NEGATIVE_INFINITY)) {
                missed += shares[i];
                heaviest = heaviest < 0 || shares[i] > shares[heaviest] ? i : heaviest;
            } else if (draw.logWeight - draw.logRatio + prior.at(draw.values) - logEvidence - logProposal
                    > Math.log((double) n)) {
                starved += shares[i];
            }
        }
        return new Gaps(missed, heaviest < 0 ? new double[0] : draws.get(heaviest).values, starved);
    }
}
