package montecarlo.web.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Formulas;
import montecarlo.formula.Numerals;
import montecarlo.formula.TexPrinter;
import montecarlo.method.Json;
import montecarlo.model.ModelParser;
import montecarlo.model.Statement;
import org.jspecify.annotations.Nullable;

/** One section of the help on formulas, from help/formulas.json. */
public record Topic(String id, String title, Kind kind, String intro, List<Example> examples) {
    /** The kind of field that reads a section's examples. */
    public enum Kind {
        FORMULA,
        NUMBER,
        DISTRIBUTION,
        MODEL
    }

    /** @param refused whether it shows what the lab will not read */
    public record Example(
            String typed, String note, @Nullable Boolean refused) {}

    /** What the lab makes of an example: lines of TeX, or else words. */
    public record Outcome(List<String> tex, String words, boolean refused) {}

    static List<Topic> all() {
        try (InputStream file = Objects.requireNonNull(Topic.class.getResourceAsStream("/help/formulas.json"))) {
            return List.of(Json.MAPPER.readValue(file, Topic[].class));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public Outcome outcome(Example example) {
        String typed = example.typed();
        try {
            return switch (kind) {
                case FORMULA -> new Outcome(List.of(TexPrinter.print(Formulas.parse(typed))), "", false);
                case NUMBER -> new Outcome(List.of(), Text.number(Numerals.number(typed), 8), false);
                case DISTRIBUTION ->
                    new Outcome(
                            List.of(), Formulas.parseLaw(typed).distribution().description(), false);
                case MODEL ->
                    new Outcome(
                            ModelParser.parse(typed).stream()
                                    .map(Statement::tex)
                                    .toList(),
                            "",
                            false);
            };
        } catch (Refusal refusal) {
            return new Outcome(List.of(), refusal.getMessage(), true);
        }
    }
}
