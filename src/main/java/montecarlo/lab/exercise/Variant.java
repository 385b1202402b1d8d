package montecarlo.lab.exercise;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Numerals;
import montecarlo.method.Compute;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Report;
import montecarlo.method.Result;
import montecarlo.method.catalog.Catalog;

/** An exercise with one student's parameters, which are the same at every visit and in every release. */
public final class Variant {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([^{}\\\\]{1,200})}}");
    private static final int DIGITS_IN_PROSE = 6;

    private final Exercise exercise;
    private final long key;
    private final Map<String, Double> parameters = new LinkedHashMap<>();

    Variant(Exercise exercise, long key) {
        this.exercise = exercise;
        this.key = key;
        exercise.parameters().forEach((name, values) -> {
            try {
                Values.requireName(name);
                double value = Values.read(values, parameters).applyAsDouble(share("parameter " + name));
                parameters.put(name, Values.isContinuous(values) ? Double.parseDouble(Text.number(value, 3)) : value);
            } catch (Refusal refusal) {
                throw Refusal.of("parameters", name + ": " + refusal.getMessage());
            }
        });
    }

    public Exercise exercise() {
        return exercise;
    }

    public Map<String, Double> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** Such as "a = 2 and b = 0.5"; empty if every student has the same exercise. */
    public String describe() {
        return Values.describe(parameters);
    }

    /** Marks an answer, given by field. A {@link Refusal} means that it could not be read, which costs no attempt. */
    public Mark mark(Map<String, String> answer, Compute compute) {
        return exercise.task().mark(this, answer, compute);
    }

    /** A right answer, by field. Not for a student's eyes before it is due. */
    public Map<String, String> solution(Compute compute) {
        return exercise.task().solution(this, compute);
    }

    /** Text to be read, with the parameters filled in. */
    public String fill(String text) {
        return fill(text, value -> Text.number(value, value == Math.rint(value) ? 16 : DIGITS_IN_PROSE));
    }

    /** Text to be computed with: parameters keep all their digits, and a negative one is bracketed. */
    public String fillFormula(String text) {
        boolean alone = PLACEHOLDER.matcher(text.strip()).matches();
        return fill(text, value -> value < 0 && !alone ? "(" + Text.number(value, 15) + ")" : Text.number(value, 15));
    }

    private String fill(String text, DoubleFunction<String> writer) {
        return PLACEHOLDER.matcher(text).replaceAll(match -> writer.apply(Values.value(match.group(1), parameters)));
    }

    /** An author's formula as a student would type it, with numbers for the parameters, bare or in braces. */
    String withNumbers(String formula) {
        String text = fillFormula(formula);
        for (String name : parameters.keySet()) {
            text = text.replaceAll("(?<![A-Za-z_])(?<=[\\d.])" + name + "\\b", "*{{" + name + "}}")
                    .replaceAll("(?<![\\w{])" + name + "\\b", "{{" + name + "}}");
        }
        return fillFormula(text);
    }

    /** The value of an author's formula, in which a parameter may stand bare or in braces. */
    double number(String formula) {
        return formula.matches("\\s*-?\\d+,\\d+\\s*")
                ? Numerals.number(formula)
                : Values.value(fillFormula(formula), parameters);
    }

    public Method method() {
        List<String> ids = Catalog.METHODS.stream().map(Method::id).toList();
        return Catalog.named(exercise.method())
                .orElseThrow(() -> Refusal.of(
                        "method",
                        (exercise.method().isEmpty()
                                        ? "This needs a run."
                                        : "There is no method called " + Text.quote(exercise.method()) + ".")
                                + " The methods are " + Text.list(ids) + "."));
    }

    /** The inputs of the exercise's run, with the author's seed or else one of the student's own. */
    public Map<String, String> inputs() {
        Map<String, String> inputs = new LinkedHashMap<>();
        exercise.inputs().forEach((name, text) -> inputs.put(name, Refusal.blaming(name, () -> fillFormula(text))));
        if (isSeeded()) {
            inputs.putIfAbsent("seed", Long.toString(Long.remainderUnsigned(secret("shown seed"), 1_000_000_000)));
        }
        return inputs;
    }

    public Result run(Compute compute) {
        return Report.run(method(), inputs(), compute);
    }

    /** Whether the student is shown the charts of a run to diagnose. */
    public boolean showsCharts() {
        return exercise.show() == Exercise.Show.CHARTS
                && !exercise.method().isEmpty()
                && !(exercise.task() instanceof DesignTask);
    }

    boolean isSeeded() {
        return method().isRandom();
    }

    /** A number from 0 up to 1 that is fixed for this student, exercise and purpose. */
    private double share(String purpose) {
        return (secret(purpose) >>> 11) * 0x1p-53;
    }

    /** One-way, so that what a student sees for one purpose tells nothing of another, such as the marking seed. */
    long secret(String purpose) {
        try {
            byte[] text = (key + "\n" + exercise.id() + "\n" + purpose).getBytes(StandardCharsets.UTF_8);
            return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(text))
                    .getLong();
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    void validate() {
        validateText("prompt", exercise.prompt());
        validateText("explanation", exercise.explanation());
        for (int i = 0; i < exercise.hints().size(); i++) {
            validateText("hints." + i, exercise.hints().get(i));
        }
        if (!exercise.method().isEmpty()) {
            Method method = method();
            try {
                new Inputs(method, inputs()).all();
            } catch (Refusal refusal) {
                throw Refusal.of("inputs." + refusal.faults().get(0).field(), refusal.getMessage());
            }
        }
        exercise.task().validate(this);
    }

    void validateText(String field, String text) {
        Limits.length(field, text, Limits.PASSAGE);
        Limits.at(field, () -> fill(text));
    }
}
