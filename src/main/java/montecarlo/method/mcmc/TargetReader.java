package montecarlo.method.mcmc;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;
import montecarlo.formula.Logs;
import montecarlo.formula.Op;
import montecarlo.formula.Scope;
import montecarlo.formula.Simplifier;
import montecarlo.formula.Trees;
import montecarlo.formula.UnknownNames;
import montecarlo.method.Inputs;
import montecarlo.method.Reading;
import montecarlo.sampling.chain.Coordinate;

/** Reads the fields target or logTarget, lower and upper. */
record TargetReader(Inputs inputs, Budget budget) {
    /** By name, with x2 before x10. */
    private static final Comparator<String> NATURAL = Comparator.<String, String>comparing(
                    name -> name.replaceAll("\\d+", ""))
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder());

    boolean isTyped() {
        return inputs.has("target") || inputs.has("logTarget");
    }

    Joint read() {
        if (!isTyped()) {
            throw Refusal.of(
                    "target",
                    inputs.text("conditionals").isEmpty()
                            ? "Type a target or its log, or start from a worked example."
                            : "This sampler needs a target. To draw from the conditionals alone, choose the Gibbs sampler.");
        }
        return read(List.of(), Set.of());
    }

    /** @param given the variables in order, if the sampler has named them; they may then include whole numbers */
    Joint read(List<String> given, Set<String> discrete) {
        if (inputs.has("target") && inputs.has("logTarget")) {
            throw Refusal.at(0, "Give the target or its log, not both. Clear one of them.", "")
                    .in("logTarget");
        }
        String field = inputs.has("target") ? "target" : "logTarget";
        return inputs.read(
                field,
                text -> field.equals("target") && Formulas.meansLaw(text)
                        ? ofLaw(Formulas.parseLaw(text), given)
                        : ofFormula(field, text, given, discrete));
    }

    private Joint ofLaw(Law law, List<String> given) {
        if (given.size() > 1) {
            throw Refusal.of("This is a distribution of one variable, but the conditionals are for " + Text.list(given)
                    + ". Type their joint density, or leave this blank.");
        }
        String name = given.isEmpty() ? Target.NAME : given.get(0);
        Interval limits = new Values(List.of(name)).limits(inputs).get(0);
        Target target = Target.of(law, limits);
        Distribution whole = law.distribution();
        Interval range = target.range();
        if (range.lower() > range.upper()
                || range.width() == 0 && !target.isDiscrete()
                || target.isDiscrete()
                        && whole.cdf(range.upper()) - whole.cdf(range.lower()) + whole.mass(range.lower()) == 0
                        && whole.survival(range.lower()) == whole.survival(range.upper())) {
            throw Refusal.of("This distribution has no mass " + limits + ". Change the limits.");
        }
        return new Joint(
                "target",
                List.of(new Coordinate(name, range.lower(), range.upper(), target.isDiscrete())),
                law.density(Expr.variable(name)),
                Optional.of(law));
    }

    private Joint ofFormula(String field, String text, List<String> given, Set<String> discrete) {
        if (Formulas.meansLaw(text)) {
            throw Refusal.of(
                    "This is a distribution, not the log of a density. Type it as the target, and clear this.");
        }
        Expr typed = scalar(Formulas.parse(text, Set.copyOf(given)));
        List<String> names = names(typed, text, given);
        boolean inLogs = field.equals("logTarget");
        Domain domain = new Domain();
        // Elsewhere a lone formula that is undefined somewhere is refused, and so it is here.
        if (inLogs || names.size() > 1) {
            domain.excludeUndefined(typed);
        }
        Expr formula = domain.guard(inLogs ? Op.EXP.of(withLogsTaken(typed)) : typed, Expr.ZERO);
        domain.excludeZeros(Logs.of(formula).log());
        List<Interval> limits = new Values(names).limits(inputs);
        List<Coordinate> coordinates = IntStream.range(0, names.size())
                .mapToObj(i -> coordinate(names.get(i), limits.get(i).intersect(domain.bounds(names.get(i))), discrete))
                .toList();
        Joint joint = new Joint(field, coordinates, formula, Optional.empty());
        if (names.size() == 1 && discrete.isEmpty()) {
            joint.slice(0, new double[1]).requireDensity(budget);
        }
        String ranges = coordinates.stream()
                .limit(8)
                .map(each -> each.name()
                        + (Double.isInfinite(each.lower()) && Double.isInfinite(each.upper())
                                ? ""
                                : " (" + new Interval(each.lower(), each.upper()) + ")"))
                .collect(Collectors.joining(", "));
        boolean plain = names.size() == 1 && domain.bounds(names.get(0)).equals(Interval.LINE);
        inputs.echo(
                field,
                new Reading(
                        Reading.of(typed).tex(),
                        plain
                                ? ""
                                : (names.size() == 1 ? "Variable: " : "Variables: ")
                                        + ranges
                                        + (names.size() > 8 ? ", …" : ".")));
        return joint;
    }

    private static Coordinate coordinate(String name, Interval range, Set<String> discrete) {
        if (!(range.lower() < range.upper())) {
            throw Refusal.of("This is 0 or undefined for every " + name + " within the limits.");
        }
        return new Coordinate(name, range.lower(), range.upper(), discrete.contains(name));
    }

    /** So that log(exp(a) + exp(b)) does not underflow far from the modes. */
    private static Expr withLogsTaken(Expr log) {
        return Trees.rewrite(log, node -> {
            Logs logs = node.is(Op.LOG) ? Logs.of(node.child(0)) : new Logs(node, Expr.ONE);
            return logs.sign().is(1) ? logs.log() : node;
        });
    }

    /** An element such as x[2] is a variable like any other. */
    private static Expr scalar(Expr typed) {
        Expr flat = Trees.rewrite(typed, node -> {
            if (!(node instanceof Expr.Element element)) {
                return node;
            }
            double index = element.index().variables().isEmpty() ? Simplifier.value(element.index()) : Double.NaN;
            if (!(index >= 1 && index <= Scope.MAX_ARRAY && index == Math.rint(index))) {
                throw Refusal.of("An index is a whole number from 1 to " + Text.count(Scope.MAX_ARRAY) + ", as in "
                        + element.array() + "[2].");
            }
            return Expr.variable(Scope.element(element.array(), (int) index));
        });
        if (Trees.nodes(flat).stream().anyMatch(node -> node instanceof Expr.Reduce)) {
            throw Refusal.of(
                    "There is no array here to take a sum, mean or product of. Write out its terms, as in x[1]^2 + x[2]^2.");
        }
        return flat;
    }

    private static List<String> names(Expr formula, String text, List<String> given) {
        List<String> found = formula.variables().stream().sorted(NATURAL).toList();
        if (found.size() > McmcMethod.MAX_VARIABLES) {
            throw Refusal.of("This has " + found.size() + " variables. The limit is " + McmcMethod.MAX_VARIABLES + ".");
        }
        for (String name : found) {
            if (!given.isEmpty() && !given.contains(name)) {
                throw Refusal.at(
                        Formulas.positionOf(name, text),
                        Text.quote(name) + " has no line among the conditionals. Add one, or leave the target blank.");
            }
        }
        if (given.isEmpty() && found.size() == 1) {
            UnknownNames.requireLoneVariable(found.get(0), text);
        }
        return !given.isEmpty() ? given : found.isEmpty() ? List.of(Target.NAME) : found;
    }
}
