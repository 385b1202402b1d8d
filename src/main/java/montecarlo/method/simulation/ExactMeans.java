package montecarlo.method.simulation;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import montecarlo.analysis.Axis;
import montecarlo.analysis.Interval;
import montecarlo.analysis.ManyIntegrals;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Op;
import montecarlo.formula.Trees;
import montecarlo.method.verdict.Theory;
import montecarlo.model.Model;
import montecarlo.model.Statement;
import montecarlo.numeric.Integral;
import montecarlo.sampling.estimate.Domain;

/** The means and variances of a model's variables by quadrature, where that can be done within an allowance of work. */
final class ExactMeans {

    /** What happens less often than this shows in no run of the greatest length. */
    private static final double OUT_OF_REACH = 1e-10;

    /** With tails lighter than this, the variance is not worth a quadrature in several variables. */
    private static final double LIGHT_TAIL = 0.2;

    private final Domain domain;
    private final List<Axis> axes;
    private final List<Expr> conditions;
    private final Budget budget;
    private final Map<List<Axis>, ManyIntegrals> integrals = new HashMap<>();
    private final Map<Law, Law> cutLaws = new HashMap<>();

    /** @param work how much may be spent in all */
    ExactMeans(Model model, double work) {
        this.domain = new Domain(model.steps().stream()
                .filter(step -> !(step instanceof Statement.Keep))
                .toList());
        this.axes = domain.axes().orElse(List.of());
        this.conditions = model.steps().stream()
                .filter(Statement.Keep.class::isInstance)
                .map(keep -> keep.formulas().get(0))
                .toList();
        this.budget = new Budget(work, Duration.ofDays(1), fraction -> true);
    }

    /** @param point a kept draw of every variable, through which to look for a line of divergence */
    Theory of(String variable, double paretoK, Map<String, Expr> point) {
        Expr value = Expr.variable(variable);
        Integral mean = expectation(value, point);
        boolean light = !(paretoK > LIGHT_TAIL)
                && domain.writtenOut(value)
                        .filter(whole -> whole.variables().size() < 2 && conditions.isEmpty())
                        .isEmpty();
        Integral square =
                mean.diverges() || light ? Integral.UNKNOWN : expectation(Op.POWER.of(value, Expr.of(2)), point);
        return new Theory(mean, Theory.variance(mean, square), "");
    }

    long spent() {
        return budget.spent();
    }

    /** Given that every keep holds. */
    private Integral expectation(Expr formula, Map<String, Expr> point) {
        if (conditions.isEmpty()) {
            return integral(formula, point);
        }
        Expr kept = Trees.join(Op.AND, conditions);
        Integral chance = integral(Op.IF.of(kept, Expr.ONE, Expr.ZERO), point);
        Integral part = integral(Op.IF.of(kept, formula, Expr.ZERO), point);
        return part.diverges() ? part : part.over(chance);
    }

    private Integral integral(Expr formula, Map<String, Expr> point) {
        Optional<Expr> whole = axes.isEmpty() || !budget.affords(0) ? Optional.empty() : domain.writtenOut(formula);
        try {
            return whole.map(written -> integrate(written, point)).orElse(Integral.UNKNOWN);
        } catch (Refusal overAllowance) {
            return Integral.UNKNOWN;
        }
    }

    /** Strictly, 1/t has no mean for t ~ normal(2, 0.01). But no draw comes near 0, so a second try leaves that out. */
    private Integral integrate(Expr formula, Map<String, Expr> point) {
        List<Axis> sources = sources(formula);
        Integral strict = along(sources).of(formula);
        if (strict.isTrusted() || (strict.diverges() && Double.isInfinite(strict.where()))) {
            return strict;
        }
        List<Axis> reached = sources.stream().map(this::withinReach).toList();
        Integral loose = reached.equals(sources) ? strict : along(reached).of(formula);
        boolean divergent = loose.status() == Integral.Status.UNSURE
                && sources.size() > 1
                && along(reached).divergentLine(formula, List.of(point)).isPresent();
        return divergent ? Integral.failed(Integral.Status.DIVERGENT, Double.NaN) : loose;
    }

    private ManyIntegrals along(List<Axis> some) {
        return integrals.computeIfAbsent(some, key -> new ManyIntegrals(key, budget));
    }

    /** The draws that a formula depends on, directly or through their parameters. */
    private List<Axis> sources(Expr formula) {
        Set<String> needed = new HashSet<>(formula.variables());
        Deque<Axis> sources = new ArrayDeque<>();
        for (int i = axes.size() - 1; i >= 0; i--) {
            if (needed.contains(axes.get(i).variable())) {
                needed.addAll(axes.get(i).dependencies());
                sources.addFirst(axes.get(i));
            }
        }
        return List.copyOf(sources);
    }

    private Axis withinReach(Axis axis) {
        return axis instanceof Axis.Drawn drawn && drawn.law().isConstant()
                ? new Axis.Drawn(drawn.variable(), cutLaws.computeIfAbsent(drawn.law(), ExactMeans::cut))
                : axis;
    }

    /** Only light tails are cut, since cutting a heavy one would lend it a mean that it does not have. */
    private static Law cut(Law law) {
        Distribution whole = law.distribution();
        Interval reach = new Interval(whole.quantile(OUT_OF_REACH), whole.upperQuantile(OUT_OF_REACH));
        boolean light = reach.width() < 15 * (whole.quantile(0.75) - whole.quantile(0.25));
        return light
                        && whole.kind() == Distribution.Kind.CONTINUOUS
                        && !Interval.of(whole).isFinite()
                ? law.truncated(Expr.of(reach.lower()), Expr.of(reach.upper()))
                : law;
    }
}
