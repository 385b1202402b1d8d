package montecarlo.method.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Interval;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Greek;
import montecarlo.formula.Numerals;
import montecarlo.method.Inputs;
import montecarlo.method.Reading;

/** Reads a number for each variable: one for all, a list in order, or name = value. NaN stands for one left out. */
record Values(List<String> variables) {
    private static final Pattern NAMED = Pattern.compile("([^=:(),]+)[=:](.*)");
    private static final Pattern TIGHT_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final String PLAIN_NUMBER = "[-+−]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|[-+−]?(?i:inf)";
    private static final int MAX_LENGTH = 20_000;

    double[] one(String text) {
        List<double[]> points = several(text);
        if (points.size() > 1) {
            throw wrongCount(points.size());
        }
        return points.get(0);
    }

    /** Points with ; between them. With one variable, commas will do. */
    List<double[]> several(String text) {
        if (text.length() > MAX_LENGTH) {
            throw Refusal.of("This has more than " + Text.count(MAX_LENGTH) + " characters, which is the limit.");
        }
        List<String> parts = split(unwrapped(text), ";\n");
        if (variables.size() > 1
                && parts.size() == variables.size()
                && parts.stream().allMatch(part -> part.matches("[-−]?\\d+(,\\d+)?"))
                && text.contains(",")) {
            throw Refusal.at(
                    text.indexOf(','),
                    "These commas could mark decimals or separate values. Use a decimal point, or a space after each comma.",
                    text.replace(',', '.'),
                    text.replace(",", ", "));
        }
        List<List<String>> points =
                parts.stream().flatMap(this::bracketed).map(this::items).toList();
        List<String> all = points.stream().flatMap(List::stream).toList();
        if (all.isEmpty()) {
            throw Refusal.of("There is no number here.");
        }
        if (variables.size() == 1) {
            return all.stream().map(item -> point(List.of(item))).toList();
        }
        boolean onePoint = all.size() == points.size()
                && (all.stream().allMatch(item -> NAMED.matcher(item).matches())
                        ? all.stream()
                                        .map(item -> item.split("[=:]", -1)[0].strip())
                                        .distinct()
                                        .count()
                                == all.size()
                        : all.size() == variables.size());
        return onePoint ? List.of(point(all)) : points.stream().map(this::point).toList();
    }

    /** Points in brackets need only commas between them. */
    private Stream<String> bracketed(String part) {
        List<String> pieces = split(part, ",");
        return pieces.stream().allMatch(piece -> split(unwrapped(piece), ",").size() > 1)
                ? pieces.stream()
                : Stream.of(part);
    }

    private List<String> items(String part) {
        String inner = unwrapped(part);
        List<String> words = Pattern.compile("\\h+").splitAsStream(inner).toList();
        // 1 000 is one number, not two.
        if (words.size() > 1
                && words.stream().allMatch(word -> word.matches(PLAIN_NUMBER))
                && (variables.size() > 1 || !words.get(1).matches("\\d{3}(\\.\\d+)?"))) {
            return words;
        }
        boolean loneValue = variables.size() == 1 || inner.matches("[^=:,]+[=:][^=:]*");
        boolean decimalComma =
                loneValue && !inner.contains(", ") && TIGHT_COMMA.matcher(inner).find();
        return decimalComma ? List.of(inner) : split(inner, ",");
    }

    private double[] point(List<String> items) {
        double[] values = new double[variables.size()];
        Arrays.fill(values, Double.NaN);
        if (items.stream().noneMatch(item -> NAMED.matcher(item).matches())) {
            if (items.size() != 1 && items.size() != values.length) {
                throw wrongCount(items.size());
            }
            Arrays.setAll(values, i -> number(items.get(i % items.size())));
            return values;
        }
        for (String item : items) {
            Matcher named = NAMED.matcher(item);
            if (!named.matches()) {
                throw Refusal.of("Name every value or none: " + Text.quote(item) + " has no name.");
            }
            String name = Greek.spell(Numerals.trim(named.group(1)));
            int[] places = IntStream.range(0, values.length)
                    .filter(i ->
                            variables.get(i).equals(name) || variables.get(i).startsWith(name + "["))
                    .toArray();
            if (places.length == 0 || !Double.isNaN(values[places[0]])) {
                throw Refusal.of(
                        places.length > 0
                                ? Text.quote(name) + " is given twice."
                                : "There is no variable called " + Text.quote(name) + ". " + known() + ".");
            }
            IntStream.of(places).forEach(i -> values[i] = number(named.group(2)));
        }
        return values;
    }

    /** A position within one item would point at the wrong character of the field. */
    private static double number(String item) {
        try {
            return Numerals.number(item);
        } catch (Refusal refusal) {
            throw Refusal.of(Text.quote(item.strip()) + " cannot be read as a number. " + refusal.getMessage());
        }
    }

    private Refusal wrongCount(int count) {
        return Refusal.of("This has " + count + " values. " + known()
                + (variables.size() == 1
                        ? ", so give one value."
                        : ": give one value for all, one for each, or name = value."));
    }

    private String known() {
        return (variables.size() == 1 ? "The only variable is " : "The variables are ") + Text.list(variables);
    }

    /** Without the brackets of (1, 2), [1, 2] or R's c(1, 2). */
    private static String unwrapped(String text) {
        String trimmed = Numerals.trim(text);
        Matcher wrapped = Pattern.compile("(?s)(?:c?\\(|\\[)(.*)[)\\]]").matcher(trimmed);
        if (!wrapped.matches()) {
            return trimmed;
        }
        int depth = 0;
        for (int i = wrapped.start(1); i < wrapped.end(1) && depth >= 0; i++) {
            depth += nesting(trimmed.charAt(i));
        }
        return depth == 0 ? Numerals.trim(wrapped.group(1)) : trimmed;
    }

    /** At separators outside any brackets. */
    private static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || depth == 0 && separators.indexOf(text.charAt(i)) >= 0) {
                parts.add(Numerals.trim(text.substring(from, i)));
                from = i + 1;
            } else {
                depth += nesting(text.charAt(i));
            }
        }
        return parts.stream().filter(part -> !part.isEmpty()).toList();
    }

    private static int nesting(char c) {
        return c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    }

    /** Such as "x = 1, y = 2", without those left out. */
    String describe(double[] point) {
        return IntStream.range(0, point.length)
                        .filter(i -> !Double.isNaN(point[i]))
                        .limit(6)
                        .mapToObj(i -> variables.get(i) + " = " + Text.number(point[i], 4))
                        .collect(Collectors.joining(", "))
                + (DoubleStream.of(point).filter(x -> !Double.isNaN(x)).count() > 6 ? ", …" : "");
    }

    /** Reads a field that holds one point, and says how it was read where that could be in doubt. */
    double[] read(Inputs inputs, String field) {
        double[] point = inputs.read(field, this::one);
        if (variables.size() > 1 || !inputs.text(field).matches("-?[0-9.]+")) {
            inputs.echo(field, Reading.inWords(describe(point)));
        }
        return point;
    }

    /** The fields lower and upper. */
    List<Interval> limits(Inputs inputs) {
        double[] lower = limit(inputs, "lower", Double.NEGATIVE_INFINITY);
        double[] upper = limit(inputs, "upper", Double.POSITIVE_INFINITY);
        List<Interval> limits = IntStream.range(0, lower.length)
                .mapToObj(i -> new Interval(lower[i], upper[i]))
                .toList();
        for (int i = 0; i < lower.length; i++) {
            if (!(lower[i] < upper[i])) {
                throw Refusal.of(
                        inputs.has("upper") ? "upper" : "lower",
                        "The upper limit must be above the lower one, but " + variables.get(i) + " runs "
                                + limits.get(i) + ".");
            }
        }
        return limits;
    }

    private double[] limit(Inputs inputs, String field, double open) {
        double[] typed = inputs.has(field) ? read(inputs, field) : new double[0];
        return IntStream.range(0, variables.size())
                .mapToDouble(i -> i < typed.length && !Double.isNaN(typed[i]) ? typed[i] : open)
                .toArray();
    }

    /** The field step, if it is filled in. */
    Optional<double[]> steps(Inputs inputs) {
        if (!inputs.has("step")) {
            return Optional.empty();
        }
        double[] steps = read(inputs, "step");
        if (!DoubleStream.of(steps).allMatch(step -> step > 0 && step <= 1e150)) {
            throw Refusal.of(
                    "step",
                    "Every variable needs a step above 0 and at most 1e150. Leave this blank to have it tuned.");
        }
        return Optional.of(steps);
    }
}
