package montecarlo.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Parser;
import montecarlo.formula.Scope;
import montecarlo.formula.Simplifier;
import montecarlo.formula.Token;
import montecarlo.formula.Tokens;

/** Reads a model's statements, without yet asking what their names refer to. */
public final class ModelParser {
    public static final int MAX_LENGTH = 20_000;
    public static final int MAX_STATEMENTS = 300;

    private final Tokens tokens;
    private final Set<String> declared;
    private final Map<String, Expr> constants = new HashMap<>();
    private final Parser parser;

    private ModelParser(String text, Set<String> given) {
        tokens = new Tokens(text, MAX_LENGTH);
        declared = new HashSet<>(given);
        parser = new Parser(tokens, declared);
    }

    public static List<Statement> parse(String text) {
        return parse(text, Set.of());
    }

    /** @param given names that are variables before the first line, such as a table's columns */
    public static List<Statement> parse(String text, Set<String> given) {
        return new ModelParser(text, given).statements();
    }

    private List<Statement> statements() {
        List<Statement> statements = new ArrayList<>();
        while (tokens.peek().type() != Token.Type.END) {
            if (tokens.peek().type() == Token.Type.BREAK) {
                tokens.take();
                continue;
            }
            if (statements.size() == MAX_STATEMENTS) {
                throw Refusal.at(
                        tokens.peek().start(),
                        "A model may have " + MAX_STATEMENTS + " statements. This one has more.");
            }
            requireShortLine();
            Statement statement = statement();
            statements.add(statement);
            declared.add(statement.name());
            if (statement instanceof Statement.Define define
                    && define.size() == 0
                    && define.value() instanceof Expr.Num) {
                constants.put(define.name(), define.value());
            }
            boolean commaThenStatement = tokens.peek().is(",") && tokens.peek(1).type() == Token.Type.NAME;
            if (commaThenStatement || tokens.peek().type() == Token.Type.BREAK) {
                tokens.take();
            } else {
                tokens.expectEnd();
            }
        }
        if (statements.stream().allMatch(Statement.Keep.class::isInstance)) {
            throw Refusal.of("There is no variable here. A statement looks like x ~ normal(0, 1).");
        }
        return statements;
    }

    /** Checked before parsing, since a tree as deep as a whole model is long could not be walked. */
    private void requireShortLine() {
        if (IntStream.rangeClosed(0, Formulas.MAX_LENGTH + 10)
                .noneMatch(ahead -> tokens.peek(ahead).endsStatement())) {
            throw Refusal.at(
                    tokens.peek().start(),
                    "A formula may have " + Text.count(Formulas.MAX_LENGTH) + " characters. This one is longer.");
        }
    }

    private Statement statement() {
        Token name = tokens.take();
        int start = name.start();
        if (name.isWord("keep") && !tokens.peek().is("~") && !tokens.peek().is("=")) {
            if (tokens.peek().isWord("if")) {
                tokens.take();
            }
            return new Statement.Keep(parser.formula(), start);
        }
        if (name.type() != Token.Type.NAME || name.isWord("inf") || name.isWord("from") || name.isWord("to")) {
            throw Refusal.at(start, "A statement starts with a variable's name, as in x ~ normal(0, 1).");
        }
        int size = tokens.takeIf("[") ? size() : 0;
        if (tokens.takeIf("~")) {
            return new Statement.Draw(name.text(), size, parser.law(), start);
        }
        boolean arrow = tokens.peek().is("<")
                && tokens.peek(1).is("-")
                && tokens.peek().end() == tokens.peek(1).start();
        if (arrow || tokens.peek().is("=")) {
            tokens.reset(tokens.mark() + (arrow ? 2 : 1));
            return new Statement.Define(name.text(), size, parser.formula(), start);
        }
        if (!tokens.peek().isWord("from")) {
            throw Refusal.at(
                    tokens.peek().start(),
                    "After " + Text.quote(name.text())
                            + ", write ~ and a distribution, = and a formula, or from … to ….");
        }
        tokens.take();
        Expr from = parser.formula();
        if (!tokens.peek().isWord("to")) {
            throw Refusal.at(tokens.peek().start(), "“to” and the other end are needed here, as in x from 0 to 1.");
        }
        tokens.take();
        return new Statement.Range(name.text(), size, from, parser.formula(), start);
    }

    private int size() {
        int start = tokens.peek().start();
        Expr formula = parser.formula().substitute(constants);
        double size = formula.variables().isEmpty() ? Simplifier.value(formula) : Double.NaN;
        if (!(size >= 1 && size <= Scope.MAX_ARRAY && size == Math.rint(size)) || !tokens.takeIf("]")) {
            throw Refusal.at(
                    start,
                    "An array's size is a whole number from 1 to " + Text.count(Scope.MAX_ARRAY)
                            + " in square brackets, as in u[10].");
        }
        return (int) size;
    }
}
