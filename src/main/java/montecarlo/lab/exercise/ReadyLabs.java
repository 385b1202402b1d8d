package montecarlo.lab.exercise;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The labs that come with the program, from labs/{id}.yaml. */
public final class ReadyLabs {
    /** By id, in the order of a course. */
    public static final Map<String, Lab> ALL = load("first-estimates");

    private ReadyLabs() {}

    private static Map<String, Lab> load(String... ids) {
        Map<String, Lab> labs = new LinkedHashMap<>();
        for (String id : ids) {
            String path = "/labs/" + id + ".yaml";
            try (InputStream file = Objects.requireNonNull(ReadyLabs.class.getResourceAsStream(path), path)) {
                labs.put(id, LabFile.read(new String(file.readAllBytes(), StandardCharsets.UTF_8)));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        return Collections.unmodifiableMap(labs);
    }
}
