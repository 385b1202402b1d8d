package montecarlo.method.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Numerals;
import montecarlo.method.Inputs;
import montecarlo.method.Reading;
import montecarlo.sampling.Streams;
import montecarlo.sampling.chain.Landscape;
import montecarlo.sampling.chain.Unbounded;
import montecarlo.sampling.mcmc.Scout;
import org.apache.commons.rng.UniformRandomProvider;

/** Where each chain begins: as typed, or spread more widely than the target is, so that agreement means something. */
final class Starts {
    private final Inputs inputs;
    private final Values values;
    private final int chains;
    private final List<double[]> typed;

    Starts(Inputs inputs, List<String> variables) {
        this.inputs = inputs;
        values = new Values(variables);
        chains = (int) inputs.count("chains");
        typed = inputs.has("start") ? inputs.read("start", values::several) : List.of();
        if (typed.size() > chains) {
            throw Refusal.of(
                    "start",
                    "This gives " + typed.size() + " starts, but there "
                            + (chains == 1 ? "is one chain" : "are " + chains + " chains")
                            + ". Give fewer starts, or run more chains.");
        }
        if (!typed.isEmpty()) {
            inputs.echo(
                    "start",
                    Reading.inWords(
                            typed.size() == 1
                                    ? "Every chain starts at " + values.describe(typed.get(0)) + "."
                                    : "The chains take these in turn: "
                                            + typed.stream()
                                                    .limit(4)
                                                    .map(values::describe)
                                                    .collect(Collectors.joining("; "))
                                            + (typed.size() > 4 ? "; …" : ".")));
        }
    }

    /** Whether a start was typed, and so is at fault if a chain cannot set out from it. */
    boolean areTyped() {
        return !typed.isEmpty();
    }

    /** One for each chain, made with a random stream of its own. */
    List<double[]> each(BiFunction<Integer, UniformRandomProvider, double[]> maker) {
        Streams streams = inputs.streams().branch("starts", 0);
        return IntStream.range(0, chains)
                .mapToObj(chain -> maker.apply(chain, streams.chunk(chain)))
                .toList();
    }

    /** The candidate, with whatever was typed for this chain in its place. */
    double[] overlaid(int chain, double[] candidate) {
        double[] point = candidate.clone();
        if (areTyped()) {
            double[] own = typed.get(chain % typed.size());
            Arrays.setAll(point, i -> Double.isNaN(own[i]) ? candidate[i] : own[i]);
        }
        return point;
    }

    Refusal unusable(int chain, String why) {
        return Refusal.at(
                        0,
                        "A chain cannot start at " + values.describe(typed.get(chain % typed.size())) + ": " + why
                                + " Choose another start, or leave this blank.",
                        "")
                .in("start");
    }

    /** Starts at which the target is positive. */
    List<double[]> within(Joint target, Exact exact, Budget budget) {
        Landscape landscape = new Landscape(target, budget);
        return each((chain, random) -> {
            if (!areTyped() && exact.hasQuantiles()) {
                double[] point = {spreadQuantile(chain, exact, target.isDiscrete(0))};
                if (landscape.at(point) > Double.NEGATIVE_INFINITY) {
                    return point;
                }
            }
            double[] found = landscape
                    .findStart(() -> overlaid(chain, anywhere(landscape, random)))
                    .orElseThrow(
                            () -> areTyped()
                                    ? unusable(chain, "the target is 0, infinite or undefined there.")
                                    : Refusal.of(
                                            target.field(),
                                            "No point was found at which this is above 0. If there is one, give it as the start, or set limits around it."));
            target.requireNotNegative(List.of(found));
            return areTyped() ? found : pushedOut(Scout.from(target, found, random, budget), landscape);
        });
    }

    /** From far in one tail to far in the other, rounded so that the quadrature's last digits change no draw. */
    private double spreadQuantile(int chain, Exact exact, boolean discrete) {
        double x = exact.quantile(chains == 1 ? 0.9 : 0.005 + 0.99 * chain / (chains - 1));
        double spread = exact.quantile(0.6) - exact.quantile(0.4);
        return discrete || !(spread > 0)
                ? x
                : Numerals.number(Text.toError(x, Math.min(spread, Math.abs(x) + spread * 1e-9) / 10));
    }

    /** Mostly within 2 of the origin on the scale without bounds, and now and then on any other scale. */
    private static double[] anywhere(Landscape landscape, UniformRandomProvider random) {
        double reach = random.nextInt(4) > 0 ? 2 : Math.pow(10, random.nextDouble(-4, 4));
        Unbounded space = new Unbounded(landscape);
        space.at(random.doubles(landscape.size(), -reach, reach).toArray());
        return space.point();
    }

    private static double[] pushedOut(Scout scout, Landscape landscape) {
        double[] farther = scout.position().clone();
        Arrays.setAll(
                farther, i -> landscape.coordinate(i).discrete() ? farther[i] : 2 * farther[i] - scout.centre()[i]);
        return landscape.at(farther) > landscape.at(scout.position()) - 20 * farther.length
                ? farther
                : scout.position();
    }
}
