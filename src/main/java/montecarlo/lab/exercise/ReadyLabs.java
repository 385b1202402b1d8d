package montecarlo.lab.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The labs that come with the program, from labs/{id}.yaml. There an exercise also has "practice": other values for its
 * parameters. Practice shows right answers to anyone, so it never uses numbers that a student could be assigned.
 */
public final class ReadyLabs {
    private static final List<String> IDS = List.of(
            "first-estimates",
            "variance-reduction",
            "importance-sampling",
            "rejection-sampling",
            "generators",
            "inverse-transform",
            "normals",
            "simulation",
            "resampling",
            "posteriors",
            "markov-chains");

    /** As they are assigned: by id, in the order of a course. */
    public static final Map<String, Lab> ALL = load(false);

    /** The same labs, with the numbers that are kept for practice. */
    public static final Map<String, Lab> PRACTICE = load(true);

    private ReadyLabs() {}

    private static Map<String, Lab> load(boolean forPractice) {
        Map<String, Lab> labs = new LinkedHashMap<>();
        for (String id : IDS) {
            YamlText yaml = new YamlText(text("/labs/" + id + ".yaml"));
            for (JsonNode exercise : yaml.tree().path("exercises")) {
                JsonNode practice = ((ObjectNode) exercise).remove("practice");
                if (forPractice && practice instanceof ObjectNode values) {
                    exercise.withObjectProperty("parameters").setAll(values);
                }
            }
            labs.put(id, LabFile.read(yaml));
        }
        return Collections.unmodifiableMap(labs);
    }

    private static String text(String path) {
        try (InputStream file = requireNonNull(ReadyLabs.class.getResourceAsStream(path), path)) {
            return new String(file.readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
