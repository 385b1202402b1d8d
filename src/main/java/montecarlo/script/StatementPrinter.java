package montecarlo.script;

import java.util.ArrayList;
import java.util.List;
import montecarlo.distribution.Family;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Op;
import montecarlo.formula.Reduction;
import montecarlo.formula.Simplifier;
import montecarlo.model.Statement;

/** Prints a model's statements as assignments. */
record StatementPrinter(FormulaPrinter printer) {
    List<String> lines(Statement statement) {
        if (statement instanceof Statement.Keep keep) {
            return keep(keep.condition());
        }
        Variables variables = printer.variables;
        int size = statement.formulas().stream().mapToInt(variables::size).reduce(statement.size(), Math::max);
        String value = value(statement, size);
        boolean constant =
                statement instanceof Statement.Define define && size == 0 && variables.isConstant(define.value());
        variables.declare(statement.name(), constant ? Variables.Kind.CONSTANT : Variables.Kind.DRAWN, size);
        if (statement instanceof Statement.Define define && define.value().isCondition()) {
            variables.declareCondition(define.name());
        }
        return List.of(assignment(variables.name(statement.name()), value));
    }

    String assignment(String name, String value) {
        return name + printer.language.pick(" <- ", " = ") + value;
    }

    private String value(Statement statement, int size) {
        String count = printer.count;
        boolean many = !count.isEmpty();
        String total = printer.language.pick(
                many ? count + " * " + size : "" + size, many ? "(" + size + ", " + count + ")" : "" + size);
        if (statement instanceof Statement.Define define) {
            String value = printer.text(define.value());
            return printer.variables.size(define.value()) == size
                    ? value
                    : printer.language.pick(
                            many
                                    ? "matrix(" + value + ", " + count + ", " + size + ")"
                                    : "rep(" + value + ", " + size + ")",
                            "np.full(" + total + ", " + value + ", dtype=float)");
        }
        LawDraws draws = new LawDraws(printer, size > 0 ? total : many ? count : printer.language.pick("1", ""));
        String value = printer.text(
                draws.of(statement instanceof Statement.Draw draw ? draw.law() : evenly((Statement.Range) statement)));
        return printer.language == Language.R && many && size > 0
                ? "matrix(" + value + ", ncol = " + size + ")"
                : value;
    }

    private static Law evenly(Statement.Range range) {
        Expr width = range.from().is(0) ? range.to() : range.to().minus(range.from());
        return width.variables().isEmpty() && Simplifier.value(width) > 0
                ? new Law(Family.UNIFORM, range.formulas())
                : Law.of(Family.UNIFORM, 0, 1).moved(range.from(), width);
    }

    private List<String> keep(Expr condition) {
        Variables variables = printer.variables;
        Expr everyElement =
                variables.size(condition) > 0 ? new Expr.Reduce(Reduction.MIN, Op.ABS.of(condition)) : condition;
        String test = printer.condition(everyElement).text();
        List<String> lines = new ArrayList<>();
        lines.add(assignment(
                "kept",
                variables.isConstant(condition)
                        ? printer.language.pick(
                                "rep(" + test + ", " + printer.count + ")",
                                "np.full(" + printer.count + ", " + test + ")")
                        : test));
        for (String variable : variables.drawn()) {
            String name = variables.name(variable);
            lines.add(assignment(
                    name,
                    name
                            + (variables.size(variable) > 0
                                    ? printer.language.pick("[kept, , drop = FALSE]", "[:, kept]")
                                    : "[kept]")));
        }
        lines.add(assignment(printer.count, printer.language.pick("sum(kept)", "np.count_nonzero(kept)")));
        return lines;
    }
}
