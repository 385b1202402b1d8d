package montecarlo.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Budget;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.formula.Simplifier;
import montecarlo.formula.Trees;
import montecarlo.numeric.Integral;
import org.jspecify.annotations.Nullable;

/**
 * Integrals along any number of axes. Sums and products are taken apart until each piece lies along at most two axes
 * that depend on each other, and quadrature does the pieces.
 */
public final class ManyIntegrals {
    private static final int MOST_QUADRATURES = 40;
    private static final int MOST_TERMS = 3_000;
    private static final int MOST_LINES = 6;

    /** Axes that are tied together by their limits or parameters, in order. */
    private record Group(List<Axis> axes) {
        String name() {
            return axes.get(0).variable();
        }

        /** By name, since hashing the axes would walk all their formulas. */
        @Override
        public int hashCode() {
            return name().hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Group group && name().equals(group.name());
        }
    }

    private record Piece(Expr formula, List<Axis> axes) {}

    private final List<Axis> axes;
    private final Budget budget;
    private final Map<String, Group> groupOf = new LinkedHashMap<>();
    private final Map<Piece, Integral> known = new HashMap<>();
    private int termsLeft;
    private int quadraturesLeft;

    /** @param axes in order: each may depend on earlier ones */
    public ManyIntegrals(List<Axis> axes, Budget budget) {
        this.axes = axes;
        this.budget = budget;
        for (Axis axis : axes) {
            List<Axis> tied = new ArrayList<>();
            axis.dependencies().stream().map(this::group).distinct().forEach(group -> tied.addAll(group.axes()));
            tied.add(axis);
            Group group = new Group(tied);
            tied.forEach(member -> groupOf.put(member.variable(), group));
        }
    }

    private Group group(String variable) {
        return requireNonNull(groupOf.get(variable), variable);
    }

    public Integral of(Expr formula) {
        termsLeft = MOST_TERMS;
        quadraturesLeft = MOST_QUADRATURES;
        return along(Simplifier.tidy(formula), groups(groupOf.keySet()));
    }

    private Set<Group> groups(Set<String> variables) {
        return variables.stream().map(this::group).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Integral along(Expr formula, Set<Group> groups) {
        budget.spend(20.0 * groups.size());
        if (formula.is(0)) {
            return Integral.exactly(0);
        }
        Set<Group> used = groups(formula.variables());
        Integral integral = termsLeft-- > 0 ? split(formula, used) : Integral.UNKNOWN;
        for (Group group : groups) {
            if (!used.contains(group)
                    && integral.status() != Integral.Status.UNSURE
                    && !group.axes().stream().allMatch(Axis.Drawn.class::isInstance)) {
                integral = integral.times(byQuadrature(Expr.ONE, group.axes()));
            }
        }
        return integral;
    }

    private Integral split(Expr formula, Set<Group> groups) {
        if (groups.isEmpty()) {
            return Integral.exactly(Simplifier.value(formula));
        }
        List<Axis> all = groups.stream().flatMap(group -> group.axes().stream()).toList();
        if (groups.size() == 1) {
            return byQuadrature(formula, all);
        }
        List<Expr> factors = Algebra.factors(formula);
        if (factors.size() > Integrals.MAX_SIZE) {
            return Integral.UNKNOWN;
        }
        List<Expr> varying =
                factors.stream().filter(factor -> !factor.variables().isEmpty()).toList();
        List<Expr> independent = independent(varying);
        if (independent.size() > 1) {
            return Stream.concat(
                            factors.stream().filter(factor -> factor.variables().isEmpty()), independent.stream())
                    .map(part -> along(part, groups(part.variables())))
                    .reduce(Integral::times)
                    .orElseThrow();
        }
        List<Expr> terms = Algebra.terms(factors, Math.min(termsLeft, 20_000 / factors.size()));
        Integral sum = terms.size() > 1 ? Integral.exactly(0) : Integral.UNKNOWN;
        // Two axes are better done at once, unless the terms come apart.
        if (all.size() == 2
                && (terms.size() > 8
                        || terms.stream()
                                .anyMatch(term -> groups(term.variables()).size() > 1))) {
            return byQuadrature(formula, all);
        }
        for (int i = 0; i < terms.size() && sum.status() != Integral.Status.UNSURE; i++) {
            sum = sum.plus(along(terms.get(i), groups));
        }
        return sum.status() == Integral.Status.UNSURE ? byQuadrature(formula, all) : sum;
    }

    /** The factors, multiplied into products that share no group of axes. */
    private List<Expr> independent(List<Expr> factors) {
        List<List<Expr>> products = new ArrayList<>();
        List<Set<Group>> reaches = new ArrayList<>();
        for (Expr factor : factors) {
            List<Expr> product = new ArrayList<>(List.of(factor));
            Set<Group> reach = groups(factor.variables());
            for (int i = products.size() - 1; i >= 0; i--) {
                if (!Collections.disjoint(reach, reaches.get(i))) {
                    product.addAll(0, products.remove(i));
                    reach.addAll(reaches.remove(i));
                }
            }
            products.add(product);
            reaches.add(reach);
            budget.spend(50.0 * products.size());
        }
        return products.stream()
                .map(product -> Trees.join(Op.MULTIPLY, product))
                .toList();
    }

    /** The variables are renamed, so that pieces that differ only in their names are done once. */
    private Integral byQuadrature(Expr formula, List<Axis> along) {
        if (along.size() > 2) {
            return Integral.UNKNOWN;
        }
        Map<String, Expr> names = new HashMap<>();
        along.forEach(axis -> names.put(axis.variable(), Expr.variable(names.isEmpty() ? "x" : "y")));
        List<Axis> renamed = IntStream.range(0, along.size())
                .mapToObj(i -> renamed(along.get(i).map(each -> each.substitute(names)), i == 0 ? "x" : "y"))
                .toList();
        if (Trees.size(formula) > Integrals.MAX_SIZE) {
            return Integral.UNKNOWN;
        }
        return known.computeIfAbsent(new Piece(formula.substitute(names), renamed), piece -> {
            quadraturesLeft -= renamed.size() == 1 ? 1 : MOST_QUADRATURES / 4;
            if (quadraturesLeft < 0) {
                return Integral.UNKNOWN;
            }
            return renamed.size() == 1
                    ? Integrals.over(piece.formula(), renamed.get(0), budget)
                    : Integrals.over(piece.formula(), renamed.get(0), renamed.get(1), budget);
        });
    }

    private static Axis renamed(Axis axis, String name) {
        return axis instanceof Axis.Ranged ranged
                ? new Axis.Ranged(name, ranged.from(), ranged.to())
                : new Axis.Drawn(name, ((Axis.Drawn) axis).law());
    }

    /**
     * An axis along which the integral diverges, with the other variables held at each of some random points. By
     * Fubini's theorem the whole integral then diverges too. Only a few axes are tried.
     */
    public Optional<String> divergentLine(Expr formula, List<Map<String, Expr>> points) {
        Set<String> dependedOn =
                axes.stream().flatMap(axis -> axis.dependencies().stream()).collect(Collectors.toSet());
        List<Axis> free = axes.stream()
                .filter(axis -> !dependedOn.contains(axis.variable()))
                .toList();
        int lines = Math.min(MOST_LINES, free.size());
        return IntStream.range(0, lines)
                .mapToObj(i -> free.get(i * (free.size() - 1) / Math.max(1, lines - 1)))
                .filter(axis -> points.stream().anyMatch(point -> divergesAlong(formula, axis, point)))
                .map(Axis::variable)
                .findFirst();
    }

    private boolean divergesAlong(Expr formula, Axis axis, Map<String, Expr> point) {
        Map<String, Expr> others = new HashMap<>(point);
        others.remove(axis.variable());
        UnaryOperator<Expr> fixed = each -> Simplifier.tidy(each.substitute(others));
        return Integrals.over(fixed.apply(formula), axis.map(fixed), budget).diverges();
    }
}
