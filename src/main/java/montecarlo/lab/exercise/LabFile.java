package montecarlo.lab.exercise;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.data.Encodings;

/** A lab as one readable file, in YAML. Every release opens the files of all earlier ones. */
public final class LabFile {
    public static final int MAX_BYTES = 1024 * 1024;
    private static final int FORMAT = 1;
    private static final Pattern LAYOUT = Pattern.compile("(?m)^[ \\u00A0-]*+(\\w++:[ \\u00A0]*+)?");
    private static final String USUAL_SHOW = "link";

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.SKIP))
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_EMPTY, JsonInclude.Include.ALWAYS))
            .build();

    record Contents(int format, String title, String introduction, List<Exercise> exercises) {}

    private LabFile() {}

    public static String write(Lab lab) {
        JsonNode tree = MAPPER.valueToTree(new Contents(FORMAT, lab.title(), lab.introduction(), lab.exercises()));
        for (JsonNode exercise : tree.path("exercises")) {
            if (exercise.path("show").asText().equals(USUAL_SHOW)) {
                ((ObjectNode) exercise).remove("show");
            }
        }
        return YamlText.write(tree);
    }

    /** For text that {@link #write} wrote. */
    public static Lab read(String text) {
        return read(new YamlText(text));
    }

    /** Opens a file that someone sent, or throws a {@link Refusal} that says what is wrong with it. */
    public static Lab open(byte[] file) {
        if (file.length > MAX_BYTES) {
            throw Refusal.of("The file has " + Text.count(file.length) + " bytes, and a lab file's limit is 1 MB.");
        }
        Lab lab = read(tidied(Encodings.decode(file)));
        lab.validate();
        return lab;
    }

    /** Text copied from a web page has non-breaking spaces or a code fence, and some editors end a file with a mark. */
    private static String tidied(String text) {
        String bare = text.replaceFirst("[\\x00\\x1A]\\s*+\\z", "").replaceAll("(?m)^```\\w*+$", "");
        return LAYOUT.matcher(bare).replaceAll(start -> start.group().replace('\u00A0', ' '));
    }

    static Lab read(YamlText yaml) {
        String format = yaml.tree().path("format").asText();
        if (!format.equals(Integer.toString(FORMAT))) {
            throw Refusal.of(
                    format.matches("[1-9]\\d*")
                            ? "This lab is in format " + Text.quote(format) + ", which needs a newer Monte Carlo Lab."
                            : "This is not a lab file, which starts with the line \"format: 1\".");
        }
        try {
            Contents contents = MAPPER.treeToValue(yaml.tree(), Contents.class);
            return new Lab(contents.title(), contents.introduction(), contents.exercises());
        } catch (JsonMappingException misshapen) {
            List<String> steps = misshapen.getPath().stream()
                    .map(step -> requireNonNullElse(step.getFieldName(), Integer.toString(step.getIndex())))
                    .toList();
            String name = steps.stream().filter(step -> !step.matches("\\d+")).reduce("lab", (outer, inner) -> inner);
            throw Refusal.of(
                    "Line " + yaml.line("/" + String.join("/", steps)) + ": " + explain(misshapen, Text.quote(name)));
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static String explain(JsonMappingException fault, String name) {
        if (fault instanceof UnrecognizedPropertyException unknown) {
            List<String> known = unknown.getKnownPropertyIds().stream()
                    .map(Object::toString)
                    .sorted()
                    .toList();
            return name + " does not belong here. "
                    + Text.nearest(unknown.getPropertyName(), known)
                            .map(near -> "Did you mean " + near + "?")
                            .orElse("What may stand here: " + Text.list(known) + ".");
        }
        if (fault instanceof InvalidTypeIdException) {
            return "A task needs a kind: design, number, formula, choice or explanation.";
        }
        if (fault instanceof InvalidNullException || fault.getOriginalMessage().startsWith("Missing required")) {
            return name + " is missing.";
        }
        Class<?> type = fault instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
        Map<Class<?>, String> shapes = Map.of(
                String.class, "text. Put it in quotes if it starts with a bracket or holds \": \"",
                double.class, "a number, such as 2 or 1.5",
                boolean.class, "true or false",
                Exercise.Show.class, "link, charts or nothing");
        return name + " must be "
                + shapes.getOrDefault(requireNonNullElse(type, Map.class), "made of indented lines of \"name: value\"")
                + ".";
    }
}
