package montecarlo.web.method;

import io.javalin.http.Context;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.method.Addresses;
import montecarlo.method.Example;
import montecarlo.method.Input;
import montecarlo.method.Method;
import montecarlo.method.Result;
import montecarlo.web.site.Site;
import montecarlo.web.view.Form;
import montecarlo.web.view.ResultView;
import montecarlo.web.view.Views;

/** Renders one method's page: its form, a result or faults, its worked examples and its lesson. */
public final class MethodPage {
    /** A worked example as the page lists it. */
    public record Shortcut(String title, String note, String address, Map<String, String> inputs) {}

    private final Method method;
    private final Site site;
    private final Views views;
    private final List<Shortcut> examples;

    MethodPage(Method method, Site site, Views views) {
        this.method = method;
        this.site = site;
        this.views = views;
        this.examples = shortcuts(method, site);
    }

    static List<Shortcut> shortcuts(Method method, Site site) {
        return Example.of(method).stream()
                .map(example -> new Shortcut(
                        example.title(),
                        example.note(),
                        site.path(Addresses.of(method.id(), example.seeded(method))),
                        example.seeded(method)))
                .toList();
    }

    Map<String, String> firstExample() {
        return new LinkedHashMap<>(examples.get(0).inputs());
    }

    String showing(Context context, Map<String, String> typed, Result result, boolean embed) {
        Map<String, String> shown = new HashMap<>(typed);
        shown.put("seed", result.inputs().getOrDefault("seed", ""));
        Map<String, Object> model = model(Form.of(method.inputs(), shown, result.readings(), List.of()), embed);
        ResultView view = new ResultView(result);
        model.put("view", view);
        model.put("address", view.fitsAddress() ? site.absolute(context, result.link()) : "");
        examples.stream().filter(example -> isRunOf(example, typed)).findFirst().ifPresent(example -> {
            model.put("example", example);
            model.put("exampleList", exampleList(example.address(), Map.of("examples", examples, "example", example)));
        });
        return views.html("method", model);
    }

    String refusing(Map<String, String> typed, List<Refusal.Fault> faults, boolean embed) {
        Map<String, Object> model = model(Form.of(method.inputs(), typed, Map.of(), faults), embed);
        model.put("faults", faults);
        return views.html("method", model);
    }

    private Map<String, Object> model(Form form, boolean embed) {
        return new HashMap<>(Map.of(
                "method",
                method,
                "form",
                form,
                "embed",
                embed,
                "description",
                method.summary(),
                "exampleList",
                exampleList(method.id(), Map.of("examples", examples)),
                "lesson",
                views.renderOnce("methods/" + method.id(), "lesson", "", Map.of())));
    }

    private String exampleList(String version, Map<String, ?> model) {
        return views.renderOnce("fragments/frame", "examples", version, model);
    }

    private boolean isRunOf(Shortcut example, Map<String, String> typed) {
        return method.inputs().stream()
                .filter(input -> input.kind() != Input.Kind.SEED)
                .allMatch(input -> value(input, typed).equals(value(input, example.inputs())));
    }

    private static String value(Input input, Map<String, String> typed) {
        String text = typed.getOrDefault(input.name(), "").replace("\r\n", "\n").strip();
        return text.isEmpty() ? input.fallback() : text;
    }
}
