package montecarlo.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Removes what comes along when one formula or distribution is copied from code or from notes. */
final class Pasted {
    private static final String ARGUMENTS = "[\\p{L}\\d_,\\h]{1,40}";
    /** f(x) =, R's function(x), Python's lambda x:, MATLAB's @(x), or X ~. */
    private static final Pattern HEADING = Pattern.compile(
            "\\s{0,20}((\\p{L}\\w{0,20}\\h?(<-|=)\\h?)?((function\\h?|@|\\\\)\\(" + ARGUMENTS + "\\)|lambda\\h"
                    + ARGUMENTS + ":)" + "|[fghpq]\\(" + ARGUMENTS + "\\)\\h?=(?![=<>])|\\p{L}\\w{0,20}\\h?[~∼](?!=))");

    private static final Pattern JOINED = Pattern.compile("([xyztu])(e|exp|sin|cos|log|ln|sqrt)");

    private Pasted() {}

    /** Spaces take the heading's place, so that positions in what was typed still hold. */
    static String withoutHeading(String text) {
        Matcher heading = HEADING.matcher(text);
        return heading.lookingAt() ? " ".repeat(heading.end()) + text.substring(heading.end()) : text;
    }

    /** Drops line breaks and a closing semicolon, and parts xe^x and xsin(x) where x also stands alone. */
    static List<Token> tidied(List<Token> tokens) {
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
            } else if (token.type() != Token.Type.BREAK || token.text().equals(";") && !next.endsStatement()) {
                kept.add(token);
            }
        }
        return kept;
    }
}
