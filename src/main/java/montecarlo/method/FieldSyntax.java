package montecarlo.method;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Formulas;
import montecarlo.formula.Numerals;
import montecarlo.model.ModelParser;

/** What can be checked and echoed of a field from its kind alone. */
final class FieldSyntax {
    private static final int MAX_DATA = 5 * 1024 * 1024;
    private static final int MAX_TEXT = 100_000;

    record Checked(String canonical, Optional<Reading> reading) {}

    private FieldSyntax() {}

    static void requireWithinLimit(Input input, String text) {
        int limit = input.kind() == Input.Kind.DATA ? MAX_DATA : MAX_TEXT;
        if (text.length() > limit) {
            throw Refusal.of("This has " + Text.count(text.length())
                    + " characters, far more than can be read here. No input of this kind may pass " + Text.count(limit)
                    + ".");
        }
    }

    static Checked check(Input input, String text) {
        return switch (input.kind()) {
            case FORMULA -> formula(text);
            case DISTRIBUTION -> distribution(text);
            case TARGET -> Formulas.meansLaw(text) ? distribution(text) : formula(text);
            case MODEL -> new Checked(text, Optional.of(Reading.of(ModelParser.parse(text))));
            case NUMBER -> number(text);
            case COUNT -> silent(Long.toString(Numerals.count(text, input.least(), input.most())));
            case SEED -> silent(seed(Numerals.trim(text)));
            case CHOICE -> silent(choice(input, Numerals.trim(text)));
            case TEXT, LINES, DATA -> silent(text);
        };
    }

    private static Checked silent(String canonical) {
        return new Checked(canonical, Optional.empty());
    }

    private static Checked formula(String text) {
        return new Checked(text, Optional.of(Reading.of(Formulas.parse(text))));
    }

    private static Checked distribution(String text) {
        return new Checked(
                text,
                Optional.of(
                        Reading.inWords(Formulas.parseLaw(text).distribution().description())));
    }

    private static Checked number(String text) {
        double value = Numerals.number(text);
        String trimmed = Numerals.trim(text);
        return trimmed.matches("-?[0-9.]+")
                ? silent(trimmed)
                : new Checked(trimmed, Optional.of(Reading.inWords(Text.number(value, 10))));
    }

    /** Signed or unsigned: both name the same 64 bits. */
    private static String seed(String text) {
        if (!text.matches("[-+]?\\d{1,30}")) {
            return Long.toString(Numerals.count(text, -(1L << 53), 1L << 53));
        }
        BigInteger seed = new BigInteger(text);
        if (seed.bitLength() > (seed.signum() < 0 ? 63 : 64)) {
            throw Refusal.of("A seed is a whole number that fits in 64 bits, such as 1.");
        }
        return Long.toString(seed.longValue());
    }

    private static String choice(Input input, String text) {
        List<String> values = input.choices().stream()
                .map(Input.Choice::value)
                .filter(value -> !value.isEmpty())
                .toList();
        String plain = text.toLowerCase(Locale.ROOT).replaceAll("[ _–]", "-");
        String meant = Map.of("true", "yes", "false", "no").getOrDefault(plain, plain);
        return values.stream()
                .filter(value -> value.equalsIgnoreCase(text) || value.equals(meant))
                .findFirst()
                .orElseThrow(() -> Refusal.at(
                        0,
                        Text.quote(text) + " is not one of the choices, which are " + Text.list(values) + ".",
                        Text.nearest(text, values).stream().toArray(String[]::new)));
    }
}
