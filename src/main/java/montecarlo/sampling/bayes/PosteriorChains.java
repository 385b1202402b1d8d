package montecarlo.sampling.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Interval;
import montecarlo.formula.Program;
import montecarlo.model.posterior.ModelParameter;
import montecarlo.model.posterior.Peak;
import montecarlo.model.posterior.Survey;
import montecarlo.model.posterior.Terrain;
import montecarlo.sampling.Streams;
import montecarlo.sampling.chain.Chains;
import montecarlo.sampling.chain.Coordinate;
import montecarlo.sampling.chain.Density;
import montecarlo.sampling.chain.Sweeps;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Markov chains on a posterior. A parameter with a list of values is sampled by its place in the list. */
public final class PosteriorChains implements Density {
    public static final int CHAINS = 4;

    private static final int MOST_UPDATES = 16;
    private static final int FEWEST_UPDATES = 4;

    /** A run with more work than this makes fewer updates between its draws, since it has enough of them anyway. */
    private static final double AMPLE_WORK = 2e9;

    private final Inference inference;
    private final List<ModelParameter> parameters;
    private final Completion completion;
    private final JointMoves moves;

    private final long n;

    public PosteriorChains(Inference inference, long n) {
        this.n = n;
        this.inference = inference;
        parameters = inference.posterior().parameters();
        completion = new Completion(inference.posterior());
        moves = new JointMoves(inference.posterior());
    }

    @Override
    public List<Coordinate> coordinates() {
        return parameters.stream()
                .map(parameter -> {
                    Interval range = parameter.isListed() ? parameter.freeRange() : parameter.range();
                    return new Coordinate(parameter.name(), range.lower(), range.upper(), parameter.isDiscrete());
                })
                .toList();
    }

    @Override
    public ToDoubleFunction<double[]> logDensity() {
        ToDoubleFunction<double[]> density = inference.posterior().logDensity();
        double[] values = new double[parameters.size()];
        return parameters.stream().noneMatch(ModelParameter::isListed)
                ? density
                : position -> {
                    Arrays.setAll(values, p -> value(p, position[p]));
                    return density.applyAsDouble(values);
                };
    }

    private double value(int parameter, double position) {
        return parameters.get(parameter).isListed() ? parameters.get(parameter).value(position) : position;
    }

    @Override
    public double cost() {
        return inference.posterior().cost();
    }

    @Override
    public List<Move> moves() {
        return moves.forOneChain();
    }

    private int updates() {
        return (int)
                Math.min(parameters.size(), Math.max(FEWEST_UPDATES, Math.min(MOST_UPDATES, AMPLE_WORK / cost() / n)));
    }

    /** The steps of each chain before any is kept. */
    public int warmUp() {
        return cost() > 1e5 ? Math.max(200, 4 * parameters.size()) : 1_000;
    }

    /** Announces the work of a run, or refuses it. */
    public void plan() {
        double step = Sweeps.cost(this, updates())
                + completion.cost()
                + Chains.RECORDING_COST * inference.posterior().variables().size();
        inference.budget().plan(n + CHAINS * warmUp() * Sweeps.cost(this, parameters.size()) / step, step);
    }

    public Chains chains(Streams streams) {
        return new Chains(
                (chain, random) -> new Sweeps(this, start(chain, random), updates(), random, inference.budget()),
                inference.posterior().variables(),
                this::outputs,
                CHAINS,
                warmUp(),
                streams,
                inference.budget());
    }

    private Chains.Outputs outputs() {
        Completion.Pass pass = completion.pass();
        return (positions, random) -> {
            inference.budget().spend(completion.cost() * Program.BLOCK);
            double[][] values = IntStream.range(0, parameters.size())
                    .mapToObj(p -> parameters.get(p).isListed()
                            ? DoubleStream.of(positions[p])
                                    .map(position -> value(p, position))
                                    .toArray()
                            : positions[p])
                    .toArray(double[][]::new);
            return pass.complete(values, row -> true, random);
        };
    }

    /** Scattered more widely than the posterior, and around different peaks if it has several, so that R-hat can tell. */
    public double[] start(int chain, UniformRandomProvider random) {
        Survey survey = inference.survey();
        Terrain terrain = new Terrain(inference.posterior(), inference.budget());
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        List<Peak> rivals = survey.peaks().stream()
                .filter(peak -> peak.logMass() > survey.top().logMass() - 7)
                .toList();
        Peak peak = rivals.get(chain % rivals.size());
        int size = parameters.size();
        double[] free = Stream.generate(
                        () -> peak.offset(normal.samples(size).map(z -> 2 * z).toArray()))
                .limit(isNeck(peak, terrain) ? 0 : 100)
                .filter(point -> terrain.logPosterior(point) > peak.height() - 20 * size - 20)
                .findFirst()
                .orElse(survey.candidates()
                        .get(Math.min(chain, survey.candidates().size() - 1)));
        return IntStream.range(0, size)
                .mapToDouble(p -> parameters.get(p).isListed()
                        ? Math.rint(free[p])
                        : parameters.get(p).value(free[p]))
                .toArray();
    }

    /** A hierarchical density is highest where the groups' spread is 0, though it has no mass there. */
    private boolean isNeck(Peak peak, Terrain terrain) {
        return IntStream.range(0, parameters.size()).filter(moves::isSpread).anyMatch(p -> {
            double[] moved = peak.point().clone();
            return DoubleStream.of(-1, 1).anyMatch(step -> {
                        moved[p] = peak.point()[p] + step * peak.sd(p);
                        return terrain.logPosterior(moved) > peak.height();
                    })
                    || peak.point()[p] < inference.survey().middles()[p] - 10;
        });
    }
}
