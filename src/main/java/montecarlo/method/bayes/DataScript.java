package montecarlo.method.bayes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import montecarlo.data.Cell;
import montecarlo.data.DataTable;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Lookup;
import montecarlo.formula.Op;
import montecarlo.formula.Reduction;
import montecarlo.formula.Trees;
import montecarlo.model.Statement;
import montecarlo.model.posterior.Censoring;
import montecarlo.model.posterior.Posterior;
import montecarlo.script.Script;

/** Writes the data into a script, and the formulas that depend on how they lie: gaps, frequencies, censored cells and groups. */
final class DataScript {
    private final Script script;
    private final Posterior posterior;
    private final DataTable table;
    private final int[] rows;
    private final Map<String, Expr> terms = new HashMap<>();
    private final Map<String, Expr> weights = new HashMap<>();

    DataScript(Script script, Posterior posterior, List<Statement.Draw> observed) {
        this.script = script;
        this.posterior = posterior;
        table = posterior.table();
        boolean linedUp = posterior.statements().stream()
                .anyMatch(line -> line.size() == table.rows()
                        || line.formulas().stream()
                                .flatMap(formula -> Trees.nodes(formula).stream())
                                .anyMatch(Expr.Element.class::isInstance));
        rows = IntStream.range(0, table.rows())
                .filter(row -> linedUp || table.frequency(row) > 0)
                .toArray();
        script.lines(
                "options(warn = -1)  # a proposal may give a distribution impossible parameters",
                "np.seterr(all=\"ignore\")  # a proposal may give a distribution impossible parameters");
        script.comment("The data");
        table.columns()
                .values()
                .forEach(column -> write(
                        column.name(), row -> column.cells().get(row).isCensored() ? Double.NaN : column.value(row)));
        observed.forEach(this::prepare);
    }

    private Expr write(String name, IntToDoubleFunction values) {
        if (table.rows() == 1) {
            script.statement(new Statement.Define(name, 0, Expr.of(values.applyAsDouble(0)), 0));
        } else {
            script.data(name, IntStream.of(rows).mapToDouble(values).toArray());
        }
        return Expr.variable(name);
    }

    private void prepare(Statement.Draw line) {
        if (line.law().kind() == Distribution.Kind.MIXED) {
            throw ModelScript.unprintable("a likelihood that is partly discrete and partly continuous");
        }
        String name = line.name();
        List<Cell> cells = table.column(name).cells();
        Set<String> used = new HashSet<>(posterior.columnsUsedBy(line));
        used.add(name);
        IntToDoubleFunction times = row -> used.stream()
                        .anyMatch(
                                column -> table.column(column).cells().get(row).isMissing())
                ? 0
                : table.frequency(row);
        if (cells.stream().anyMatch(Cell::isCensored)) {
            Censoring censoring = Censoring.under(line.law());
            script.comment("A censored value is known only to lie above one limit and up to another");
            terms.put(name, write(name + " censored", row -> cells.get(row).isCensored() ? 1 : 0));
            write(name + " above", row -> censoring.above(cells.get(row)));
            write(name + " up to", row -> censoring.upTo(cells.get(row)));
        }
        if (IntStream.of(rows).anyMatch(row -> times.applyAsDouble(row) != 1)) {
            script.comment("How often each row counts");
            Expr count = write(name + " frequency", times);
            weights.put(
                    name,
                    IntStream.of(rows).anyMatch(row -> times.applyAsDouble(row) == 0)
                            ? Op.LESS.of(Expr.ZERO, count).times(count)
                            : count);
        }
    }

    Expr logLikelihood(Statement.Draw line) {
        String name = line.name();
        Law law = ((Statement.Draw) printable(line)).law();
        Expr term = law.logDensity(Expr.variable(name));
        Expr censored = terms.get(name);
        if (censored != null) {
            List<Cell> cells =
                    table.column(name).cells().stream().filter(Cell::isCensored).toList();
            Expr above = Expr.variable(name + " above");
            Expr upTo = law.lookUp(Lookup.CDF, Expr.variable(name + " up to"));
            Expr chance = cells.stream().allMatch(cell -> Double.isInfinite(cell.lower()))
                    ? upTo
                    : cells.stream().allMatch(cell -> Double.isInfinite(cell.upper()))
                            ? law.lookUp(Lookup.SURVIVAL, above)
                            : upTo.minus(law.lookUp(Lookup.CDF, above));
            term = Op.IF.of(censored, Op.LOG.of(chance), term);
        }
        Expr weight = weights.get(name);
        return new Expr.Reduce(Reduction.SUM, weight == null ? term : weight.times(term));
    }

    /** The same line, with what a script cannot say in place made ready beforehand. */
    Statement printable(Statement line) {
        List<Expr> formulas = line.formulas().stream()
                .map(formula -> Trees.<Expr>fold(formula, (node, done) -> printable(node, done)))
                .toList();
        return line instanceof Statement.Draw draw
                ? new Statement.Draw(
                        draw.name(), draw.size(), new Law(draw.law().recipe(), formulas), 0)
                : new Statement.Define(line.name(), line.size(), formulas.get(0), 0);
    }

    private Expr printable(Expr node, Function<Expr, Expr> done) {
        boolean plainRows = !table.hasFrequencies()
                && table.columns().values().stream().allMatch(column -> column.count(Cell::isMissing) == 0);
        if (node instanceof Expr.Reduce
                && !plainRows
                && !posterior
                        .columnsUsedBy(new Statement.Define("", 0, node.child(0), 0))
                        .isEmpty()) {
            return Optional.of(posterior.writtenOut(node))
                    .filter(Expr.Num.class::isInstance)
                    .orElseThrow(() ->
                            ModelScript.unprintable("a sum of parameters and data over rows with gaps or frequencies"));
        }
        if (!(node instanceof Expr.Element element)
                || element.index().variables().isEmpty()) {
            return node.mapChildren(done::apply);
        }
        if (!(element.index() instanceof Expr.Var index)
                || !table.columns().containsKey(index.name())
                || table.columns().containsKey(element.array())
                || table.rows() == 1) {
            throw ModelScript.unprintable("an index that is neither a number nor a column");
        }
        String name = element.array() + " by " + index.name();
        boolean gaps = table.column(index.name()).count(Cell::isMissing) > 0;
        script.array(name, rows.length)
                .lines(
                        "$1 <- $2[, $3, drop = FALSE]",
                        "$1 = $2[" + (gaps ? "np.nan_to_num($3, nan=1)" : "$3") + ".astype(int) - 1]",
                        script.name(name),
                        script.name(element.array()),
                        script.name(index.name()));
        return Expr.variable(name);
    }
}
