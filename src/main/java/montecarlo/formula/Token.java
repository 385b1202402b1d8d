package montecarlo.formula;

/** A piece of typed text, with its place there. The text is in its plain form: "≤" has become "<=". */
public record Token(Type type, String text, int start, int end) {
    public enum Type {
        NUMBER,
        NAME,
        SYMBOL,
        /** A raised exponent such as "²"; the text is its number. */
        SUPERSCRIPT,
        /** A line break or semicolon. */
        BREAK,
        END
    }

    public boolean is(String symbol) {
        return type == Type.SYMBOL && text.equals(symbol);
    }

    public boolean endsStatement() {
        return type == Type.END || type == Type.BREAK;
    }

    boolean compares() {
        return type == Type.SYMBOL && text.matches("[<>]=?|[=!]=");
    }

    public boolean isWord(String word) {
        return type == Type.NAME && text.equalsIgnoreCase(word);
    }
}
