package montecarlo.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** Cuts text into tokens, and smooths over the spellings of R, MATLAB, Python, spreadsheets and PDFs. */
final class Lexer {
    private static final Pattern NUMBER = Pattern.compile("(\\d+(\\.(?![*/^])\\d*)?|\\.\\d+)([eE][-+−]?\\d+)?");
    private static final Pattern LIBRARY =
            Pattern.compile("(np|numpy|math|Math|scipy\\.special|scipy|special|sp)\\.(?=[A-Za-z])|(stats|base)::");
    private static final Pattern DOTTED_ARGUMENT = Pattern.compile("lower\\.tail|log\\.p");
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉";
    private static final Map<String, String> SYMBOLS = symbols(
            "^ ^ ** .^ ˆ",
            "* * .* × · ⋅ ∗ ∙ •",
            "/ / ./ ÷ ∕ ⁄",
            "- - − – — ‐ ‑",
            "+ +",
            "<= <= ≤ ⩽ ≦",
            ">= >= ≥ ⩾ ≧",
            "< <",
            "> >",
            "== ==",
            "!= != ~= <> ≠",
            "= = :=",
            "and && & ∧",
            "or ∨",
            "not ¬",
            "! !",
            "| | ∣",
            "%% %%",
            "~ ~ ∼",
            "√ √",
            ", ,",
            ": :",
            "( ( （",
            ") ) ）",
            "[ [",
            "] ]",
            "{ {",
            "} }");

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

    private static Map<String, String> symbols(String... rows) {
        Map<String, String> plain = new HashMap<>();
        for (String row : rows) {
            List<String> forms = List.of(row.split(" "));
            forms.subList(1, forms.size()).forEach(form -> plain.put(form, forms.get(0)));
        }
        return plain;
    }

    private void next() {
        char c = text.charAt(at);
        if (c == '#') {
            at = runEnd(at, next -> next != '\n');
        } else if (c == ';' || c == '\n' && depth == 0) {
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
        if (matchEnd(DOTTED_ARGUMENT) > at) {
            add(Token.Type.NAME, text.substring(at, matchEnd(DOTTED_ARGUMENT)), matchEnd(DOTTED_ARGUMENT));
            return;
        }
        int from = matchEnd(LIBRARY);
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
        String name =
                Greek.spell(java.text.Normalizer.normalize(text.substring(from, end), java.text.Normalizer.Form.NFKC));
        String lower = name.toLowerCase(Locale.ROOT);
        boolean logical = lower.equals("and") || lower.equals("or") || lower.equals("not");
        add(logical ? Token.Type.SYMBOL : Token.Type.NAME, logical ? lower : name, end);
    }

    private void symbol() {
        for (int end = Math.min(at + 2, text.length()); end > at; end--) {
            String plain = SYMBOLS.get(text.substring(at, end));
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
