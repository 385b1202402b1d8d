package montecarlo.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.data.DataTable;
import montecarlo.data.TableFiles;
import montecarlo.data.Wanted;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;
import montecarlo.formula.Numerals;
import montecarlo.formula.Program;
import montecarlo.formula.TexPrinter;
import montecarlo.model.Model;
import montecarlo.model.ModelParser;
import montecarlo.model.Simulation;
import montecarlo.model.Statement;
import montecarlo.numeric.Integral;
import montecarlo.sampling.Streams;
import montecarlo.script.Language;
import montecarlo.script.Script;

/** What the fuzzer calls. Each may accept its input or throw a {@link Refusal}; anything else is a fault. */
enum Targets {
    FORMULA,
    DISTRIBUTION,
    MODEL,
    NUMBER,
    TABLE;

    private static final Wanted COLUMNS =
            new Wanted(Set.of("y", "mu"), Set.of("x", "group"), Set.of("group"), Set.of("e"));

    /** Returns whether the input was accepted. */
    boolean accepts(byte[] input) {
        String text = new String(input, StandardCharsets.UTF_8);
        try {
            switch (this) {
                case FORMULA -> formula(text);
                case DISTRIBUTION -> distribution(text);
                case MODEL -> model(text);
                case NUMBER -> number(text);
                case TABLE ->
                    require(
                            !DataTable.read(TableFiles.toText(input), COLUMNS)
                                    .summary()
                                    .isEmpty(),
                            "no summary");
            }
            return true;
        } catch (Refusal refusal) {
            Integer position = refusal.faults().get(0).position();
            require(
                    this == TABLE || position == null || position >= 0 && position <= text.length(),
                    "a position outside the text");
            require(!refusal.getMessage().isBlank(), "no message");
            return false;
        }
    }

    private static void formula(String text) {
        Target target = Target.read(text, Interval.LINE);
        require(!TexPrinter.print(target.formula()).isEmpty(), "no TeX");
        Program program = Program.compile(Target.NAME, target.formula(), target.logDensity());
        double alone = program.points().applyAsDouble(0.7);
        require(
                Double.compare(alone + 0.0, program.blocks().map(new double[] {0.7})[0] + 0.0) == 0,
                "the evaluators disagree");
        for (Language language : Language.values()) {
            require(!new Script(language, "").code(target.formula()).isEmpty(), "no script");
        }
        Integral integral = target.total(target.formula(), Budget.standard());
        require(!integral.isTrusted() || !Double.isNaN(integral.value()), "a trusted NaN");
    }

    private static void distribution(String text) {
        Law law = Formulas.parseLaw(text);
        Distribution distribution = law.distribution();
        require(!(distribution.description() + TexPrinter.print(law)).isEmpty(), "no description");
        double[] draws = new double[4];
        distribution.fill(Streams.of(1).chunk(0), draws, draws.length);
        for (double x :
                new double[] {draws[0], draws[3], distribution.quantile(0.3), distribution.upperQuantile(1e-6)}) {
            require(x >= distribution.lower() && x <= distribution.upper(), "a value outside the range");
            require(Math.abs(distribution.cdf(x) + distribution.survival(x) - 1) < 1e-3, "tails that do not add up");
            require(!Double.isNaN(distribution.logDensity(x)), "an undefined density");
        }
    }

    private static void model(String text) {
        List<Statement> statements = ModelParser.parse(text);
        statements.forEach(statement -> require(!statement.tex().isEmpty(), "no TeX"));
        Simulation simulation = new Simulation(List.of(), Model.of(statements).steps());
        if (simulation.cost() < 2_000) {
            simulation.pass().run(Streams.of(1).chunk(0));
        }
        for (Language language : Language.values()) {
            statements.forEach(new Script(language, "")::statement);
        }
    }

    private static void number(String text) {
        require(!Double.isNaN(Numerals.number(text)), "a silent NaN");
        require(Numerals.count(text, 1, 100) <= 100, "a count past its limit");
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new AssertionError(fault);
        }
    }
}
