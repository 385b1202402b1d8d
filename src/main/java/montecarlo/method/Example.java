package montecarlo.method;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A worked example. It only fills in inputs; the note says what to look for. */
public record Example(String title, String note, Map<String, String> inputs) {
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
