package montecarlo.data;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.formula.Greek;

/**
 * The names that a model might find in a table.
 *
 * @param drawn those on the left of a ~ line: observed if the table has them
 * @param needed those that the model uses and never defines
 * @param indexes those that pick an array's element, whose cells may be labels
 * @param constants words such as e, which mean a column only if its heading is exactly that
 */
public record Wanted(Set<String> drawn, Set<String> needed, Set<String> indexes, Set<String> constants) {
    static final String FREQUENCY = "frequency";

    private static final Pattern UNITS = Pattern.compile("[(\\[][^(\\[]*+$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Set<String> FREQUENCIES = Set.of(FREQUENCY, "frequencies", "freq");

    List<String> names() {
        return Stream.of(drawn, needed, constants)
                .flatMap(Set::stream)
                .distinct()
                .toList();
    }

    /** 3 for the name itself, 2 if only letter case and punctuation differ, 1 if units follow it too, and 0 otherwise. */
    int likeness(String heading, String name) {
        if (heading.equals(name) || heading.length() > 200 || constants.contains(name)) {
            return heading.equals(name) ? 3 : 0;
        }
        return key(heading).equals(key(name)) ? 2 : withoutUnits(heading).equals(key(name)) ? 1 : 0;
    }

    /** How many of the names, or a frequency, these headings hold. */
    long countIn(Stream<String> headings) {
        Set<String> keys = names().stream().map(Wanted::key).collect(Collectors.toSet());
        return headings.filter(heading -> heading.length() <= 200)
                .map(Wanted::withoutUnits)
                .distinct()
                .filter(key -> keys.contains(key) || FREQUENCIES.contains(key))
                .count();
    }

    static boolean isFrequency(String heading) {
        return heading.length() <= 200 && FREQUENCIES.contains(withoutUnits(heading));
    }

    private static String withoutUnits(String heading) {
        return key(UNITS.matcher(heading).replaceFirst(""));
    }

    private static String key(String text) {
        return PUNCTUATION
                .matcher(Greek.spell(Normalizer.normalize(text, Normalizer.Form.NFKC))
                        .toLowerCase(Locale.ROOT))
                .replaceAll("");
    }
}
