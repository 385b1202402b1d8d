package montecarlo.lab.exercise;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.formula.Numerals;
import montecarlo.method.Compute;
import montecarlo.method.Reading;
import montecarlo.method.catalog.Catalog;

/**
 * A short explanation, marked by the instructor against the exercise's own.
 *
 * @param linkOptional whether it may come without a link to a result
 */
public record ExplanationTask(boolean linkOptional) implements Task {
    public static final String LINK = "link";

    private static final Pattern ADDRESS = Pattern.compile(
            "(?:https?://)?[\\w.:\\[\\]-]*+(?:/[\\w.~-]++){0,5}?(/r/[\\w-]++|/([a-z-]++)\\?[^\\s#]++)(?:#\\S*+)?");

    @Override
    public String kind() {
        return "explanation";
    }

    @Override
    public List<String> fields() {
        return List.of(ANSWER, LINK);
    }

    @Override
    public Mark mark(Variant variant, Map<String, String> answer, Compute compute) {
        String text = Numerals.trim(answer.getOrDefault(ANSWER, ""));
        Limits.require(ANSWER, text, Limits.PASSAGE, "Write your explanation first.");
        String link = Numerals.trim(answer.getOrDefault(LINK, ""));
        return new Mark(
                Mark.Outcome.PENDING,
                Reading.inWords(text),
                List.of(),
                link.isEmpty() && linkOptional ? "" : onThisSite(link));
    }

    /** Drops the host, so that an instructor who follows the link stays on this site. */
    private static String onThisSite(String link) {
        Limits.length(LINK, link, Limits.PASSAGE);
        Matcher address = ADDRESS.matcher(link);
        if (!address.matches()
                || address.group(2) != null && Catalog.named(address.group(2)).isEmpty()) {
            throw Refusal.of(
                    LINK,
                    "Attach a result: do the run on a method's page, then copy that page's address and paste it here.");
        }
        return address.group(1);
    }

    @Override
    public Map<String, String> solution(Variant variant, Compute compute) {
        return Map.of();
    }

    @Override
    public void validate(Variant variant) {
        // It has nothing that an author could get wrong.
    }
}
