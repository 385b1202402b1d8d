package montecarlo.sampling.bayes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.distribution.Family;
import montecarlo.distribution.Recipe;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Op;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.formula.Trees;
import montecarlo.model.posterior.ModelParameter;
import montecarlo.model.posterior.Posterior;
import montecarlo.sampling.chain.Density;

/**
 * Moves that change a group's mean or spread together with its members. With them, a hierarchical model mixes whether or not it is
 * written in centred form, since the chain in effect takes turns in both (Yu and Meng 2011).
 */
final class JointMoves {
    private static final Set<Recipe> LOCATION_SCALE =
            Set.of(Family.NORMAL, Family.CAUCHY, Family.LAPLACE, Family.LOGISTIC, Family.LOGNORMAL);

    /** @param frames gives each member's location and scale in turn */
    private record Group(int head, int[] members, Program frames) {}

    /** Terms such as offset + scale · z in the likelihood. The offset is −1 if there is none. */
    private record Product(int offset, int scale) {}

    private final List<ModelParameter> parameters;
    private final List<String> names;
    private final List<Group> groups = new ArrayList<>();
    private final Map<Product, Set<Integer>> products = new LinkedHashMap<>();

    JointMoves(Posterior posterior) {
        parameters = posterior.parameters();
        names = posterior.names();
        IntStream.range(0, names.size()).filter(this::isContinuous).forEach(this::findGroup);
        posterior.observedLaws().stream()
                .flatMap(law -> law.parameters().stream())
                .flatMap(formula -> Trees.nodes(formula).stream())
                .forEach(node -> {
                    noteProduct(-1, node);
                    for (int side = 0; side < 2 && node.is(Op.ADD); side++) {
                        if (place(node.child(side)) >= 0) {
                            noteProduct(place(node.child(side)), node.child(1 - side));
                        }
                    }
                });
        products.values().removeIf(members -> members.size() < 3);
    }

    private boolean isContinuous(int p) {
        return !parameters.get(p).isDiscrete();
    }

    private boolean isPositive(int p) {
        return parameters.get(p).range().lower() >= 0;
    }

    /** −1 unless the node is a continuous parameter. */
    private int place(Expr node) {
        int place = node instanceof Expr.Var variable ? names.indexOf(variable.name()) : -1;
        return place >= 0 && isContinuous(place) ? place : -1;
    }

    private void noteProduct(int offset, Expr node) {
        for (int side = 0; side < 2 && node.is(Op.MULTIPLY); side++) {
            int scale = place(node.child(side));
            int member = place(node.child(1 - side));
            if (scale >= 0
                    && member >= 0
                    && isPositive(scale)
                    && member != scale
                    && member != offset
                    && offset != scale) {
                products.computeIfAbsent(new Product(offset, scale), key -> new TreeSet<>())
                        .add(member);
            }
        }
    }

    private void findGroup(int head) {
        List<Integer> members = new ArrayList<>();
        List<Expr> frames = new ArrayList<>();
        for (int p = head + 1; p < names.size(); p++) {
            Law law = parameters.get(p).prior();
            if (isContinuous(p) && (LOCATION_SCALE.contains(law.recipe()) || law.recipe() instanceof Recipe.Moved)) {
                List<Expr> frame = law.parameters().subList(0, 2);
                Set<String> used = frame.get(0).plus(frame.get(1)).variables();
                if (used.contains(names.get(head))
                        && members.stream().map(names::get).noneMatch(used::contains)) {
                    members.add(p);
                    frames.addAll(frame);
                }
            }
        }
        if (!members.isEmpty() && parameters.stream().noneMatch(ModelParameter::isListed)) {
            groups.add(new Group(head, members.stream().mapToInt(p -> p).toArray(), Program.compile(names, frames)));
        }
    }

    /** Whether a parameter sets the spread of a group written in centred form. */
    boolean isSpread(int p) {
        return isPositive(p) && groups.stream().anyMatch(group -> group.head == p);
    }

    List<Density.Move> forOneChain() {
        return Stream.concat(
                        groups.stream().map(this::carrying),
                        products.entrySet().stream().map(product -> compensating(product.getKey(), product.getValue())))
                .toList();
    }

    /** Changes the head, and keeps each member as many scales from its location as it was. */
    private Density.Move carrying(Group group) {
        PointEvaluator before = group.frames.points();
        PointEvaluator after = group.frames.points();
        boolean stretches = isPositive(group.head);
        return (point, amount) -> {
            before.at(point);
            point[group.head] = stretches ? point[group.head] * Math.exp(amount) : point[group.head] + amount;
            after.at(point);
            double logJacobian = stretches ? amount : 0;
            for (int m = 0; m < group.members.length; m++) {
                int member = group.members[m];
                boolean inLogs = parameters.get(member).prior().recipe() == Family.LOGNORMAL;
                double ratio = after.output(2 * m + 1) / before.output(2 * m + 1);
                double from = inLogs ? Math.log(point[member]) : point[member];
                double to = after.output(2 * m) + (from - before.output(2 * m)) * ratio;
                point[member] = inLogs ? Math.exp(to) : to;
                logJacobian += (ratio == 1 ? 0 : Math.log(Math.abs(ratio))) + (inLogs ? to - from : 0);
            }
            return logJacobian;
        };
    }

    /** Changes the offset or the scale, and the members so that the terms stay as they were. */
    private static Density.Move compensating(Product product, Set<Integer> group) {
        int[] members = group.stream().mapToInt(p -> p).toArray();
        return (point, amount) -> {
            if (product.offset >= 0) {
                point[product.offset] += amount;
                for (int member : members) {
                    point[member] -= amount / point[product.scale];
                }
                return 0;
            }
            double factor = Math.exp(amount);
            point[product.scale] *= factor;
            for (int member : members) {
                point[member] /= factor;
            }
            return (1 - members.length) * amount;
        };
    }
}
