package montecarlo.web.lab;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Numerals;
import montecarlo.lab.exercise.ChoiceTask;
import montecarlo.lab.exercise.DesignTask;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.ExplanationTask;
import montecarlo.lab.exercise.FormulaTask;
import montecarlo.lab.exercise.FreeInput;
import montecarlo.lab.exercise.Goal;
import montecarlo.lab.exercise.Mistake;
import montecarlo.lab.exercise.NumberTask;
import montecarlo.lab.exercise.Task;
import montecarlo.lab.exercise.Variant;
import montecarlo.method.Input;
import montecarlo.method.Method;
import montecarlo.method.catalog.Catalog;

/**
 * An exercise to and from the editor's fields. In a design the run's inputs are a working answer, and those that are
 * ticked as "free.NAME" are for the student to find.
 */
final class ExerciseFields {
    private static final Pattern ROW_FAULT = Pattern.compile("(\\w+)\\.(\\d{1,2})(\\.\\w+)?");

    private ExerciseFields() {}

    static Fields of(Exercise exercise) {
        Fields fields = new Fields()
                .put("id", exercise.id())
                .put("kind", exercise.task().kind())
                .put("title", exercise.title())
                .put("points", Text.exact(exercise.points()))
                .put("prompt", exercise.prompt())
                .put("method", exercise.method())
                .put("show", exercise.show().name())
                .put("explanation", exercise.explanation());
        fields.putDefinitions("parameters", exercise.parameters());
        exercise.inputs().forEach((name, text) -> fields.put("inputs." + name, text));
        fields.putRows("hints", exercise.hints(), fields::put);
        putTask(fields, exercise.task());
        return fields;
    }

    private static void putTask(Fields fields, Task task) {
        if (task instanceof DesignTask design) {
            design.free()
                    .forEach(free -> fields.tick("free." + free.input(), true)
                            .put("inputs." + free.input(), free.solution())
                            .put("start." + free.input(), free.start())
                            .put("only." + free.input(), free.only())
                            .tick("optional." + free.input(), free.optional()));
            fields.putRows(
                    "goals",
                    design.goals(),
                    (row, goal) -> fields.put(row + ".figure", goal.figure())
                            .put(row + ".atLeast", goal.atLeast())
                            .put(row + ".atMost", goal.atMost())
                            .put(row + ".advice", goal.advice()));
            design.tolerate().forEach(code -> fields.put("warnings." + code, "tolerate"));
            design.provoke().forEach(code -> fields.put("warnings." + code, "provoke"));
        } else if (task instanceof NumberTask number) {
            fields.put("answer", number.answer()).put("figure", number.figure()).put("tolerance", number.tolerance());
            putMistakes(fields, number.mistakes());
        } else if (task instanceof FormulaTask formula) {
            fields.put("answer", formula.answer()).tick("anyScale", formula.anyScale());
            fields.putDefinitions("variables", formula.variables());
            fields.putRows("also", formula.also(), fields::put);
            putMistakes(fields, formula.mistakes());
        } else if (task instanceof ChoiceTask choice) {
            fields.putRows(
                    "options",
                    choice.options(),
                    (row, option) -> fields.put(row + ".id", option.id())
                            .put(row + ".text", option.text())
                            .tick(row + ".right", option.right())
                            .put(row + ".when", option.when())
                            .put(row + ".feedback", option.feedback()));
        } else if (task instanceof ExplanationTask explanation) {
            fields.tick("linkOptional", explanation.linkOptional());
        }
    }

    private static void putMistakes(Fields fields, List<Mistake> mistakes) {
        fields.putRows(
                "mistakes",
                mistakes,
                (row, mistake) ->
                        fields.put(row + ".answer", mistake.answer()).put(row + ".feedback", mistake.feedback()));
    }

    /** Gives a valid exercise, or throws a {@link Refusal} at the editor's field. */
    static Exercise read(Fields fields) {
        Task task = task(fields);
        Map<String, String> inputs = inputs(fields);
        if (task instanceof DesignTask design) {
            design.fields().forEach(inputs::remove);
        }
        Exercise exercise = exercise(fields, points(fields), inputs, task);
        try {
            exercise.validate();
        } catch (Refusal refusal) {
            throw Refusal.of(placeOf(refusal, fields), refusal.getMessage());
        }
        return exercise;
    }

    /** Enough of the exercise to do its run, while the rest is still being written. */
    static Variant run(Fields fields) {
        return exercise(fields, 0, inputs(fields), new ExplanationTask(true)).variant(0);
    }

    private static Exercise exercise(Fields fields, double points, Map<String, String> inputs, Task task) {
        return new Exercise(
                fields.get("id"),
                fields.get("title").strip(),
                points,
                fields.definitions("parameters"),
                fields.get("prompt"),
                fields.get("method"),
                inputs,
                Stream.of(Exercise.Show.values())
                        .filter(show -> show.name().equals(fields.get("show")))
                        .findFirst()
                        .orElse(Exercise.Show.LINK),
                task,
                fields.rows("hints").stream().map(fields::get).toList(),
                fields.get("explanation"));
    }

    private static double points(Fields fields) {
        if (!fields.has("points")) {
            throw Refusal.of("points", "Say how many points it is worth.");
        }
        return Refusal.blaming("points", () -> Numerals.number(fields.get("points")));
    }

    static List<Input> declared(Fields fields) {
        return Catalog.named(fields.get("method")).map(Method::inputs).orElse(List.of());
    }

    private static Map<String, String> inputs(Fields fields) {
        Map<String, String> inputs = fields.under("inputs.");
        inputs.keySet().retainAll(declared(fields).stream().map(Input::name).toList());
        return inputs;
    }

    private static List<String> freeNames(Fields fields) {
        return declared(fields).stream()
                .map(Input::name)
                .filter(name -> fields.has("free." + name))
                .toList();
    }

    private static Task task(Fields fields) {
        List<Mistake> mistakes = fields.rows("mistakes").stream()
                .map(row -> new Mistake(fields.get(row + ".answer"), fields.get(row + ".feedback")))
                .toList();
        return switch (Kind.named(fields.get("kind"))) {
            case DESIGN -> design(fields);
            case NUMBER ->
                new NumberTask(fields.get("answer"), fields.get("figure"), fields.get("tolerance"), mistakes);
            case FORMULA ->
                new FormulaTask(
                        fields.get("answer"),
                        fields.definitions("variables"),
                        fields.rows("also").stream().map(fields::get).toList(),
                        fields.has("anyScale"),
                        mistakes);
            case CHOICE ->
                new ChoiceTask(fields.rows("options").stream()
                        .map(row -> new ChoiceTask.Option(
                                fields.get(row + ".id"),
                                fields.get(row + ".text"),
                                fields.has(row + ".right"),
                                fields.get(row + ".when"),
                                fields.get(row + ".feedback")))
                        .toList());
            case EXPLANATION -> new ExplanationTask(fields.has("linkOptional"));
        };
    }

    private static DesignTask design(Fields fields) {
        Function<String, List<String>> codes = role -> fields.under("warnings.").entrySet().stream()
                .filter(warning -> warning.getValue().equals(role))
                .map(Map.Entry::getKey)
                .toList();
        return new DesignTask(
                freeNames(fields).stream()
                        .map(name -> new FreeInput(
                                name,
                                fields.get("start." + name),
                                fields.get("inputs." + name),
                                fields.get("only." + name),
                                fields.has("optional." + name)))
                        .toList(),
                fields.rows("goals").stream()
                        .map(row -> new Goal(
                                fields.get(row + ".figure"),
                                fields.get(row + ".atLeast"),
                                fields.get(row + ".atMost"),
                                fields.get(row + ".advice")))
                        .toList(),
                codes.apply("tolerate"),
                codes.apply("provoke"));
    }

    /** The exercise counts only the rows that are filled in, and its free inputs by place and not by name. */
    private static String placeOf(Refusal refusal, Fields fields) {
        String field = requireNonNullElse(refusal.faults().get(0).field(), "");
        Matcher row = ROW_FAULT.matcher(field);
        if (!row.matches()) {
            return field;
        }
        int index = Integer.parseInt(row.group(2));
        String part = requireNonNullElse(row.group(3), "");
        return row.group(1).equals("free")
                ? (part.equals(".start") || part.equals(".only") ? part.substring(1) : "inputs") + "."
                        + freeNames(fields).get(index)
                : fields.rows(row.group(1)).get(index) + part;
    }
}
