package montecarlo.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Removes what comes along when one formula or distribution is copied from code or from notes. */
final class Pasted {
    private static final String ARGUMENTS = "[\\p{L}\\d_,\\h]{1,40}";
    /** f(x) =, F^-1(u) =, R's function(x), Python's lambda x:, MATLAB's @(x), or X ~. */
    private static final Pattern HEADING =
            Pattern.compile("\\s{0,20}((\\p{L}\\w{0,20}\\h?(<-|=)\\h?)?((function\\h?|@|\\\\)\\(" + ARGUMENTS
                    + "\\)|lambda\\h" + ARGUMENTS + ":)" + "|([fghpqFGQ]|F(\\^-1|⁻¹))\\(" + ARGUMENTS
                    + "\\)\\h?=(?![=<>])|\\p{L}\\w{0,20}\\h?[~∼](?!=))");

    private static final Pattern JOINED = Pattern.compile("([xyztu])(e|exp|sin|cos|log|ln|sqrt)");

    private static final Pattern COORDINATES = Pattern.compile("xy|xz|yz|xyz");

    private Pasted() {}

    /** Spaces take the heading's place, so that positions in what was typed still hold. */
    static String withoutHeading(String text) {
        Matcher heading = HEADING.matcher(text);
        return heading.lookingAt() ? " ".repeat(heading.end()) + text.substring(heading.end()) : text;
    }

    /**
     * Drops line breaks, a closing semicolon and a closing dx, and parts xe^x, xsin(x) and xy where x is a variable too.
     *
     * @param declared names that are left whole
     */
    static List<Token> tidied(List<Token> typed, Set<String> declared) {
        List<Token> tokens = withoutDifferentials(typed, declared);
        Set<String> texts = tokens.stream().map(Token::text).collect(Collectors.toSet());
        List<Token> kept = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Token next = tokens.get(Math.min(i + 1, tokens.size() - 1));
            Matcher joined = JOINED.matcher(token.text());
            if (joined.matches()
                    && token.end() - token.start() == token.text().length()
                    && texts.contains(joined.group(1))
                    && next.is(joined.group(2).equals("e") ? "^" : "(")) {
                kept.add(new Token(Token.Type.NAME, joined.group(1), token.start(), token.start() + 1));
                kept.add(new Token(Token.Type.NAME, joined.group(2), token.start() + 1, token.end()));
            } else if (isProduct(token, texts, declared)) {
                for (int at = 0; at < token.text().length(); at++) {
                    kept.add(new Token(
                            Token.Type.NAME,
                            token.text().substring(at, at + 1),
                            token.start() + at,
                            token.start() + at + 1));
                }
            } else if (token.type() != Token.Type.BREAK || token.text().equals(";") && !next.endsStatement()) {
                kept.add(token);
            }
        }
        return kept;
    }

    private static boolean isProduct(Token token, Set<String> texts, Set<String> declared) {
        return COORDINATES.matcher(token.text()).matches()
                && token.end() - token.start() == token.text().length()
                && !declared.contains(token.text())
                && Stream.of(token.text().split(""))
                        .anyMatch(letter -> texts.contains(letter) || declared.contains(letter));
    }

    /** After an operator, as in x*dx, the name is a factor that was meant, and stays. */
    private static List<Token> withoutDifferentials(List<Token> typed, Set<String> declared) {
        List<Token> tokens = new ArrayList<>(typed);
        for (int last = tokens.size() - 2; last > 0; last--) {
            String name = tokens.get(last).text();
            Token before = tokens.get(last - 1);
            boolean differential = name.matches("d[xyztu]")
                    && !declared.contains(name)
                    && (declared.contains(name.substring(1))
                            || tokens.stream().anyMatch(token -> token.text().equals(name.substring(1))));
            boolean afterValue = before.is(")")
                    || before.is("]")
                    || before.type() == Token.Type.NAME
                    || before.type() == Token.Type.NUMBER
                    || before.type() == Token.Type.SUPERSCRIPT;
            if (!differential || !afterValue) {
                break;
            }
            tokens.remove(last);
        }
        return tokens;
    }
}
