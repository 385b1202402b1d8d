package montecarlo.method;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A worked example. It only fills in inputs; the note says what to look for.
 *
 * @param warnings the codes of the warnings that it is meant to earn
 */
public record Example(
        String title,
        String note,
        Map<String, String> inputs,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> warnings) {
    /** The inputs with a fixed seed, so that the example always shows the same. */
    public Map<String, String> seeded(Method method) {
        Map<String, String> seeded = new LinkedHashMap<>(inputs);
        if (method.isRandom()) {
            seeded.putIfAbsent("seed", "1");
        }
        return seeded;
    }
    /** A method's examples, from examples/{id}.json. The first is the one that its page opens with. */
    public static List<Example> of(Method method) {
        String path = "/examples/" + method.id() + ".json";
        try (InputStream file = Objects.requireNonNull(Example.class.getResourceAsStream(path), path)) {
            return List.of(Json.MAPPER.readValue(file, Example[].class));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
