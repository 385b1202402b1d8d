package montecarlo.method.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.analysis.Interval;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Op;
import montecarlo.formula.Scope;
import montecarlo.formula.Simplifier;
import montecarlo.formula.TexPrinter;
import montecarlo.formula.UnknownNames;
import montecarlo.method.Inputs;
import montecarlo.method.Reading;
import montecarlo.model.Model;
import montecarlo.model.ModelParser;
import montecarlo.model.Statement;
import montecarlo.sampling.estimate.Domain;
import montecarlo.sampling.estimate.Stretch;

/**
 * An integral as it was typed.
 *
 * @param statements with arrays as typed
 * @param typed the integrand with arrays as typed; {@code integrand} has them written out
 */
record IntegrationProblem(List<Statement> statements, Expr typed, Scope scope, Domain domain, Expr integrand) {
    static IntegrationProblem read(Inputs inputs) {
        List<Statement> statements = inputs.has("over") ? readOver(inputs) : List.of(readLimits(inputs));
        String field = inputs.has("over") ? "over" : "upper";
        Model model = Refusal.blaming(field, () -> Model.of(statements));
        Domain domain = Refusal.blaming(field, () -> {
            Domain read = new Domain(model.steps());
            read.steps().forEach(IntegrationProblem::requireUsable);
            return read;
        });
        Expr typed = inputs.read(
                "integrand", text -> Formulas.parse(text, model.scope().names()));
        Expr integrand = inputs.read("integrand", text -> model.scope().scalar(typed));
        String formula = TexPrinter.print(typed);
        inputs.echo(
                "integrand",
                new Reading(
                        List.of(inputs.has("over") ? formula : asIntegral((Statement.Range) statements.get(0), typed)),
                        ""));
        return new IntegrationProblem(statements, typed, model.scope(), domain, guardedBy(domain, integrand));
    }

    /** A variable that holds a comparison guards a product just as the comparison itself would. */
    private static Expr guardedBy(Domain domain, Expr integrand) {
        return integrand.substitute(domain.steps().stream()
                .filter(step -> step instanceof Statement.Define define
                        && define.value().isCondition())
                .collect(Collectors.toMap(
                        Statement::name, step -> Op.NOT_EQUAL.of(Expr.variable(step.name()), Expr.ZERO))));
    }

    private static List<Statement> readOver(Inputs inputs) {
        List<Refusal.Fault> faults = Stream.of("lower", "upper")
                .filter(inputs::has)
                .map(limit -> new Refusal.Fault(
                        limit, "The ranges are given under “over”, so leave this blank.", null, List.of("")))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!faults.isEmpty()) {
            faults.add(new Refusal.Fault("over", "Give either this or the limits above, not both.", null, List.of()));
            throw new Refusal(faults);
        }
        return inputs.read("over", ModelParser::parse);
    }

    private static Statement readLimits(Inputs inputs) {
        String variable = inputs.read("integrand", text -> {
            List<String> names = List.copyOf(Formulas.parse(text).variables());
            if (names.size() > 1) {
                throw Refusal.at(
                        Formulas.positionOf(names.get(1), text),
                        "This has more than one variable: " + Text.list(names.subList(0, Math.min(6, names.size())))
                                + ". Give each its range under “over”, such as “" + names.get(1)
                                + " from 0 to 1”, or put numbers in place of the others.");
            }
            names.forEach(name -> UnknownNames.requireLoneVariable(name, text));
            return names.isEmpty() ? "x" : names.get(0);
        });
        return new Statement.Range(
                variable,
                0,
                Expr.of(inputs.number("lower", Double.NEGATIVE_INFINITY)),
                Expr.of(inputs.number("upper", Double.POSITIVE_INFINITY)),
                0);
    }

    private static void requireUsable(Statement step) {
        if (step instanceof Statement.Range range
                && Stretch.of(range, Expr.ZERO).weight() instanceof Expr.Num width
                && !Double.isFinite(width.value())) {
            throw Refusal.at(
                    step.position(),
                    "The range of " + step.name() + " is undefined, or too wide to hold. For no limit, write inf.");
        }
        if (step instanceof Statement.Draw draw && draw.law().isConstant()) {
            draw.law().distribution();
        }
    }

    private static String asIntegral(Statement.Range range, Expr integrand) {
        String body = TexPrinter.print(integrand);
        boolean needsBrackets = integrand.is(Op.ADD) || integrand.is(Op.SUBTRACT) || integrand.isCondition();
        return "\\int_{" + TexPrinter.print(rounded(range.from())) + "}^{" + TexPrinter.print(rounded(range.to()))
                + "} " + (needsBrackets ? "\\left(" + body + "\\right)" : body) + "\\,d" + " "
                + TexPrinter.name(range.name());
    }

    private static Expr rounded(Expr limit) {
        double value = Simplifier.value(limit);
        return Double.isFinite(value) ? Expr.of(Double.parseDouble(Text.number(value, 10))) : limit;
    }

    /** The range of the only variable, if there is just one and it has fixed limits. */
    Optional<Interval> loneRange() {
        if (domain.steps().size() == 1 && domain.steps().get(0) instanceof Statement.Range range) {
            double from = Simplifier.value(range.from());
            double to = Simplifier.value(range.to());
            return Optional.of(new Interval(Math.min(from, to), Math.max(from, to)));
        }
        return Optional.empty();
    }
}
