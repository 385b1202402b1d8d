package montecarlo.web.method;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import montecarlo.method.Example;
import montecarlo.method.Input;
import montecarlo.method.Json;
import montecarlo.method.Method;

/** The API's OpenAPI document: its fixed parts from openapi.json, and the rest from the methods' declared inputs. */
final class OpenApi {
    private OpenApi() {}

    static ObjectNode describe(List<Method> methods, String server) {
        ObjectNode document = fixedParts();
        document.putArray("servers").addObject().put("url", server);
        for (Method method : methods) {
            ObjectNode schema = document.withObject("/components/schemas").putObject(method.id() + "-inputs");
            ObjectNode properties = schema.put("type", "object")
                    .put("additionalProperties", false)
                    .putObject("properties");
            method.inputs().forEach(input -> properties.set(input.name(), schema(input)));
            schema.putArray("examples").addPOJO(Example.of(method).get(0).seeded(method));

            ObjectNode paths = document.withObject("/paths");
            addPath(paths, method, "", method.summary(), "Result");
            addPath(paths, method, "/draws.csv", "The run's first million draws.", "Draws");
            addPath(paths, method, "/script.R", "The run as an R script.", "Script");
            addPath(paths, method, "/script.py", "The run as a Python script.", "Script");
            if (method.stepsThrough()) {
                addPath(paths, method, "/steps", "The run's first draws, a step at a time.", "Steps");
            }
        }
        return document;
    }

    private static ObjectNode fixedParts() {
        try (InputStream file = requireNonNull(OpenApi.class.getResourceAsStream("/openapi.json"))) {
            return (ObjectNode) Json.MAPPER.readTree(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static ObjectNode schema(Input input) {
        ObjectNode schema =
                Json.MAPPER.createObjectNode().put("title", input.label()).put("description", input.help());
        if (input.kind() == Input.Kind.CHOICE) {
            ArrayNode values = schema.put("type", "string").putArray("enum");
            input.choices().forEach(choice -> values.add(choice.value()));
        } else {
            schema.putArray("type").add("string").add("number");
        }
        return input.fallback().isEmpty() ? schema : schema.put("default", input.fallback());
    }

    private static void addPath(ObjectNode paths, Method method, String suffix, String summary, String response) {
        ObjectNode path = paths.putObject("/api/v1/" + method.id() + suffix);
        ArrayNode parameters =
                operation(path, "get", method, suffix, summary, response).putArray("parameters");
        method.inputs()
                .forEach(input -> parameters
                        .addObject()
                        .put("name", input.name())
                        .put("in", "query")
                        .set("schema", schema(input)));
        ObjectNode content = operation(path, "post", method, suffix, summary, response)
                .putObject("requestBody")
                .putObject("content");
        for (String type : List.of("application/json", "application/x-www-form-urlencoded", "multipart/form-data")) {
            content.putObject(type).putObject("schema").put("$ref", "#/components/schemas/" + method.id() + "-inputs");
        }
    }

    private static ObjectNode operation(
            ObjectNode path, String verb, Method method, String suffix, String summary, String response) {
        ObjectNode operation = path.putObject(verb)
                .put("operationId", verb + "-" + method.id() + suffix.replaceAll("[/.]", "-"))
                .put("summary", summary);
        operation.putArray("tags").add(method.title());
        ObjectNode responses = operation.putObject("responses");
        responses.putObject("200").put("$ref", "#/components/responses/" + response);
        for (String status : List.of("400", "413", "503")) {
            responses.putObject(status).put("$ref", "#/components/responses/Problem");
        }
        return operation;
    }
}
