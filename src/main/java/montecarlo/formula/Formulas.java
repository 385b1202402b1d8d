package montecarlo.formula;

import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** Reads a whole field as a formula or a distribution. */
public final class Formulas {
    public static final int MAX_LENGTH = 4_000;
    public static final int MAX_NESTING = 60;
    public static final int MAX_CHAIN = 400;
    /** Once arrays are written out element by element. */
    public static final int MAX_NODES = 50_000;

    private Formulas() {}

    public static Expr parse(String text) {
        return parse(text, Set.of());
    }

    public static Expr parse(String text, Set<String> declared) {
        Tokens tokens = Tokens.ofFormula(text, declared);
        tokens.takeIf("=");
        Expr formula = new Parser(tokens, declared).formula();
        tokens.expectEnd();
        return formula;
    }

    /** Reads a distribution whose parameters are constant. */
    public static Law parseLaw(String text) {
        Tokens tokens = Tokens.ofFormula(text, Set.of());
        Law law = new Parser(tokens, Set.of()).law();
        tokens.expectEnd();
        for (String name : law.variables()) {
            throw Refusal.at(
                    positionOf(name, text),
                    "A distribution's parameters must be numbers here, but " + Text.quote(name) + " is not one.");
        }
        return law;
    }

    /** Whether text that may be either is meant as a distribution: it names one, and mentions no variable. */
    public static boolean meansLaw(String text) {
        Tokens tokens = Tokens.ofFormula(text, Set.of());
        boolean named = false;
        boolean variable = false;
        for (int i = 0; tokens.peek(i).type() != Token.Type.END; i++) {
            Token token = tokens.peek(i);
            if (token.type() == Token.Type.NAME && !tokens.peek(i + 1).is("=")) {
                boolean call = tokens.peek(i + 1).is("(") || LawReader.isSquareUniform(token, tokens.peek(i + 1));
                boolean misspelt = call
                        && token.text().length() > 3
                        && !Functions.exists(token.text())
                        && !Greek.isName(token.text());
                named |= call && LawReader.isName(token.text()) || misspelt;
                variable |= !call && Functions.constant(token.text()).isEmpty();
            }
        }
        if (!named) {
            return false;
        }
        // exp(-1) and normal(mu, 1) are each whichever of the two they can be read as; a fault is told as the likelier.
        return variable
                ? !reads(() -> parse(text))
                        && reads(() -> new Parser(tokens, Set.of()).law())
                        && tokens.peek().type() == Token.Type.END
                : reads(() -> parseLaw(text))
                        || !reads(() -> parse(text))
                        || text.strip().matches("(?i)(beta|gamma)\\([^()]*\\)");
    }

    private static boolean reads(Supplier<?> reading) {
        try {
            Objects.requireNonNull(reading.get());
            return true;
        } catch (Refusal refusal) {
            return false;
        }
    }

    /** Where a name first stands in the text, for pointing at it. */
    public static int positionOf(String name, String text) {
        return Lexer.tokens(Pasted.withoutHeading(text)).stream()
                .filter(token -> token.text().equals(name))
                .mapToInt(Token::start)
                .findFirst()
                .orElse(0);
    }

    static Refusal tooLarge() {
        return Refusal.of("Written out in full, this has more than " + Text.count(MAX_NODES)
                + " operations, which is the limit.");
    }
}
