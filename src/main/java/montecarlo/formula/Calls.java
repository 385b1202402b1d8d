package montecarlo.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Family;

/** Reads what a name begins: a constant, a variable, an array's element or a call. */
final class Calls {
    /** An argument as typed. The name is empty unless it was given by name; a flag is a bare TRUE or FALSE. */
    record Argument(String name, Expr value, int start, boolean flag) {}

    private static final Pattern LETTER_AND_SUBSCRIPT = Pattern.compile("(.|[A-Za-z]+(?=[_\\d]))(_\\w+|\\d*)");

    private final Tokens tokens;
    private final Parser parser;
    private final Set<String> declared;
    private final LawReader laws;

    Calls(Tokens tokens, Parser parser, Set<String> declared) {
        this.tokens = tokens;
        this.parser = parser;
        this.declared = declared;
        this.laws = new LawReader(tokens, parser, this);
    }

    LawReader laws() {
        return laws;
    }

    boolean callFollows() {
        return tokens.peek().type() == Token.Type.NAME && tokens.peek(1).is("(") && isFunction(tokens.peek());
    }

    private boolean isFunction(Token name) {
        String typed = tokens.typed(name);
        return !typed.equals("γ") && !typed.equals("β") && Functions.exists(name.text());
    }

    Expr named(Token name) {
        String text = name.text();
        boolean bracket = tokens.peek().is("(");
        boolean square = LawReader.isSquareUniform(name, tokens.peek()) && !declared.contains(text);
        if ((bracket && !isFactor(name) || square) && laws.accepts(name)) {
            return laws.placeholder(name);
        }
        if (isFunction(name) && (bracket || !declared.contains(text) && !Greek.isName(text))) {
            return bracket ? call(name) : withoutBracket(name);
        }
        if (tokens.peek().is("[") && tokens.touches()) {
            Token opener = tokens.take();
            Expr index = parser.enclosed(false);
            parser.close(opener);
            return new Expr.Element(text, index);
        }
        if (declared.contains(text)) {
            return Expr.variable(text);
        }
        OptionalDouble constant = Functions.constant(text);
        if (constant.isPresent()) {
            if (bracket && tokens.peek(1).is(")")) {
                tokens.reset(tokens.mark() + 2);
            }
            return Expr.of(constant.getAsDouble());
        }
        if (bracket && (text.equals("I") || text.equals("Phi")) && !hasComma() && !tokens.standsAlone(text)) {
            Expr argument = arguments(true).stream()
                    .findFirst()
                    .orElseThrow(() -> unknownFunction(name))
                    .value();
            return text.equals("Phi")
                    ? Law.of(Family.NORMAL, 0, 1).lookUp(Lookup.CDF, argument)
                    : argument.isCondition() ? argument : Expr.variable(text).times(argument);
        }
        if (bracket && (hasComma() || tokens.touches() && !looksLikeVariable(text))) {
            throw unknownFunction(name);
        }
        return Expr.variable(text);
    }

    /** In u(1 - u) + normal(0, 1), a variable only shares its name with a distribution that has two parameters. */
    private boolean isFactor(Token name) {
        return declared.contains(name.text())
                && !hasComma()
                && Family.named(name.text())
                        .filter(family -> family.arity() > 1)
                        .isPresent()
                && !isFunction(name);
    }

    /** A spreadsheet's AND(a, b) or OR(a, b). */
    Expr logical(Token name) {
        List<Expr> conditions = arguments(true).stream().map(Argument::value).toList();
        if (conditions.size() < 2) {
            throw Refusal.at(name.start(), Text.quote(tokens.typed(name)) + " needs two conditions.");
        }
        return Trees.join(name.is("and") ? Op.AND : Op.OR, conditions);
    }

    private boolean looksLikeVariable(String name) {
        return Greek.isName(name)
                || LETTER_AND_SUBSCRIPT.matcher(name).matches()
                || tokens.standsAlone(name)
                        && Text.nearest(name, Functions.names()).isEmpty();
    }

    private boolean hasComma() {
        int depth = 0;
        for (int ahead = 0; tokens.peek(ahead).type() != Token.Type.END; ahead++) {
            Token token = tokens.peek(ahead);
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (depth == 0 || depth == 1 && token.is(",")) {
                return depth == 1;
            }
        }
        return false;
    }

    private Refusal unknownFunction(Token name) {
        return UnknownNames.function(name, tokens, laws);
    }

    /** Reads sin²(x) and sin^2(x), and refuses sin x, whose argument has no clear end. */
    private Expr withoutBracket(Token name) {
        int skip = tokens.peek().is("^") ? 1 : 0;
        Token exponent = tokens.peek(skip);
        if ((skip == 1 || exponent.type() == Token.Type.SUPERSCRIPT)
                && exponent.text().matches("[1-9]")
                && tokens.peek(skip + 1).is("(")) {
            tokens.reset(tokens.mark() + skip + 1);
            return Op.POWER.of(call(name), Expr.of(Double.parseDouble(exponent.text())));
        }
        Token next = tokens.peek();
        if (name.isWord("if")) {
            throw Refusal.at(name.start(), "For a choice between two values, write ifelse(condition, a, b).");
        }
        if (next.is("|") && tokens.touches() && Set.of("log", "ln").contains(name.text())) {
            return Op.LOG.of(parser.absolute(tokens.take()));
        }
        boolean operand = next.type() == Token.Type.NUMBER || next.type() == Token.Type.NAME;
        if (!operand && Functions.isLikelyVariable(name.text())) {
            return Expr.variable(name.text());
        }
        throw Refusal.at(
                name.start(),
                name.text() + " is a function: put its argument in round brackets, as in " + name.text() + "(x).");
    }

    private Expr call(Token name) {
        String function = name.text().toLowerCase(Locale.ROOT);
        if (function.equals("beta") && !hasComma()) {
            return Expr.variable(name.text());
        }
        List<Argument> arguments = arguments(Op.IF.names().contains(function));
        if (name.text().equals("LOG")
                && arguments.size() == 1
                && tokens.peek(-tokens.mark()).is("=")) {
            throw Refusal.at(
                    name.start(),
                    "In a spreadsheet LOG has base 10, but here log is natural. Say which you mean.",
                    tokens.replacing(name.start(), name.end(), "LOG10"),
                    tokens.replacing(name.start(), name.end(), "LN"));
        }
        return Functions.apply(function, arguments, name.start());
    }

    /** Reads a bracketed list, whose members are numbers even where a distribution is being read. */
    List<Argument> arguments(boolean equalsCompares) {
        Token opener = tokens.take();
        List<Argument> arguments = new ArrayList<>();
        if (!tokens.peek().is(")")) {
            do {
                arguments.add(argument(equalsCompares));
            } while (tokens.takeIf(","));
        }
        parser.close(opener);
        return arguments;
    }

    Argument argument(boolean equalsCompares) {
        int start = tokens.peek().start();
        String name = "";
        if (!equalsCompares
                && tokens.peek().type() == Token.Type.NAME
                && tokens.peek(1).is("=")) {
            name = tokens.take().text().toLowerCase(Locale.ROOT);
            tokens.take();
        }
        boolean flag =
                name.isEmpty() && (tokens.peek().isWord("true") || tokens.peek().isWord("false"));
        return new Argument(name, laws.suspended(() -> parser.enclosed(equalsCompares)), start, flag);
    }
}
