package montecarlo.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Other people's spellings of our symbols and names. */
final class Spellings {
    static final Map<String, String> SYMBOLS = table(
            "^ ^ ** .^ ˆ",
            "* * .* × · ⋅ ∗ ∙ •",
            "/ / ./ ÷ ∕ ⁄",
            "- - − – — ‐ ‑",
            "+ +",
            "<= <= =< ≤ ⩽ ≦",
            ">= >= => ≥ ⩾ ≧",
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
            "( (",
            ") )",
            "[ [",
            "] ]",
            "{ {",
            "} }");
    /** Names of distributions that would otherwise be read as a subtraction or a power. */
    static final Pattern COMPOUND_NAME = Pattern.compile(
            "(?iu)(chi[- ]squared?|χ²|χ\\^2|log-normal|student(['’]s)?[- ]t|negative[- ]binomial|discrete[- ]uniform)(?=\\()");

    static final Pattern LIBRARY =
            Pattern.compile("((np|numpy|math|Math|scipy|special|stats|sp)\\.(?=[A-Za-z])){1,2}|(stats|base)::");

    /** SciPy's and MATLAB's other families take other parameters than R's, so only the normal is matched. */
    private static final Map<String, String> NAMES = table(
            "dnorm norm.pdf normpdf",
            "pnorm norm.cdf normcdf",
            "qnorm norm.ppf norminv",
            "log2 log_2",
            "log10 log_10",
            "chisq χ² χ^2",
            "t studentst student'st student’st");

    private Spellings() {}

    static String name(String typed) {
        return NAMES.getOrDefault(typed.toLowerCase(Locale.ROOT), typed);
    }

    /** Each row is the plain form, then the forms that mean it. */
    private static Map<String, String> table(String... rows) {
        Map<String, String> plain = new HashMap<>();
        for (String row : rows) {
            List<String> forms = List.of(row.split(" "));
            forms.subList(1, forms.size()).forEach(form -> plain.put(form, forms.get(0)));
        }
        return plain;
    }
}
