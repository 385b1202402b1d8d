package montecarlo.web.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import montecarlo.method.Addresses;
import montecarlo.method.Input;
import montecarlo.method.Json;
import montecarlo.method.Method;
import montecarlo.method.Result;
import montecarlo.method.Warning;
import montecarlo.method.catalog.Catalog;

/** A result, as the fragments of "fragments/result" show it. */
public final class ResultView {
    /** @param json the whole chart, for the script that draws it */
    public record Figure(String title, String caption, String about, String json) {}

    /**
     * Something done with this run's inputs: a link or, if they are too long for an address, a button that posts them.
     *
     * @param change inputs to replace, as a query string
     */
    public record Action(String label, String address, boolean isLink, String change) {}

    private final Result result;
    private final List<Figure> figures;

    public ResultView(Result result) {
        this.result = result;
        this.figures = result.charts().stream()
                .map(chart -> new Figure(chart.title(), chart.caption(), chart.about(), Json.write(chart)))
                .toList();
    }

    public Result result() {
        return result;
    }

    public List<Figure> mainFigures() {
        return figures.stream().limit(1).toList();
    }

    public List<Figure> otherFigures() {
        return figures.stream().skip(1).toList();
    }

    public List<Figure> figuresOf(String title) {
        return figures.stream().filter(figure -> figure.title().equals(title)).toList();
    }

    /** The variables that the other figures are about. */
    public List<String> variables() {
        return otherFigures().stream()
                .map(Figure::about)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    public boolean fitsAddress() {
        return result.link().length() <= Addresses.MAX_LENGTH;
    }

    public boolean stepsThrough() {
        return Catalog.named(result.method()).filter(Method::stepsThrough).isPresent();
    }

    /** @param suffix what follows the method's address in the API, such as "/draws.csv" */
    public Action export(String label, String suffix) {
        String path = "/api/v1/" + result.method() + suffix;
        return new Action(
                label,
                fitsAddress() ? path + result.link().substring(result.link().indexOf('?')) : path,
                fitsAddress(),
                "");
    }

    public Action rerun(Warning.Mend mend) {
        String path = "/" + result.method();
        Map<String, String> inputs = new LinkedHashMap<>(result.inputs());
        inputs.putAll(mend.inputs());
        return fitsAddress()
                ? new Action(mend.label(), Addresses.of(result.method(), inputs), true, "")
                : new Action(mend.label(), path, false, Addresses.query(mend.inputs()));
    }

    /** The inputs that were filled in, under their labels and cut to a length that a handout can hold. */
    public List<Result.Fact> inputs() {
        List<Input> declared =
                Catalog.named(result.method()).map(Method::inputs).orElse(List.of());
        return declared.stream()
                .filter(input -> input.appliesTo(result.inputs()))
                .map(input -> new Result.Fact(input.label(), cut(result.inputs().getOrDefault(input.name(), ""))))
                .filter(fact -> !fact.value().isBlank())
                .toList();
    }

    private static String cut(String text) {
        String head = text.lines().limit(20).collect(Collectors.joining("\n"));
        return head.length() > 1000
                ? head.substring(0, 1000) + "…"
                : head.length() < text.stripTrailing().length() ? head + "\n…" : head;
    }

    public List<TableView> tables() {
        return TableView.of(result);
    }
}
