package montecarlo.model.posterior;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.model.Statement;

/** A posterior in one or two parameters, by quadrature. With two, it is integrated in both orders, which must agree. */
public final class ExactPosterior {
    private static final double TRUSTED = 1e-5;
    private static final double ALLOWANCE = 2.5e9;
    private static final double MOST_EVALUATIONS = 1.5e6;
    private static final int MOST_QUANTITIES = 12;

    /**
     * What is known of one variable. The mean and standard deviation are NaN where they are not.
     *
     * @param slack how far the quadrature's own error may put the mean off
     */
    public record Known(double mean, double sd, double slack, boolean lacksMean, boolean lacksVariance) {
        public static final Known NOTHING = new Known(Double.NaN, Double.NaN, 0, false, false);
    }

    private final Posterior posterior;
    private final List<MomentIntegrals> orders;
    private final Map<String, Known> known = new HashMap<>();
    private final double mass;
    private final double logHeight;

    private ExactPosterior(Posterior posterior, Survey survey, Budget budget) {
        this.posterior = posterior;
        Map<String, Expr> means = new LinkedHashMap<>();
        posterior.names().forEach(name -> means.put(name, Expr.variable(name)));
        for (Statement step : posterior.others()) {
            ConditionalMeans.of(step)
                    .filter(mean ->
                            means.size() < MOST_QUANTITIES && posterior.names().containsAll(mean.variables()))
                    .ifPresent(mean -> means.put(step.name(), mean));
        }
        Program quantities = Program.compile(posterior.names(), List.copyOf(means.values()));
        Terrain terrain = new Terrain(posterior, budget);
        PointEvaluator atTop = quantities.points();
        atTop.at(terrain.values(survey.top().point()));
        double[] centres =
                IntStream.range(0, means.size()).mapToDouble(atTop::output).toArray();
        double allowance = Math.min(
                ALLOWANCE, MOST_EVALUATIONS * terrain.cost() * terrain.cost() / (terrain.cost() + quantities.cost()));
        orders = IntStream.range(0, posterior.names().size())
                .mapToObj(
                        outer -> new MomentIntegrals(posterior, survey, quantities, centres, outer, allowance, budget))
                .toList();
        logHeight = survey.top().height();
        mass = agreed(0);
        Set<String> predicted = posterior.others().stream()
                .filter(Statement.Draw.class::isInstance)
                .map(Statement::name)
                .collect(Collectors.toSet());
        for (String name : means.keySet()) {
            int q = known.size();
            double shift = agreed(1 + 2 * q) / mass;
            double spread = Math.sqrt(Math.max(0, agreed(2 + 2 * q) / mass - shift * shift));
            known.put(
                    name,
                    new Known(
                            centres[q] + shift,
                            predicted.contains(name) ? Double.NaN : spread,
                            3 * TRUSTED * orders.get(0).sums.size[1 + 2 * q] / mass,
                            diverges(1 + 2 * q),
                            diverges(2 + 2 * q)));
        }
    }

    /** Why there can be no exact posterior, as a clause, if that is known without trying. */
    public static Optional<String> obstacle(Posterior posterior) {
        int size = posterior.parameters().size();
        return size > 2
                ? Optional.of("quadrature is used for one or two parameters, and this model has " + size)
                : posterior.cost() * (size == 1 ? 250 : 50_000) > ALLOWANCE
                        ? Optional.of("quadrature would take too long with this many different rows")
                        : Optional.empty();
    }

    /** Empty if there is an obstacle or the integrals could not be pinned down. */
    public static Optional<ExactPosterior> of(Posterior posterior, Survey survey, Budget budget) {
        return obstacle(posterior).isPresent()
                ? Optional.empty()
                : Optional.of(new ExactPosterior(posterior, survey, budget)).filter(exact -> exact.mass > 0);
    }

    private double agreed(int k) {
        Sums first = orders.get(0).sums;
        Sums last = orders.get(orders.size() - 1).sums;
        boolean agree = Math.abs(first.value[k] - last.value[k]) <= 2 * TRUSTED * first.size[k];
        return !agree
                ? Double.NaN
                : first.isKnown(k, TRUSTED) ? first.value[k] : last.isKnown(k, TRUSTED) ? last.value[k] : Double.NaN;
    }

    private boolean diverges(int k) {
        return orders.stream().allMatch(order -> order.sums.diverges(k));
    }

    public Known known(String variable) {
        return known.getOrDefault(variable, Known.NOTHING);
    }

    /** The log of the integral of prior times likelihood. */
    public double logEvidence() {
        return logHeight + Math.log(mass);
    }

    /** A parameter's marginal density, or its probabilities, interpolated in logs between the quadrature's nodes. */
    public DoubleUnaryOperator marginal(int index) {
        ModelParameter parameter = posterior.parameters().get(index);
        TreeMap<Double, Double> logs = new TreeMap<>();
        orders.get(index).nodes.forEach(node -> logs.put(node.free() + 0.0, Math.log(node.mass() / mass)));
        return value -> {
            double free = parameter.free(value) + 0.0;
            Map.Entry<Double, Double> below = logs.floorEntry(free);
            Map.Entry<Double, Double> above = logs.ceilingEntry(free);
            if (below == null
                    || above == null
                    || !parameter.range().contains(value)
                    || Double.isInfinite(below.getValue() + above.getValue())) {
                return 0;
            }
            double share =
                    above.getKey() > below.getKey() ? (free - below.getKey()) / (above.getKey() - below.getKey()) : 0;
            return Math.exp(
                    below.getValue() + share * (above.getValue() - below.getValue()) - parameter.logStretch(free));
        };
    }

    /** The density or probabilities of a predictive draw, where its law depends on a lone parameter and nothing else. */
    public Optional<DoubleUnaryOperator> predictive(Law law) {
        if (orders.size() > 1
                || !posterior.names().containsAll(law.variables())
                || law.kind() == Distribution.Kind.MIXED) {
            return Optional.empty();
        }
        PointEvaluator density = Program.compile(
                        List.of("#at", posterior.names().get(0)), List.of(law.density(Expr.variable("#at"))))
                .points();
        List<LineIntegral.Node> nodes = orders.get(0).nodes.stream()
                .filter(node -> node.mass() * node.weight() > 1e-9 * mass)
                .toList();
        ModelParameter parameter = posterior.parameters().get(0);
        // A law much narrower than the nodes' spacing would come out as a comb.
        boolean smooth = law.recipe() instanceof Family && nodes.size() <= 2_000;
        return !smooth
                ? Optional.empty()
                : Optional.of(x -> nodes.stream()
                        .mapToDouble(node -> node.mass()
                                * node.weight()
                                / mass
                                * density.at(new double[] {x, parameter.value(node.free())}))
                        .sum());
    }
}
