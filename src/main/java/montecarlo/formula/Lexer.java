package montecarlo.formula;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** Cuts text into tokens, and smooths over the spellings of R, MATLAB, Python, spreadsheets and PDFs. */
final class Lexer {
    private static final Pattern NUMBER = Pattern.compile("(\\d+(\\.(?![*/^])\\d*)?|\\.\\d+)([eE][-+−]?\\d+)?");
    private static final Pattern DOTTED = Pattern.compile("(\\.[A-Za-z]\\w*){1,5}");
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉";

    private final String source;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private int depth;

    private Lexer(String source) {
        this.source = source;
        this.text = source.replace('ℯ', 'e');
    }

    static List<Token> tokens(String source) {
        Lexer lexer = new Lexer(source);
        while (lexer.at < source.length()) {
            lexer.next();
        }
        lexer.tokens.add(new Token(Token.Type.END, "", source.length(), source.length()));
        return lexer.tokens;
    }

    private void next() {
        char c = text.charAt(at);
        if (c == '#') {
            at = runEnd(at, next -> next != '\n');
        } else if (c == ';' || c == '\n' && depth == 0 && !endsInOperator()) {
            // Inside brackets, a semicolon is a spreadsheet's comma.
            add(depth > 0 ? Token.Type.SYMBOL : Token.Type.BREAK, depth > 0 ? "," : String.valueOf(c), at + 1);
        } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT) {
            at++;
        } else if (matchEnd(NUMBER) > at) {
            int end = matchEnd(NUMBER);
            add(Token.Type.NUMBER, text.substring(at, end).replace('−', '-'), end);
        } else if (RAISED.indexOf(c) >= 0) {
            superscript();
        } else if (c == '∞') {
            add(Token.Type.NAME, "inf", at + 1);
        } else if (c == '½' || c == '¼' || c == '¾') {
            add(Token.Type.NUMBER, c == '½' ? "0.5" : c == '¼' ? "0.25" : "0.75", at + 1);
        } else if (c != 'ˆ' && Character.isLetter(text.codePointAt(at))) {
            name();
        } else {
            symbol();
        }
    }

    /** As in R, such a line goes on in the next. */
    private boolean endsInOperator() {
        return !tokens.isEmpty()
                && Stream.of("+", "-", "*", "/", "and", "or").anyMatch(tokens.get(tokens.size() - 1)::is);
    }

    private void superscript() {
        int end = runEnd(at, c -> RAISED.indexOf(c) >= 0);
        StringBuilder number = new StringBuilder();
        text.substring(at, end).chars().forEach(c -> number.append("0123456789-+".charAt(RAISED.indexOf(c))));
        if (!number.toString().matches("[-+]?\\d+")) {
            throw Refusal.at(at, "This raised exponent is not a number. Write it with ^, as in e^(-x).");
        }
        add(Token.Type.SUPERSCRIPT, number.toString(), end);
    }

    private void name() {
        int compound = matchEnd(Spellings.COMPOUND_NAME);
        if (compound > at) {
            add(Token.Type.NAME, Spellings.name(text.substring(at, compound).replaceAll("[- ]", "")), compound);
            return;
        }
        int from = matchEnd(Spellings.LIBRARY);
        char first = text.charAt(from);
        // A Greek or italic letter is a name by itself, so that 2πσ is a product.
        boolean single = Greek.isLetter(first) || Character.isHighSurrogate(first);
        int end = text.offsetByCodePoints(from, 1);
        if (single) {
            end = runEnd(end, c -> c >= '0' && c <= '9' || LOWERED.indexOf(c) >= 0);
        }
        if (!single || text.startsWith("_", end)) {
            end = runEnd(
                    end,
                    c -> c == '_'
                            || c >= '0' && c <= '9'
                            || LOWERED.indexOf(c) >= 0
                            || c != 'ˆ' && Character.isLetter(c) && !Greek.isLetter((char) c));
        }
        Matcher dotted = DOTTED.matcher(text).region(end, text.length());
        end = !single && dotted.lookingAt() ? dotted.end() : end;
        String name =
                Spellings.name(Greek.spell(Normalizer.normalize(text.substring(from, end), Normalizer.Form.NFKC)));
        String lower = name.toLowerCase(Locale.ROOT);
        boolean logical = lower.equals("and") || lower.equals("or") || lower.equals("not");
        add(logical ? Token.Type.SYMBOL : Token.Type.NAME, logical ? lower : name, end);
    }

    private void symbol() {
        for (int end = Math.min(at + 2, text.length()); end > at; end--) {
            String plain = Spellings.SYMBOLS.get(Normalizer.normalize(text.substring(at, end), Normalizer.Form.NFKC));
            if (plain != null) {
                depth = "([{".contains(plain) ? depth + 1 : ")]}".contains(plain) ? Math.max(0, depth - 1) : depth;
                add(Token.Type.SYMBOL, plain, end);
                return;
            }
        }
        String character = Character.toString(source.codePointAt(at));
        throw Refusal.at(
                at,
                switch (character) {
                    case "%" ->
                        "“%” can mean two things. For a percentage, write 0.05 or 5/100; for a remainder, write mod(a, b).";
                    case "\\" ->
                        "TeX commands are not read here. Write \\frac{a}{b} as (a)/(b), and \\sqrt{x} as sqrt(x).";
                    case "?" -> "For a choice between two values, write ifelse(condition, a, b).";
                    default -> Text.quote(character) + " has no meaning in a formula.";
                });
    }

    private int matchEnd(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        return matcher.lookingAt() ? matcher.end() : at;
    }

    private int runEnd(int from, IntPredicate belongs) {
        int end = from;
        while (end < text.length() && belongs.test(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private void add(Token.Type type, String plain, int end) {
        tokens.add(new Token(type, plain, at, end));
        at = end;
    }
}
