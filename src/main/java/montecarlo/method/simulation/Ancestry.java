package montecarlo.method.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import montecarlo.analysis.Axis;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;
import montecarlo.formula.Trees;
import montecarlo.model.Model;
import montecarlo.model.Statement;

/** A model rewritten in its draws alone, so that it shows what depends on what. */
final class Ancestry {
    private static final int MAX_SIZE = 8_000;
    private static final int MAX_DEPTH = 80;

    private final Map<String, Expr> written = new HashMap<>();
    private final Map<String, Law> laws = new LinkedHashMap<>();
    private final Map<String, Set<String>> ancestors = new HashMap<>();
    private final List<Expr> conditions = new ArrayList<>();

    private Ancestry() {}

    /** Empty if the model is too large once written out. */
    static Optional<Ancestry> of(Model model) {
        Ancestry ancestry = new Ancestry();
        double total = 0;
        for (Statement step : model.steps()) {
            List<Expr> formulas = step.formulas().stream()
                    .map(formula -> formula.substitute(ancestry.written))
                    .toList();
            double size = formulas.stream().mapToDouble(Trees::size).sum();
            total += size;
            if (size > MAX_SIZE
                    || total > Formulas.MAX_NODES
                    || formulas.stream().anyMatch(formula -> Trees.depth(formula) > MAX_DEPTH)) {
                return Optional.empty();
            }
            ancestry.add(step.with(step.name(), formulas));
        }
        return Optional.of(ancestry);
    }

    private void add(Statement step) {
        if (step instanceof Statement.Draw draw) {
            Set<String> all = new HashSet<>(Set.of(draw.name()));
            draw.formulas().forEach(parameter -> all.addAll(sources(parameter)));
            laws.put(draw.name(), draw.law());
            ancestors.put(draw.name(), all);
        } else if (step instanceof Statement.Keep keep) {
            conditions.add(keep.condition());
        } else {
            written.put(step.name(), step.formulas().get(0));
        }
    }

    Expr formula(String variable) {
        return written.getOrDefault(variable, Expr.variable(variable));
    }

    /** The draws that a formula depends on, directly or through their parameters. */
    Set<String> sources(Expr formula) {
        Set<String> sources = new HashSet<>();
        formula.variables().forEach(name -> sources.addAll(requireNonNull(ancestors.get(name))));
        return sources;
    }

    boolean areIndependent(Expr one, Expr other) {
        return Collections.disjoint(sources(one), sources(other));
    }

    /** Those draws in the model's order. */
    List<Axis.Drawn> axes(Set<String> sources) {
        return laws.entrySet().stream()
                .filter(law -> sources.contains(law.getKey()))
                .map(law -> new Axis.Drawn(law.getKey(), law.getValue()))
                .toList();
    }

    /** The keep conditions that bear on a formula, directly or through one another. */
    List<Expr> conditionsOn(Expr formula) {
        Set<String> reached = sources(formula);
        List<Expr> bearing = new ArrayList<>();
        List<Expr> others = new ArrayList<>(conditions);
        for (int before = -1; before < bearing.size(); ) {
            before = bearing.size();
            for (Iterator<Expr> each = others.iterator(); each.hasNext(); ) {
                Expr condition = each.next();
                Set<String> sources = sources(condition);
                if (!Collections.disjoint(reached, sources)) {
                    reached.addAll(sources);
                    bearing.add(condition);
                    each.remove();
                }
            }
        }
        return bearing;
    }
}
