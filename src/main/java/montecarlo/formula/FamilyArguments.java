package montecarlo.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Family;
import montecarlo.distribution.Parameter;
import montecarlo.formula.Calls.Argument;

/** Matches arguments to a family's parameters as R does: by name first, then by position, then by default. */
final class FamilyArguments {
    private FamilyArguments() {}

    static Law law(Family family, List<Argument> arguments, int position) {
        List<Parameter> parameters = family.parameters();
        Map<Integer, Expr> given = new HashMap<>();
        for (Argument argument : arguments) {
            if (!argument.name().isEmpty()) {
                Map.Entry<Integer, Expr> slot = byName(family, argument);
                if (given.put(slot.getKey(), slot.getValue()) != null) {
                    throw Refusal.at(
                            argument.start(),
                            "This gives " + parameters.get(slot.getKey()).name() + " a second time.");
                }
            }
        }
        Iterator<Argument> positional =
                arguments.stream().filter(argument -> argument.name().isEmpty()).iterator();
        List<Expr> values = new ArrayList<>();
        for (Parameter parameter : parameters) {
            Expr value = given.get(values.size());
            if (value == null && !positional.hasNext() && Double.isNaN(parameter.fallback())) {
                throw Refusal.at(position, signature(family) + " needs a value for " + parameter.name() + ".");
            }
            values.add(
                    value != null
                            ? value
                            : positional.hasNext() ? positional.next().value() : Expr.of(parameter.fallback()));
        }
        if (positional.hasNext()) {
            throw Refusal.at(
                    positional.next().start(),
                    signature(family) + " has no place for this argument. Decimals take a point, as in 0.5.");
        }
        if (family == Family.NEGBINOMIAL
                && arguments.stream().anyMatch(argument -> argument.name().equals("mu"))) {
            values.set(1, values.get(0).over(values.get(0).plus(values.get(1))));
        }
        return checked(new Law(family, List.copyOf(values)), position);
    }

    /** Refuses now any parameter that is constant and out of range. */
    static Law checked(Law law, int position) {
        try {
            if (law.isConstant()) {
                law.distribution();
                if (law.recipe() instanceof Family family) {
                    family.requireComputable(law.parameters().stream()
                            .mapToDouble(Simplifier::value)
                            .toArray());
                }
            } else if (law.recipe() instanceof Family family) {
                for (int i = 0; i < family.arity(); i++) {
                    Expr value = law.parameters().get(i);
                    if (value.variables().isEmpty()) {
                        family.parameters().get(i).check(family.label(), Simplifier.value(value));
                    }
                }
            }
            return law;
        } catch (Refusal refusal) {
            throw Refusal.at(position, refusal.getMessage());
        }
    }

    private static Map.Entry<Integer, Expr> byName(Family family, Argument argument) {
        String name = argument.name();
        for (int i = 0; i < family.arity(); i++) {
            if (family.parameters().get(i).names().contains(name)) {
                return Map.entry(i, argument.value());
            }
        }
        return switch (family.label() + " " + name) {
            case "gamma scale" -> Map.entry(1, Expr.ONE.over(argument.value()));
            case "exponential scale", "exponential mean" -> Map.entry(0, Expr.ONE.over(argument.value()));
            case "normal var", "normal variance" -> Map.entry(1, Op.SQRT.of(argument.value()));
            case "negbinomial mu" -> Map.entry(1, argument.value());
            default ->
                throw Refusal.at(
                        argument.start(), signature(family) + " has no parameter called " + Text.quote(name) + ".");
        };
    }

    private static String signature(Family family) {
        return family.parameters().stream()
                .map(Parameter::name)
                .collect(Collectors.joining(", ", family.label() + "(", ")"));
    }

    /** A call such as pnorm(q, mean, sd, lower.tail, log.p). */
    static Expr function(char letter, Family family, List<Argument> arguments, int position) {
        List<Argument> rest = new ArrayList<>(arguments);
        boolean lowerTail =
                letter == 'd' || flag(rest, family == Family.UNIFORM ? "lower\\.tail" : "lower(\\.tail)?", true);
        boolean log = flag(rest, "log(\\.p)?", false);
        String point = letter == 'd' ? "x" : letter == 'p' ? "q" : "p";
        Argument at = rest.stream()
                .filter(argument -> argument.name().equals(point) && !point.equals("p"))
                .findFirst()
                .or(() -> rest.stream()
                        .filter(argument ->
                                argument.name().isEmpty() || argument.name().equals(point))
                        .findFirst())
                .orElseThrow(() -> Refusal.at(
                        position,
                        letter + family.suffix() + " needs the point at which to evaluate it, as its first argument."));
        rest.remove(at);
        Law law = law(family, rest, position);
        if (letter == 'q') {
            return law.lookUp(
                    lowerTail ? Lookup.QUANTILE : Lookup.UPPER_QUANTILE, log ? Op.EXP.of(at.value()) : at.value());
        }
        if (letter == 'd') {
            return law.lookUp(log ? Lookup.LOG_DENSITY : Lookup.DENSITY, at.value());
        }
        Expr probability = law.lookUp(lowerTail ? Lookup.CDF : Lookup.SURVIVAL, at.value());
        return log ? Op.LOG.of(probability) : probability;
    }

    /** Takes the option whose name matches, or else the next bare TRUE or FALSE after the point. */
    private static boolean flag(List<Argument> arguments, String names, boolean fallback) {
        Optional<Argument> found = arguments.stream()
                .filter(argument -> argument.name().matches(names))
                .findFirst()
                .or(() -> arguments.stream().skip(1).filter(Argument::flag).findFirst());
        if (found.isEmpty()) {
            return fallback;
        }
        arguments.remove(found.get());
        Expr value = found.get().value().substitute(Map.of("T", Expr.ONE, "F", Expr.ZERO));
        if (!value.is(0) && !value.is(1)) {
            throw Refusal.at(found.get().start(), "This option must be TRUE or FALSE.");
        }
        return value.is(1);
    }
}
