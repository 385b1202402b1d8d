package montecarlo.model.posterior;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.data.DataTable;
import montecarlo.data.Wanted;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.formula.Simplifier;
import montecarlo.model.ModelParser;
import montecarlo.model.Statement;

/** A model joined to its data. Immutable once read. */
public final class Posterior {
    public static final int MAX_PARAMETERS = 60;
    public static final int MAX_VARIABLES = 500;

    /** A formula of the data is reported row by row only for tables up to this long. */
    private static final int MOST_ROWS_REPORTED = 50;

    private final DataTable table;
    private final List<Statement> statements;
    private final Expansion expansion;
    private final List<Batch> batches = new ArrayList<>();
    private final List<ModelParameter> parameters = new ArrayList<>();
    private final List<Statement> others = new ArrayList<>();
    private final Likelihood likelihood;
    private final Program prior;

    private Posterior(List<Statement> statements, DataTable table, Budget budget) {
        this.table = table;
        this.statements = statements;
        expansion = new Expansion(table);
        for (Statement statement : statements) {
            at(statement, () -> expand(statement));
        }
        findParameters();
        likelihood = new Likelihood(batches, names(), budget);
        prior = ParameterDraws.logDensity(
                names(), parameters.stream().map(ModelParameter::prior).toList());
    }

    /** Faults are laid at the fields "model" and "data". */
    public static Posterior read(String model, String data, Budget budget) {
        return Refusal.blaming("model", () -> {
            Wanted wanted = Outline.wanted(model);
            DataTable table = Refusal.blaming("data", () -> DataTable.read(data, wanted));
            Mismatches.requireColumns(model, wanted, table);
            Set<String> columns = table.columns().keySet();
            return new Posterior(Outline.inOrder(ModelParser.parse(model, columns), columns), table, budget);
        });
    }

    /** Points any fault in the work at this line. */
    static void at(Statement statement, Runnable work) {
        try {
            work.run();
        } catch (Refusal refusal) {
            throw refusal.faults().get(0).field() == null
                    ? Refusal.at(statement.position(), refusal.getMessage())
                    : refusal;
        }
    }

    private void expand(Statement statement) {
        if (statement instanceof Statement.Draw line && table.columns().containsKey(line.name())) {
            batches.addAll(Batch.of(line, expansion, table));
            return;
        }
        Expansion.Uses uses = expansion.uses(statement.formulas());
        boolean byRow = !uses.columns().isEmpty() && table.rows() > 1;
        List<String> names = expansion.declare(statement);
        if (statement instanceof Statement.Define
                && byRow
                && (table.rows() > MOST_ROWS_REPORTED || table.hasFrequencies())) {
            return;
        }
        if (byRow && table.hasFrequencies()) {
            throw Refusal.of(
                    "This draws one value for each row, but with a frequency column a row stands for several. Give each observation a row of its own.");
        }
        if (others.size() + names.size() > MAX_VARIABLES) {
            throw Refusal.of("A model may have " + MAX_VARIABLES
                    + " unknowns, counting each element of an array. This line adds " + Text.count(names.size())
                    + (byRow ? ", one for each row. To predict, put a number in place of the column." : "."));
        }
        for (int i = 0; i < names.size(); i++) {
            int index = i;
            if (statement instanceof Statement.Draw
                    || uses.columns().stream()
                            .map(name -> table.column(name).cells().get(byRow ? index : 0))
                            .noneMatch(cell -> cell.isMissing() || cell.isCensored())) {
                Statement scalar = statement.with(
                        names.get(i),
                        statement.formulas().stream()
                                .map(formula -> Simplifier.tidy(expansion.element(formula, index)))
                                .toList());
                if (scalar instanceof Statement.Draw draw && draw.law().isConstant()) {
                    // Making the distribution checks its parameters.
                    Objects.requireNonNull(draw.law().distribution());
                }
                if (scalar instanceof Statement.Draw
                        || !scalar.formulas().get(0).variables().isEmpty()) {
                    others.add(scalar);
                }
            }
        }
    }

    /** The parameters are the draws that some observation depends on, however indirectly. */
    private void findParameters() {
        if (batches.isEmpty()) {
            throw Refusal.of("data", "No row can be used: each has a missing cell or a frequency of 0.");
        }
        Set<String> needed = batches.stream()
                .flatMap(batch -> batch.formula().variables().stream())
                .collect(Collectors.toCollection(HashSet::new));
        for (int i = others.size() - 1; i >= 0; i--) {
            if (others.get(i) instanceof Statement.Draw draw && needed.contains(draw.name())) {
                needed.addAll(draw.law().variables());
                parameters.add(0, new ModelParameter(draw));
                others.remove(i);
            }
        }
        if (parameters.isEmpty()) {
            throw Refusal.of(
                    "The likelihood has no unknown in it, so the data have nothing to teach. Give a parameter a prior and use it there, as in mu ~ normal(0, 10); y ~ normal(mu, 1).");
        }
        if (parameters.size() > MAX_PARAMETERS) {
            throw Refusal.of("The data depend on " + parameters.size()
                    + " parameters, counting each element of an array. The limit is " + MAX_PARAMETERS + ".");
        }
    }

    public DataTable table() {
        return table;
    }

    /** As typed, but each after those that it uses. */
    public List<Statement> statements() {
        return statements;
    }

    /** The columns without which a line cannot use a row. */
    public Set<String> columnsUsedBy(Statement statement) {
        return expansion.uses(statement.formulas()).columns();
    }

    /** A formula that gives one number, in the drawn scalars alone. */
    public Expr writtenOut(Expr formula) {
        return Simplifier.tidy(expansion.element(formula, 0));
    }

    /** The length of a variable that is an array, and 0 for one number. */
    public int size(String variable) {
        return expansion.size(variable);
    }

    public List<ModelParameter> parameters() {
        return Collections.unmodifiableList(parameters);
    }

    /** Of the parameters. */
    public List<String> names() {
        return parameters.stream().map(ModelParameter::name).toList();
    }

    /** Derived quantities and predictive draws, as scalar steps in the parameters and earlier draws. */
    public List<Statement> others() {
        return Collections.unmodifiableList(others);
    }

    /** The parameters, then the others. */
    public List<String> variables() {
        return Stream.concat(names().stream(), others.stream().map(Statement::name))
                .toList();
    }

    /** The distributions of the observations, in the parameters and the columns. */
    public List<Law> observedLaws() {
        return batches.stream().map(Batch::law).toList();
    }

    public Likelihood likelihood() {
        return likelihood;
    }

    /** The log of the prior density. */
    public Program prior() {
        return prior;
    }

    /** The work of evaluating prior and likelihood once. */
    public double cost() {
        return prior.cost() + likelihood.cost();
    }

    /** One thread's log of prior times likelihood. It is −∞ wherever that is not a finite number. */
    public ToDoubleFunction<double[]> logDensity() {
        PointEvaluator logPrior = prior.points();
        Likelihood.Pass logLikelihood = likelihood.pass();
        return point -> {
            double value = logPrior.at(point);
            return Double.isFinite(value) ? value + logLikelihood.at(point) : Double.NEGATIVE_INFINITY;
        };
    }

    List<Batch> batches() {
        return batches;
    }

    Expansion expansion() {
        return expansion;
    }
}
