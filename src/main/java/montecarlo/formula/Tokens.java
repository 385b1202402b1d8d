package montecarlo.formula;

import java.util.List;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** A reading position in typed text, shared by the parsers of formulas, distributions and models. */
public final class Tokens {
    private final String source;
    private final List<Token> tokens;
    private int index;

    public Tokens(String source, int maxLength) {
        if (source.length() > maxLength) {
            throw Refusal.of("This is " + Text.count(source.length()) + " characters long; the limit is "
                    + Text.count(maxLength) + ".");
        }
        this.source = source;
        this.tokens = Lexer.tokens(source);
    }

    /** For a field that holds one formula, in which a line break is only a space. */
    static Tokens ofFormula(String source) {
        Tokens tokens = new Tokens(source, Formulas.MAX_LENGTH);
        tokens.tokens.removeIf(
                token -> token.type() == Token.Type.BREAK && token.text().equals("\n"));
        return tokens;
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

    Stream<Token> all() {
        return tokens.stream();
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
        if (token.is("=")) {
            return Refusal.at(
                    token.start(),
                    "Type the formula alone, without a name and “=”. To test for equality, write ==.",
                    source.substring(token.end()).strip(),
                    replacing(token.start(), token.end(), "=="));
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
                token.type() == Token.Type.END || token.type() == Token.Type.BREAK
                        ? "This ends too soon."
                        : Text.quote(typed(token)) + " is not expected here.");
    }
}
