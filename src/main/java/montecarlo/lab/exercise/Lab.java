package montecarlo.lab.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** @param introduction Markdown, with maths between dollar signs */
public record Lab(String title, String introduction, List<Exercise> exercises) {
    public static final int MAX_EXERCISES = 100;

    public Optional<Exercise> exercise(String id) {
        return exercises.stream().filter(exercise -> exercise.id().equals(id)).findFirst();
    }

    public double points() {
        return exercises.stream().mapToDouble(Exercise::points).sum();
    }

    public Lab withExercises(List<Exercise> others) {
        return new Lab(title, introduction, List.copyOf(others));
    }

    /** Replaces the exercise that has this one's id, or adds it at the end. */
    public Lab with(Exercise changed) {
        List<Exercise> all = new ArrayList<>(exercises);
        exercise(changed.id()).ifPresentOrElse(old -> all.set(all.indexOf(old), changed), () -> all.add(changed));
        return withExercises(all);
    }

    public Lab without(String id) {
        return withExercises(
                exercises.stream().filter(other -> !other.id().equals(id)).toList());
    }

    /** Puts an exercise at a place, counted from 0. */
    public Lab moving(String id, int place) {
        List<Exercise> others = new ArrayList<>(without(id).exercises());
        exercise(id).ifPresent(moved -> others.add(Math.max(0, Math.min(place, others.size())), moved));
        return withExercises(others);
    }

    /** Refuses a lab with no title, or one too large to be opened again from its file. */
    public Lab withinLimits() {
        Limits.require("title", title, Limits.LINE, "A lab needs a title.");
        Limits.length("introduction", introduction, Limits.PASSAGE);
        Limits.count("exercises", exercises, MAX_EXERCISES);
        if (LabFile.write(this).getBytes(UTF_8).length > LabFile.MAX_BYTES) {
            throw Refusal.of("exercises", "A lab holds at most 1 MB of text and data. Use less data, or two labs.");
        }
        return this;
    }

    /** Refuses a lab that could not be set as it stands. Nothing is run. */
    public void validate() {
        withinLimits();
        Set<String> ids = new HashSet<>();
        for (Exercise exercise : exercises) {
            String which = "Exercise " + (ids.size() + 1)
                    + (exercise.title().isBlank() ? "" : ", " + Text.quote(exercise.title()));
            try {
                exercise.validate();
            } catch (Refusal refusal) {
                throw Refusal.of(which + ", at " + refusal.faults().get(0).field() + ": " + refusal.getMessage());
            }
            if (!ids.add(exercise.id())) {
                throw Refusal.of(
                        which + ", has the id " + Text.quote(exercise.id()) + ", which an earlier one has too.");
            }
        }
    }
}
