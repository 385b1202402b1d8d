package montecarlo.web.method;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.data.TableFiles;

/** Reads a method's inputs from a request: its query, a form, a multipart form with files, or one JSON object. */
public final class Submitted {
    /** A button's way to replace some inputs: a query string. */
    private static final String CHANGE = "_change";

    /** A page's file chooser for the field whose name follows. */
    private static final String FILE = "_file-";

    private static final Pattern LONE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    private Submitted() {}

    /** @throws Refusal if the body or a file in it cannot be read */
    public static Map<String, String> read(Context context) {
        Map<String, String> typed = new LinkedHashMap<>();
        readInto(typed, context);
        return typed;
    }

    /** Leaves in {@code typed} what could be read before a refusal, so that a form can show it again. */
    static void readInto(Map<String, String> typed, Context context) {
        addQuery(typed, requireNonNullElse(context.queryString(), ""));
        if (!context.method().equals(HandlerType.POST)) {
            return;
        }
        if (context.isMultipartFormData()) {
            addMultipart(typed, context);
        } else {
            String body = new String(context.bodyAsBytes(), UTF_8).replaceFirst("^\uFEFF", "");
            // curl labels JSON as a form unless it is told otherwise.
            if (requireNonNullElse(context.contentType(), "").contains("json")
                    || body.stripLeading().startsWith("{")) {
                typed.putAll(body.isBlank() ? Map.of() : fromJson(parse(body)));
            } else {
                addQuery(typed, body);
            }
        }
        String change = typed.remove(CHANGE);
        if (change != null) {
            Map<String, String> changed = new LinkedHashMap<>();
            addQuery(changed, change);
            typed.putAll(changed);
        }
    }

    private static void addMultipart(Map<String, String> typed, Context context) {
        context.formParamMap().forEach((name, values) -> values.forEach(value -> put(typed, name, value)));
        typed.keySet().removeIf(name -> name.startsWith(FILE));
        context.uploadedFileMap().forEach((part, files) -> {
            String name = part.startsWith(FILE) ? part.substring(FILE.length()) : part;
            files.stream()
                    .filter(file -> file.size() > 0 || !file.filename().isEmpty())
                    .forEach(file -> typed.put(name, Refusal.blaming(name, () -> text(file))));
        });
    }

    private static String text(UploadedFile file) {
        try (InputStream content = file.content()) {
            return TableFiles.toText(content.readAllBytes());
        } catch (IOException unreadable) {
            throw Refusal.of("The file did not arrive whole. Upload it again.");
        }
    }

    private static void addQuery(Map<String, String> typed, String query) {
        String[] pairs = query.split("&", 202);
        if (pairs.length > 201) {
            throw Refusal.of("The request has more than 200 inputs, far more than any method takes.");
        }
        for (String pair : pairs) {
            int equals = pair.contains("=") ? pair.indexOf('=') : pair.length();
            if (!pair.isEmpty()) {
                put(
                        typed,
                        decode(pair.substring(0, equals)),
                        decode(pair.substring(Math.min(pair.length(), equals + 1))));
            }
        }
    }

    /** A percent sign that starts no escape stands for itself, as it does in a browser. */
    private static String decode(String text) {
        return URLDecoder.decode(LONE_PERCENT.matcher(text).replaceAll("%25"), UTF_8);
    }

    private static void put(Map<String, String> typed, String name, String value) {
        String earlier = typed.get(name);
        if (earlier == null || earlier.isEmpty()) {
            typed.put(name, value);
        } else if (!value.isEmpty() && !value.equals(earlier)) {
            throw Refusal.of(
                    name,
                    "This is given twice, as " + Text.quote(earlier) + " and as " + Text.quote(value) + ". Keep one.");
        }
    }

    /** Parses a request's body, refusing one with more values than any request needs. */
    public static JsonNode parse(String body) {
        try {
            return JsonBodies.READER.readTree(body);
        } catch (JsonProcessingException unreadable) {
            JsonLocation place = unreadable.getLocation();
            throw Refusal.of("The body is not one small JSON object with each name used once"
                    + (place == null
                            ? "."
                            : ": see line " + place.getLineNr() + ", column " + place.getColumnNr() + "."));
        }
    }

    /** From an object of strings and numbers. A null is a blank. */
    public static Map<String, String> fromJson(JsonNode object) {
        if (!object.isObject()) {
            throw Refusal.of("The inputs must be one JSON object, such as {\"n\": 1000}.");
        }
        Map<String, String> typed = new LinkedHashMap<>();
        object.properties().forEach(input -> {
            JsonNode value = input.getValue();
            if (!value.isTextual() && !value.isNumber() && !value.isNull()) {
                throw Refusal.of(
                        input.getKey(), "Give this as a string or a number, as you would type it into the form.");
            }
            typed.put(input.getKey(), value.isNull() ? "" : value.asText());
        });
        return typed;
    }
}
