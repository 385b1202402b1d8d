package montecarlo.script;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.model.Statement;

/**
 * Builds a script in either language. What users typed reaches it only as syntax trees, numbers and cleaned names: a
 * String that is passed as code must never hold their text.
 */
public final class Script {
    private static final Pattern SLOT = Pattern.compile("\\$(\\d)");
    private static final Pattern OPENS = Pattern.compile("(^|[(\\[,]|[^<>=!]=|<-|\\breturn)\\s*$");
    private static final Pattern CLOSES = Pattern.compile("\\s*($|[)\\],#])");

    private final Language language;
    private final FormulaPrinter printer;
    private final StatementPrinter statements;
    private final String heading;
    private final String seeding;
    private final StringBuilder body = new StringBuilder();
    private String indent = "";

    /** A script that draws random numbers. In Python its generator is {@code rng}. */
    public Script(Language language, String title, long seed) {
        this(
                language,
                commented(title)
                        + "# Its random stream differs from Monte Carlo Lab's, so the answers agree only within Monte Carlo error.\n",
                language.pick("set.seed(", "rng = np.random.default_rng(") + Math.floorMod(seed, Integer.MAX_VALUE)
                        + ")\n");
    }

    /** A script that uses no random numbers. */
    public Script(Language language, String title) {
        this(language, commented(title), "");
    }

    private Script(Language language, String heading, String seeding) {
        this.language = language;
        this.heading = heading;
        this.seeding = seeding;
        printer = new FormulaPrinter(language);
        statements = new StatementPrinter(printer);
    }

    private static String commented(String text) {
        return "# " + text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ") + "\n";
    }

    public Language language() {
        return language;
    }

    /** Keeps the user's variables off these names of the script's own; n always is. Call it before printing any. */
    public Script reserve(String... names) {
        printer.variables.reserve(names);
        return this;
    }

    /** The safe name of a user's variable. */
    public String name(String variable) {
        return printer.variables.name(variable);
    }

    /** From here on, each variable holds this many draws, as it holds n at the start. A keep line lowers the count. */
    public Script manyDraws(String countName) {
        printer.count = countName;
        return this;
    }

    /** From here on, each variable holds one draw, as in a Markov chain. */
    public Script oneDraw() {
        return manyDraws("");
    }

    /** Says that a variable is an array, where no statement or data has. */
    public Script array(String variable, int size) {
        printer.variables.declare(variable, Variables.Kind.DRAWN, size);
        return this;
    }

    /** A formula as code. For a distribution's functions, pass {@code law.lookUp(lookup, at)}. */
    public String code(Expr formula) {
        return printer.text(formula);
    }

    /** A formula as true or false, where {@link #code} gives 1 or 0. */
    public String condition(Expr formula) {
        return printer.condition(formula).text();
    }

    /** One of the script's own names or calls, to be used inside a formula. */
    public static Expr own(String code) {
        return Code.atom(code).leaf();
    }

    public String vector(double... values) {
        return Code.vector(values, language).text();
    }

    /** Draws from a distribution, as many as the code {@code count} says; one number if that is empty. */
    public String draws(Law law, String count) {
        return code(new LawDraws(printer, count.isEmpty() ? language.pick("1", "") : count).of(law));
    }

    /** An empty line, then a comment. Any text is safe here. */
    public Script comment(String text) {
        body.append(indent.isEmpty() ? "\n" : indent).append(commented(text));
        return this;
    }

    /** Lines of code, in which $1 to $9 stand for the values: each a formula, a number or code. Formulas get the brackets that they need. */
    public Script lines(String inR, String inPython, Object... values) {
        language.pick(inR, inPython)
                .lines()
                .forEach(line -> add(SLOT.matcher(line).replaceAll(slot -> {
                    Code code = codeOf(values[Integer.parseInt(slot.group(1)) - 1]);
                    boolean alone = OPENS.matcher(line.substring(0, slot.start()))
                                    .find()
                            && CLOSES.matcher(line.substring(slot.end())).lookingAt();
                    return Matcher.quoteReplacement(alone ? code.text() : code.within(Code.Level.ATOM));
                })));
        return this;
    }

    /** Indents the lines that follow, inside a loop or function that {@link #lines} has opened. */
    public Script indent() {
        indent += language.pick("  ", "    ");
        return this;
    }

    public Script outdent() {
        indent = indent.substring(language.pick(2, 4));
        return this;
    }

    /** Gives one of the script's own names a value: a formula, a number or code. */
    public Script assign(String name, Object value) {
        return add(statements.assignment(name, codeOf(value).text()));
    }

    /** Defines a function of the user's variables. It gives a value for each point even if the formula is constant. */
    public Script function(String name, Expr formula, String... variables) {
        reserve(name);
        String arguments = Stream.of(variables).map(this::name).collect(Collectors.joining(", "));
        String template = !formula.variables().isEmpty()
                ? "$3"
                : language.pick("rep($3, length($4))", "np.full(np.shape($4), $3, dtype=float)");
        return lines(
                "$1 <- function($2) " + template,
                "\ndef $1($2):\n    return " + template + "\n\n",
                name,
                arguments,
                template.equals("$3") ? code(formula) : formula,
                name(variables[0]));
    }

    /** A column of data, which formulas then use as an array. */
    public Script data(String variable, double... values) {
        printer.variables.declare(variable, Variables.Kind.DATA, values.length);
        return assign(name(variable), vector(values));
    }

    /** A model's line, as parsed or as expanded. A range, which must be finite, is drawn from evenly. */
    public Script statement(Statement statement) {
        statements.lines(statement).forEach(this::add);
        return this;
    }

    /** Prints "name = value". Use the name of the result's own figure, such as estimate, se or acceptanceRate. */
    public Script print(String name, String inR, String inPython) {
        String label = "\"" + name.replaceAll("[^A-Za-z0-9_ .%\\[\\]]", "_") + " =\"";
        return add(language.pick(
                "cat(" + label + ", format(" + inR + ", digits = 12), \"\\n\")",
                "print(" + label + ", " + inPython + ")"));
    }

    /** Prints "mean of x = value", for draws that are weighted or otherwise not fit for {@link #printSummary}. */
    public Script printMean(String variable, String inR, String inPython) {
        return print("mean of " + variable, inR, inPython);
    }

    /** Prints the mean, sd and quantiles of a variable, given the code for its draws. */
    public Script printSummary(String variable, String draws) {
        return add("describe(\"" + variable.replaceAll("[^A-Za-z0-9_\\[\\]]", "_") + "\", " + draws + ")");
    }

    private Code codeOf(Object value) {
        if (value instanceof Expr formula) {
            return printer.value(formula);
        }
        return value instanceof Double number
                ? Code.number(number, language)
                : value instanceof Number whole && whole.doubleValue() < 0
                        ? new Code(whole.toString(), Code.Level.SIGNED)
                        : Code.atom(value.toString());
    }

    private Script add(String line) {
        body.append(line.isEmpty() ? "" : indent).append(line).append('\n');
        return this;
    }

    /** The whole script, with only the imports and helpers that it uses. */
    public String text() {
        String helpers = Preamble.helpers(body.toString(), language);
        String code = seeding + (helpers.isEmpty() ? "" : "\n" + helpers) + body;
        return (heading + "\n" + language.pick("", Preamble.pythonImports(code)) + code)
                        .replaceAll("\n{3,}", "\n\n")
                        .stripTrailing()
                + "\n";
    }
}
