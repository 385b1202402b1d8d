package montecarlo.web.access;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import montecarlo.web.site.Site;

/**
 * A form that arrived after its session had ended, held in the page so that it can be sent again.
 *
 * @param action the local path to which it was sent
 */
public record Unsent(String action, List<Map.Entry<String, String>> fields) {
    private static final Set<String> SECRET = Set.of(Csrf.FIELD, "_email", "_password", "_link", "password", "current");

    public static Unsent of(Context ctx, Site site) {
        return new Unsent(
                site.local(ctx) + (ctx.queryString() == null ? "" : "?" + ctx.queryString()),
                ctx.formParamMap().entrySet().stream()
                        .filter(field -> !SECRET.contains(field.getKey()))
                        .flatMap(field -> field.getValue().stream().map(value -> Map.entry(field.getKey(), value)))
                        .toList());
    }

    /** What a person typed, to be read or copied. */
    public String text() {
        return fields.stream()
                .filter(field -> !field.getKey().startsWith("_")
                        && !field.getKey().equals("do")
                        && !field.getValue().isBlank())
                .map(field -> field.getKey() + ": " + field.getValue())
                .collect(Collectors.joining("\n"));
    }
}
