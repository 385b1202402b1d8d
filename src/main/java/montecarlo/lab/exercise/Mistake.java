package montecarlo.lab.exercise;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A wrong answer that the author foresaw, and what to say to a student who gives it. */
public record Mistake(String answer, String feedback) {
    /** The feedback for the first mistake whose answer matches the student's, or empty. */
    static String advice(List<Mistake> mistakes, Variant variant, Predicate<String> matches) {
        return mistakes.stream()
                .filter(mistake -> matches.test(mistake.answer()))
                .findFirst()
                .map(mistake -> variant.fill(mistake.feedback()))
                .orElse("");
    }

    static void validate(List<Mistake> mistakes, Variant variant, Consumer<String> reader) {
        Limits.count("mistakes", mistakes, Limits.ROWS);
        for (int i = 0; i < mistakes.size(); i++) {
            Mistake mistake = mistakes.get(i);
            Limits.at("mistakes." + i + ".answer", () -> reader.accept(mistake.answer()));
            variant.validateText("mistakes." + i + ".feedback", mistake.feedback());
        }
    }
}
