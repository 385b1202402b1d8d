package montecarlo.lab.work;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import java.io.UncheckedIOException;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.method.Json;

/** An answer's fields as one JSON object. */
final class StoredAnswers {
    private static final int MAX_LENGTH = 100_000;

    private StoredAnswers() {}

    static String write(Map<String, String> answer) {
        int length = answer.values().stream().mapToInt(String::length).sum();
        if (length > MAX_LENGTH) {
            throw Refusal.of("This has " + Text.count(length) + " characters, which is too long to keep. Shorten it.");
        }
        return Json.write(answer);
    }

    static Map<String, String> read(String json) {
        try {
            return Json.MAPPER.readValue(json, new TypeReference<Map<String, String>>() {});
        } catch (JsonProcessingException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
