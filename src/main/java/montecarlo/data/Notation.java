package montecarlo.data;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which a cell's text may be written, apart from what its points and commas mean. */
final class Notation {
    private static final int LONGEST = 80;
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final String NUMBER =
            "([-+]?(?:\\d++(?:[.,]\\d++|[ '_]\\d{3}(?!\\d))*+[.,]?|[.,]\\d++)(?:e[-+]?\\d{1,3})?(?: ?%)?)";
    private static final Pattern PLAIN = Pattern.compile(NUMBER);
    private static final Pattern SIMPLE = Pattern.compile("-?\\d++(?:\\.\\d++)?");
    private static final Pattern RANGE = Pattern.compile(NUMBER + " ?(?:-|to) ?" + NUMBER);
    private static final Pattern CURRENCY = Pattern.compile(" ?\\p{Sc} ?");
    private static final Pattern BLANKS = Pattern.compile("\\h+");
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", "none", "missing", ".", "-", "--", "?");
    private static final Map<String, String> TRUTHS = Map.of("true", "1", "yes", "1", "false", "0", "no", "0");

    /** The shape of a cell, with its numbers still as text. */
    record Written(List<String> numbers, Function<double[], Cell> shape) {}

    private record Form(Pattern pattern, Function<double[], Cell> shape) {
        Form(String before, String after, Function<double[], Cell> shape) {
            this(Pattern.compile("(?:" + before + ") ?" + NUMBER + "|" + NUMBER + " ?(?:" + after + ")"), shape);
        }
    }

    private static final List<Form> FORMS = List.of(
            new Form(PLAIN, x -> Cell.of(x[0])),
            new Form("<=|=<|≤|≦|⩽|at most|up to", "or less|or fewer|and under", x -> new Cell(-INFINITY, x[0], false)),
            new Form(">=|=>|≥|≧|⩾|at least", "\\+|or more|and over", x -> new Cell(x[0], INFINITY, false)),
            new Form("<|under|below|less than|fewer than", "(?!)", x -> new Cell(-INFINITY, x[0], true)),
            new Form(">|over|above|more than", "(?!)", x -> new Cell(x[0], INFINITY, true)),
            new Form(RANGE, x -> new Cell(x[0], x[1], false)));

    private Notation() {}

    /** Empty if the text is a word. */
    static Optional<Written> read(String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        if (SIMPLE.matcher(cell).matches()) {
            return Optional.of(new Written(List.of(cell), FORMS.get(0).shape));
        }
        String text = plain(cell);
        if (MISSING.contains(text)) {
            return Optional.of(new Written(List.of(), x -> Cell.MISSING));
        }
        for (Form form : FORMS) {
            Matcher match = form.pattern.matcher(TRUTHS.getOrDefault(text, text));
            if (match.matches()) {
                return Optional.of(new Written(
                        Stream.of(1, 2)
                                .filter(g -> g <= match.groupCount())
                                .map(match::group)
                                .filter(Objects::nonNull)
                                .toList(),
                        form.shape));
            }
        }
        return Optional.empty();
    }

    /** Whether it is written in digits. Yes and no can be read as numbers, but may as well be headings. */
    static boolean isNumber(String cell) {
        return cell.chars().anyMatch(Character::isDigit) && read(cell).isPresent();
    }

    static boolean isMissing(String cell) {
        return MISSING.contains(plain(cell));
    }

    private static String plain(String cell) {
        String text = Normalizer.normalize(cell.replace('²', '^').replace('³', '^'), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replace('–', '-')
                .replace('—', '-')
                .replace('’', '\'');
        text = CURRENCY.matcher(BLANKS.matcher(text).replaceAll(" ")).replaceAll("");
        // A spreadsheet keeps a number as text with a leading apostrophe, or as ="12".
        return text.startsWith("'")
                ? text.substring(1)
                : text.matches("=\".*\"") ? text.substring(2, text.length() - 1) : text;
    }
}
