package montecarlo.lab.exercise;

import java.util.List;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.method.Compute;
import montecarlo.method.Reading;

/**
 * A number, right within a stated tolerance.
 *
 * @param answer a formula in the parameters; empty if the answer is a figure
 * @param figure the {@link Figures figure} of the exercise's run that is the answer, or empty
 * @param tolerance such as 0.01, or 2% of the answer
 */
public record NumberTask(String answer, String figure, String tolerance, List<Mistake> mistakes) implements Task {
    /** A miss by no more than this many tolerances is called close. */
    private static final int CLOSE = 4;

    @Override
    public String kind() {
        return "number";
    }

    /** The tolerance as a student is told it. A relative one stays relative, or it would give the answer away. */
    public String statedTolerance(Variant variant) {
        double size = size(variant);
        return size == 0
                ? "exactly"
                : "to within " + (isRelative() ? Text.number(size, 3) + "%" : "± " + Text.number(size, 3));
    }

    @Override
    public Mark mark(Variant variant, Map<String, String> typed, Compute compute) {
        double given = Answers.read(typed, Answers::number);
        double misses = misses(variant, given, right(variant, compute));
        String advice = misses <= 1
                ? ""
                : Mistake.advice(mistakes, variant, wrong -> misses(variant, given, variant.number(wrong)) <= 1);
        String finding = misses <= 1
                ? "That is right, " + statedTolerance(variant) + "."
                : misses <= CLOSE && advice.isEmpty()
                        ? "That is close, but not right " + statedTolerance(variant)
                                + ". Keep more digits, or use more draws."
                        : "That is not the answer.";
        return Mark.of(Reading.inWords(Text.number(given, 15)), List.of(new Mark.Note(misses <= 1, finding, advice)));
    }

    /** The distance in tolerances, with a little over for rounding so that the very edge counts as within. */
    private double misses(Variant variant, double given, double right) {
        double allowed = size(variant) * (isRelative() ? Math.abs(right) / 100 : 1);
        return Math.abs(given - right) / (allowed + 1e-13 * Math.abs(right) + Double.MIN_NORMAL);
    }

    private boolean isRelative() {
        return tolerance.strip().endsWith("%");
    }

    private double size(Variant variant) {
        return Double.parseDouble(Text.number(
                variant.number(tolerance.strip().replaceFirst("^±", "").replaceFirst("%$", "")), 3));
    }

    private double right(Variant variant, Compute compute) {
        double right = figure.isEmpty() ? variant.number(answer) : Figures.of(variant.run(compute), figure);
        if (Double.isNaN(right)) {
            throw Refusal.of(
                    ANSWER,
                    "This exercise cannot be marked: its run gives no " + Figures.label(figure)
                            + ". Please tell its author.");
        }
        return right;
    }

    @Override
    public Map<String, String> solution(Variant variant, Compute compute) {
        double right = right(variant, compute);
        String brief = Text.number(right, 6);
        return Map.of(ANSWER, misses(variant, Double.parseDouble(brief), right) < 0.1 ? brief : Text.number(right, 15));
    }

    @Override
    public void validate(Variant variant) {
        if (answer.isBlank() == figure.isEmpty()) {
            throw Refusal.of(ANSWER, "Give either the answer or the figure of the run that holds it, but not both.");
        }
        Limits.at(
                figure.isEmpty() ? ANSWER : "figure",
                figure.isEmpty() ? () -> variant.number(answer) : variant::method);
        Limits.require(
                "tolerance",
                tolerance,
                Limits.LINE,
                "Say how close is close enough, such as 0.01 or 2%. Use 0 for an exact answer.");
        Limits.at("tolerance", () -> {
            if (size(variant) < 0) {
                throw Refusal.of("A tolerance cannot be negative.");
            }
        });
        Mistake.validate(mistakes, variant, variant::number);
    }
}
