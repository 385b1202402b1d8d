package montecarlo.formula;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** A reading position in typed text, shared by the parsers of formulas, distributions and models. */
public final class Tokens {
    private final String source;
    private final List<Token> tokens;
    private final Set<String> bareNames;
    private int index;

    public Tokens(String source, int maxLength) {
        this(source, Lexer.tokens(within(maxLength, source)));
    }

    private Tokens(String source, List<Token> tokens) {
        this.source = source;
        this.tokens = tokens;
        this.bareNames = IntStream.range(1, tokens.size())
                .filter(i -> !tokens.get(i).is("("))
                .mapToObj(i -> tokens.get(i - 1).text())
                .collect(Collectors.toSet());
    }

    private static String within(int maxLength, String source) {
        if (source.length() > maxLength) {
            throw Refusal.of("This is " + Text.count(source.length()) + " characters long; the limit is "
                    + Text.count(maxLength) + ".");
        }
        return source;
    }

    /** For a field that holds one formula or distribution. */
    static Tokens ofFormula(String source, Set<String> declared) {
        return new Tokens(
                source,
                Pasted.tidied(Lexer.tokens(Pasted.withoutHeading(within(Formulas.MAX_LENGTH, source))), declared));
    }

    public Token peek() {
        return peek(0);
    }

    /** The token this far ahead; −1 is the one just taken. */
    public Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(index + ahead, tokens.size() - 1)));
    }

    public Token take() {
        Token token = peek();
        index = Math.min(index + 1, tokens.size() - 1);
        return token;
    }

    public boolean takeIf(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            take();
        }
        return found;
    }

    /** Whether the next token follows the last with no space between. */
    boolean touches() {
        return peek(-1).end() == peek().start();
    }

    public int mark() {
        return index;
    }

    public void reset(int mark) {
        index = mark;
    }

    /** Whether a name stands anywhere without a bracket after it, and so is a variable. */
    boolean standsAlone(String name) {
        return bareNames.contains(name);
    }

    public String typed(int start, int end) {
        return source.substring(start, end);
    }

    public String typed(Token token) {
        return typed(token.start(), token.end());
    }

    /** All that was typed, with one stretch replaced: a suggestion. */
    public String replacing(int start, int end, String replacement) {
        return source.substring(0, start) + replacement + source.substring(end);
    }

    /** Refuses what was just read, since its last factor, from {@code middle} on, may or may not belong with the part from {@code inner}. */
    Refusal twoReadings(int start, int inner, int middle) {
        int end = peek(-1).end();
        String rest = typed(middle, end).strip().replaceFirst("^(?!/)", "*");
        String apart = "(" + typed(start, middle) + ")" + rest;
        String together = typed(start, inner) + "(" + typed(inner, middle) + rest + ")";
        return Refusal.at(
                middle,
                "People read " + Text.quote(typed(start, end)) + " in two ways: as " + together + " or as " + apart
                        + ". Say which with brackets.",
                replacing(start, end, together),
                replacing(start, end, apart));
    }

    public void expectEnd() {
        if (peek().type() != Token.Type.END) {
            throw unexpected();
        }
    }

    /** Says why the next token cannot follow a finished formula. */
    public Refusal unexpected() {
        Token token = peek();
        if (token.is(",") && peek(-1).type() == Token.Type.NUMBER && peek(1).type() == Token.Type.NUMBER) {
            return Refusal.at(
                    token.start(),
                    "In a formula, decimals take a point and thousands take nothing: a comma separates a function's arguments.",
                    replacing(token.start(), token.end(), "."));
        }
        if (token.is("=") && (index > 1 || source.contains("~"))) {
            return Refusal.at(
                    token.start(), "To test for equality, write ==.", replacing(token.start(), token.end(), "=="));
        }
        if (token.is("=")) {
            return Refusal.at(
                    token.start(),
                    "Type the formula alone, without a name and “=”. To test for equality, write ==.",
                    source.substring(token.end()).strip(),
                    replacing(token.start(), token.end(), "=="));
        }
        if (token.is("~")) {
            return Refusal.at(
                    token.start(),
                    "A new statement cannot start here. Close any bracket before it, and give it a line of its own.");
        }
        if (token.is(")") || token.is("]") || token.is("}")) {
            return Refusal.at(token.start(), "This bracket closes nothing.", replacing(token.start(), token.end(), ""));
        }
        if (token.type() == Token.Type.NUMBER) {
            return Refusal.at(
                    token.start(),
                    "An operator is missing before this number.",
                    replacing(peek(-1).end(), token.start(), " * "));
        }
        return Refusal.at(
                token.start(),
                token.type() == Token.Type.END
                        ? "This ends too soon."
                        : Text.quote(typed(token)) + " is not expected here.");
    }
}
