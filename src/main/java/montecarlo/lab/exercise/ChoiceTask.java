package montecarlo.lab.exercise;

import java.util.Comparator;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.method.Compute;
import montecarlo.method.Reading;

/** One of several options, which each student sees in an order of their own. */
public record ChoiceTask(List<Option> options) implements Task {
    /**
     * @param id what answers are filed under, so that they can be marked again after the options are edited
     * @param when a condition on the parameters: the option is right just where it holds, whatever "right" says
     */
    public record Option(String id, String text, boolean right, String when, String feedback) {
        boolean isRightIn(Variant variant) {
            return when.isBlank() ? right : variant.number(when) != 0;
        }
    }

    /** An option as a student's browser gets it. Neither its place nor its token says whether it is right. */
    public record Offer(String token, String text) {}

    /** An option without an id gets the first free letter. */
    public ChoiceTask {
        Set<String> taken = options.stream().map(Option::id).collect(Collectors.toSet());
        Iterator<String> free = IntStream.iterate(10, i -> i + 1)
                .mapToObj(i -> Integer.toString(i, 36))
                .filter(id -> !taken.contains(id))
                .iterator();
        options = options.stream()
                .map(option -> option.id().isEmpty()
                        ? new Option(free.next(), option.text(), option.right(), option.when(), option.feedback())
                        : option)
                .toList();
    }

    @Override
    public String kind() {
        return "choice";
    }

    public List<Offer> offers(Variant variant) {
        return options.stream()
                .map(option -> new Offer(token(variant, option), variant.fill(option.text())))
                .sorted(Comparator.comparing(Offer::token))
                .toList();
    }

    private static String token(Variant variant, Option option) {
        return HexFormat.of().toHexDigits(variant.secret("option " + option.id()));
    }

    @Override
    public Mark mark(Variant variant, Map<String, String> answer, Compute compute) {
        Option chosen = options.stream()
                .filter(option -> token(variant, option).equals(answer.get(ANSWER)))
                .findFirst()
                .orElseThrow(() -> Refusal.of(ANSWER, "Choose one of the options."));
        boolean right = chosen.isRightIn(variant);
        // The feedback of an option that is only sometimes right is written for those who choose it wrongly.
        String advice = right && !chosen.when().isBlank() ? "" : variant.fill(chosen.feedback());
        Mark.Note note = new Mark.Note(right, right ? "That is right." : "That is not it.", advice);
        return Mark.of(Reading.inWords(variant.fill(chosen.text())), List.of(note));
    }

    @Override
    public Map<String, String> solution(Variant variant, Compute compute) {
        return Map.of(ANSWER, token(variant, firstRight(variant)));
    }

    private Option firstRight(Variant variant) {
        return options.stream()
                .filter(option -> option.isRightIn(variant))
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        "options",
                        "No option is right" + (variant.parameters().isEmpty() ? "" : " when " + variant.describe())
                                + ". Mark at least one as right."));
    }

    @Override
    public void validate(Variant variant) {
        Limits.count("options", options, Limits.ROWS);
        if (options.size() < 2) {
            throw Refusal.of("options", "Give at least two options.");
        }
        if (options.stream().map(Option::id).distinct().count() < options.size()) {
            throw Refusal.of("options", "Two options have the same id.");
        }
        for (int i = 0; i < options.size(); i++) {
            Limits.require(
                    "options." + i + ".text", options.get(i).text(), Limits.PASSAGE, "An option needs some text.");
            variant.validateText("options." + i + ".text", options.get(i).text());
            variant.validateText("options." + i + ".feedback", options.get(i).feedback());
            Option option = options.get(i);
            Limits.at("options." + i + ".when", () -> option.isRightIn(variant));
        }
        firstRight(variant);
    }
}
