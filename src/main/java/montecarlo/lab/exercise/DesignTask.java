package montecarlo.lab.exercise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.method.Compute;
import montecarlo.method.Inputs;
import montecarlo.method.Reading;
import montecarlo.method.Report;
import montecarlo.method.Result;
import montecarlo.method.Warning;

/**
 * Fill in some of a method's inputs so that its run meets the goals. Every other input is locked.
 *
 * @param tolerate codes of warnings that do not spoil the answer
 * @param provoke codes of warnings that the run must earn, where the exercise is to break the method
 */
public record DesignTask(List<FreeInput> free, List<Goal> goals, List<String> tolerate, List<String> provoke)
        implements Task {
    /** The order of the codes means nothing, so it must not make two tasks differ. */
    public DesignTask {
        tolerate = tolerate.stream().sorted().toList();
        provoke = provoke.stream().sorted().toList();
    }

    /** A run of the student's design on a new seed, and how it would fare. */
    public record Trial(Result result, List<Mark.Note> notes) {}

    @Override
    public String kind() {
        return "design";
    }

    @Override
    public List<String> fields() {
        return free.stream().map(FreeInput::input).toList();
    }

    /** What the fields hold at first. */
    public Map<String, String> start(Variant variant) {
        return byField(input -> variant.fillFormula(input.start()));
    }

    @Override
    public Map<String, String> solution(Variant variant, Compute compute) {
        return byField(input -> variant.fillFormula(input.solution()));
    }

    private Map<String, String> byField(Function<FreeInput, String> text) {
        Map<String, String> values = new LinkedHashMap<>();
        free.forEach(input -> values.put(input.input(), Refusal.blaming(input.input(), () -> text.apply(input))));
        return values;
    }

    /** All that a design must do, as the student is told it. */
    public List<String> demands(Variant variant) {
        List<String> demands = new ArrayList<>(
                goals.stream().map(goal -> goal.describe(variant)).toList());
        provoke.forEach(code -> demands.add("The run earns the warning " + heading(code)));
        List<String> excused = Stream.concat(provoke.stream(), tolerate.stream())
                .distinct()
                .map(DesignTask::heading)
                .toList();
        demands.add("The run earns no warning" + (excused.isEmpty() ? "" : " other than " + Text.list(excused)));
        return demands;
    }

    public Trial tryOut(Variant variant, Map<String, String> answer, Compute compute) {
        Result result = run(variant, answer, Inputs.newSeed(), compute);
        return new Trial(result, judge(variant, result));
    }

    /** The seed is never shown, so no design can be fitted to it; it is fixed, so trying again is no lottery. */
    @Override
    public Mark mark(Variant variant, Map<String, String> answer, Compute compute) {
        Result result = run(variant, answer, Long.toString(variant.secret("marking seed")), compute);
        List<String> tex = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (FreeInput input : free) {
            String typed = result.inputs().getOrDefault(input.input(), "");
            Reading reading = result.readings().getOrDefault(input.input(), Reading.inWords(""));
            tex.addAll(reading.tex());
            words.add(input.field(variant).label() + ": "
                    + (typed.isEmpty()
                            ? "blank"
                            : reading.words().isEmpty() || !reading.tex().isEmpty() ? typed : reading.words()));
        }
        return Mark.of(new Reading(tex, String.join("\n", words)), judge(variant, result));
    }

    private Result run(Variant variant, Map<String, String> answer, String seed, Compute compute) {
        Map<String, String> inputs = variant.inputs();
        inputs.putAll(byField(input -> input.admit(variant, answer.getOrDefault(input.input(), ""))));
        inputs.replace("seed", seed);
        return Spoilers.removed(Report.run(variant.method(), inputs, compute), fields());
    }

    private List<Mark.Note> judge(Variant variant, Result result) {
        List<Mark.Note> notes = new ArrayList<>(
                goals.stream().map(goal -> goal.judge(variant, result)).toList());
        for (String code : provoke) {
            boolean earned = result.warningCodes().contains(code);
            notes.add(new Mark.Note(
                    earned,
                    (earned ? "The run earns" : "The run does not earn") + " the warning " + heading(code) + ".",
                    ""));
        }
        for (Warning warning : result.warnings()) {
            if (!tolerate.contains(warning.code().text())
                    && !provoke.contains(warning.code().text())) {
                notes.add(new Mark.Note(
                        false,
                        "A run that earns a warning earns no marks. "
                                + warning.code().heading() + ". " + warning.message(),
                        ""));
            }
        }
        if (result.warnings().isEmpty() && provoke.isEmpty()) {
            notes.add(new Mark.Note(true, "The run earns no warning.", ""));
        }
        return notes;
    }

    private static String heading(String code) {
        return Stream.of(Warning.Code.values())
                .filter(known -> known.text().equals(code))
                .findFirst()
                .map(known -> "“" + known.heading() + "”")
                .orElseThrow(() -> Refusal.of(Text.quote(code) + " is not a warning. They are "
                        + Text.list(Stream.of(Warning.Code.values())
                                .map(Warning.Code::text)
                                .toList()) + "."));
    }

    @Override
    public void validate(Variant variant) {
        variant.method();
        if (free.isEmpty() || Set.copyOf(fields()).size() < free.size()) {
            throw Refusal.of("free", "Leave at least one input for the student to fill in, and name each only once.");
        }
        if (goals.isEmpty() && provoke.isEmpty()) {
            throw Refusal.of("goals", "Set at least one goal, or any answer at all would earn the marks.");
        }
        Limits.count("goals", goals, Limits.ROWS);
        IntStream.range(0, free.size()).forEach(i -> free.get(i).validate(variant, "free." + i + "."));
        IntStream.range(0, goals.size()).forEach(i -> goals.get(i).validate(variant, "goals." + i + "."));
        Limits.at("tolerate", () -> tolerate.forEach(DesignTask::heading));
        Limits.at("provoke", () -> provoke.forEach(DesignTask::heading));
    }
}
