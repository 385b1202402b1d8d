package montecarlo.method;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Numerals;
import montecarlo.sampling.Streams;

/**
 * What was typed into one method's form. Every field's syntax is checked at the start, so that all such faults are told
 * at once. Any fault found through {@link #read} is laid at its field.
 */
public final class Inputs {
    private static final SecureRandom SEEDS = new SecureRandom();

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> idle = new HashSet<>();
    private final Map<String, Reading> readings = new LinkedHashMap<>();

    /** A missing seed gets a new one. */
    public Inputs(Method method, Map<String, String> typed) {
        List<Refusal.Fault> faults = new ArrayList<>();
        for (Input input : method.inputs()) {
            String text = typed.getOrDefault(input.name(), "").replace("\r\n", "\n");
            boolean blank = Numerals.trim(text).isEmpty();
            values.put(input.name(), !blank ? text : input.kind() == Input.Kind.SEED ? newSeed() : input.fallback());
        }
        // Choices come first, since they say which other fields matter.
        for (Input input : method.inputs().stream()
                .sorted(Comparator.comparing(each -> each.kind() != Input.Kind.CHOICE))
                .toList()) {
            try {
                check(input);
            } catch (Refusal refusal) {
                faults.addAll(refusal.in(input.name()).faults());
            }
        }
        typed.keySet().stream()
                .filter(name -> !values.containsKey(name))
                .limit(10)
                .forEach(name -> faults.add(unknown(name)));
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
    }

    /** Short enough to read out in a lecture. */
    public static String newSeed() {
        return Integer.toString(SEEDS.nextInt(1, 1_000_000_000));
    }

    private void check(Input input) {
        String name = input.name();
        if (!input.appliesTo(values)) {
            idle.add(name);
        }
        FieldSyntax.requireWithinLimit(input, text(name));
        if (has(name)) {
            FieldSyntax.Checked checked = FieldSyntax.check(input, text(name));
            values.put(name, checked.canonical());
            checked.reading().ifPresent(reading -> readings.put(name, reading));
        }
    }

    private Refusal.Fault unknown(String name) {
        String hint = Text.nearest(name, values.keySet())
                .map(near -> "Did you mean " + near + "?")
                .orElse("Its inputs are " + Text.list(values.keySet()) + ".");
        return new Refusal.Fault(
                name, "This method has no input called " + Text.quote(name) + ". " + hint, null, List.of());
    }

    /** Whether the field has a value, typed or default, that matters under the choices made. */
    public boolean has(String name) {
        return !text(name).isEmpty() && !idle.contains(name);
    }

    public String text(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    /** Reads a field that must be filled in. */
    public <T> T read(String name, Function<String, T> reader) {
        if (!has(name)) {
            throw Refusal.of(name, "This is needed. Type it in, or start from a worked example.");
        }
        return Refusal.blaming(name, () -> reader.apply(text(name)));
    }

    public double number(String name) {
        return read(name, Numerals::number);
    }

    public double number(String name, double ifBlank) {
        return has(name) ? number(name) : ifBlank;
    }

    /** The value of a count or a seed. */
    public long count(String name) {
        return read(name, Long::parseLong);
    }

    public long n() {
        return count("n");
    }

    public Streams streams() {
        return Streams.of(count("seed"));
    }

    public double level() {
        double level = number("level");
        if (!(level > 0 && level < 1)) {
            String[] mend = level > 1 && level < 100 ? new String[] {Text.number(level / 100, 10)} : new String[0];
            throw Refusal.at(0, "A confidence level lies between 0 and 1, such as 0.95.", mend)
                    .in("level");
        }
        return level;
    }

    /** From lower to upper, which must be in that order. */
    public Interval range() {
        Interval range =
                new Interval(number("lower", Double.NEGATIVE_INFINITY), number("upper", Double.POSITIVE_INFINITY));
        if (!(range.lower() < range.upper())) {
            throw Refusal.of(
                    has("upper") ? "upper" : "lower",
                    "The upper limit must be above the lower one, but the range runs " + range + ".");
        }
        return range;
    }

    /** The field "target", cut to the range, and refused if it is negative or undefined there. */
    public Target target(Budget budget) {
        Interval range = range();
        return read("target", text -> {
            Target target = Target.read(text, range);
            if (target.range().lower() > target.range().upper()
                    || target.range().width() == 0 && !target.isDiscrete()) {
                throw Refusal.of("This distribution has no mass " + range + ". Change the limits.");
            }
            target.requireDensity(budget);
            return target;
        });
    }

    /** Records a choice that the method made for a blank field, so that the link keeps it. */
    public void choose(String name, String value) {
        values.replace(name, value);
    }

    /** Says how a field was understood, in place of what its kind would say. */
    public void echo(String name, Reading reading) {
        readings.put(name, reading);
    }

    /** Every input, with defaults and automatic choices spelt out. */
    public Map<String, String> all() {
        return new LinkedHashMap<>(values);
    }

    Map<String, Reading> readings() {
        return new LinkedHashMap<>(readings);
    }
}
