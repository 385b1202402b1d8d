package montecarlo.lab.exercise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Numerals;
import montecarlo.formula.Scope;
import montecarlo.formula.Simplifier;

/** The values that a parameter or a variable may take: "2, 3, 5", "1 to 4 by 0.5", "0 to 1", or one formula. */
final class Values {
    private static final Pattern RANGE = Pattern.compile("(?:from )?(.+?) to (.+?)(?: by (.+))?");

    /** Hides the rounding error in 0.1 + 2 · 0.1, so that the value used is the value shown. */
    private static final int DIGITS = 12;

    private Values() {}

    /** Gives the value that lies a share of the way through them, the share being from 0 up to 1. */
    static DoubleUnaryOperator read(String values, Map<String, Double> known) {
        Limits.require("parameters", values, Limits.LINE * 5, "Give its values, such as 2, 3, 5 or 1 to 4 by 0.5.");
        Matcher range = RANGE.matcher(Numerals.trim(values).replaceAll("\\s+", " "));
        if (!range.matches()) {
            List<Double> listed =
                    split(values).stream().map(each -> value(each, known)).toList();
            return share -> rounded(listed.get((int) (share * listed.size())));
        }
        double from = value(range.group(1), known);
        double width = value(range.group(2), known) - from;
        double step = range.group(3) == null ? Double.NaN : value(range.group(3), known);
        double steps = Math.floor(width / step + 1e-9) + 1;
        if (width < 0 || step <= 0 || Double.isInfinite(width) || Double.isInfinite(steps)) {
            throw Refusal.of("A range runs upwards in steps above 0, such as 1 to 4 by 0.5.");
        }
        // Decimal arithmetic, since -0.3 + 3 · 0.1 must be 0.
        return share -> Double.isNaN(step)
                ? rounded(from + share * width)
                : rounded(BigDecimal.valueOf(step)
                        .multiply(BigDecimal.valueOf(Math.floor(share * steps)))
                        .add(BigDecimal.valueOf(from))
                        .doubleValue());
    }

    static boolean isContinuous(String values) {
        return values.matches("(?s).*\\sto\\s.*") && !values.matches("(?s).*\\sby\\s.*");
    }

    /** A finite number from a formula in the known parameters. */
    static double value(String formula, Map<String, Double> known) {
        Double parameter = known.get(formula);
        double value = parameter != null
                ? parameter
                : Simplifier.value(Scope.of(List.of()).scalar(substituted(formula, known, Set.of())));
        if (!Double.isFinite(value)) {
            throw Refusal.of(Text.quote(formula.strip()) + " is " + Text.number(value)
                    + (known.isEmpty() ? "." : " when " + describe(known) + "."));
        }
        return value;
    }

    /** Reads a formula in parameters and variables, and puts in the parameters' values. */
    static Expr substituted(String formula, Map<String, Double> known, Set<String> variables) {
        Set<String> names = new LinkedHashSet<>(variables);
        names.addAll(known.keySet());
        Map<String, Expr> numbers = new HashMap<>();
        known.forEach((name, value) -> numbers.put(name, Expr.of(value)));
        return Scope.of(names).scalar(Formulas.parse(formula, names)).substitute(numbers);
    }

    static String describe(Map<String, Double> values) {
        return Text.list(values.entrySet().stream()
                .map(each -> each.getKey() + " = " + Text.number(each.getValue(), 4))
                .toList());
    }

    static void requireName(String name) {
        if (!name.matches("[A-Za-z][A-Za-z0-9_]{0,29}")
                || Set.of("e", "pi", "inf", "to", "by").contains(name)) {
            throw Refusal.of(Text.quote(name)
                    + " cannot be a name. Use letters and digits, such as a, rate or x0, but not e or pi.");
        }
    }

    /** Splits at the commas and semicolons that are outside brackets. */
    private static List<String> split(String list) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < list.length(); i++) {
            char c = list.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 && (c == ',' || c == ';')) {
                if (list.substring(Math.max(0, i - 1)).matches("(?s)\\d,\\d.*") && list.contains(" ")) {
                    throw Refusal.of("Write decimals with a point here, and put a space after each comma of the list.");
                }
                items.add(list.substring(start, i));
                start = i + 1;
            }
        }
        items.add(list.substring(start));
        return items;
    }

    private static double rounded(double value) {
        return value == Math.rint(value) ? value : Double.parseDouble(Text.number(value, DIGITS));
    }
}
