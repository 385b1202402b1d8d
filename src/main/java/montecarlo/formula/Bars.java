package montecarlo.formula;

/** Tells the bars of |x| from the bar that means "or". */
final class Bars {
    private Bars() {}

    /** After a value, a bar opens |…| only if a closing one follows with no comparison between. */
    static boolean meansOr(Tokens tokens) {
        if (!tokens.peek().is("|")) {
            return false;
        }
        for (int ahead = 1; !tokens.peek(ahead).is("|"); ahead++) {
            if (tokens.peek(ahead).endsStatement() || tokens.peek(ahead).compares()) {
                return true;
            }
        }
        return tokens.peek(1).is("|")
                || tokens.peek(1).is("(") && tokens.peek(2).is("|");
    }
}
