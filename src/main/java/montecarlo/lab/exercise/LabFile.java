package montecarlo.lab.exercise;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import montecarlo.base.Refusal;

/** A lab as one readable file, in YAML. Every release opens the files of all earlier ones. */
public final class LabFile {
    public static final int FORMAT = 1;
    public static final int MAX_BYTES = 1024 * 1024;

    private static final JsonMapper YAML = JsonMapper.builder()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.SKIP))
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_EMPTY, JsonInclude.Include.ALWAYS))
            .build();

    record Contents(int format, String title, String introduction, List<Exercise> exercises) {}

    private LabFile() {}

    public static String write(Lab lab) {
        try {
            return YAML.writeValueAsString(new Contents(FORMAT, lab.title(), lab.introduction(), lab.exercises()));
        } catch (JsonProcessingException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    /** For text that {@link #write} wrote. */
    public static Lab read(String text) {
        try {
            Contents contents = YAML.readValue(text, Contents.class);
            return new Lab(contents.title(), contents.introduction(), contents.exercises());
        } catch (JsonProcessingException unreadable) {
            throw Refusal.of(unreadable.getOriginalMessage());
        }
    }

    /** Opens a file that someone sent, or throws a {@link Refusal} that says what is wrong with it. */
    public static Lab open(byte[] file) {
        Lab lab = read(new String(file, StandardCharsets.UTF_8));
        lab.validate();
        return lab;
    }
}
