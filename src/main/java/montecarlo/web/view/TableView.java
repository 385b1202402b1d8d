package montecarlo.web.view;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Text;
import montecarlo.method.Result;

/** A table as a page shows it. */
public record TableView(Result.Grid grid, List<Cell> header, List<Row> rows) {
    /** @param style its column's class: words are set left, and numbers right */
    public record Cell(String text, String style) {}

    public record Row(String label, List<Cell> cells) {}

    private static final Pattern WORDS = Pattern.compile("\\p{L}{2,}[,:]? \\p{L}{2,}");

    /** Past this many variables, arrays' elements go last, or they would bury the rest. */
    private static final int SHORT_TABLE = 12;

    private record Statistic(String name, String heading) {}

    private static final List<Statistic> STATISTICS = List.of(
            new Statistic("mean", "Mean"),
            new Statistic("se", "Its standard error"),
            new Statistic("reference", "Exact mean"),
            new Statistic("mle", "Maximum likelihood"),
            new Statistic("sd", "SD"),
            new Statistic("q025", "2.5%"),
            new Statistic("median", "Median"),
            new Statistic("q975", "97.5%"),
            new Statistic("rhat", "R‑hat"),
            new Statistic("ess", "ESS"),
            new Statistic("essTail", "Tail ESS"));

    /** The table of variables, if there are any, and then the method's own. */
    static List<TableView> of(Result result) {
        return Stream.concat(
                        result.quantities().isEmpty() ? Stream.empty() : Stream.of(variables(result)),
                        result.tables().stream())
                .map(TableView::of)
                .toList();
    }

    private static TableView of(Result.Grid grid) {
        List<String> styles = IntStream.range(0, grid.header().size())
                .mapToObj(column -> style(grid, column))
                .toList();
        Function<List<String>, List<Cell>> cells = texts -> IntStream.range(0, texts.size())
                .mapToObj(i -> new Cell(texts.get(i), styles.get(i)))
                .toList();
        return new TableView(
                grid,
                cells.apply(grid.header()),
                grid.rows().stream()
                        .map(row -> new Row(row.get(0), cells.apply(row).subList(1, row.size())))
                        .toList());
    }

    private static String style(Result.Grid grid, int column) {
        return 2
                                * grid.rows().stream()
                                        .filter(row ->
                                                WORDS.matcher(row.get(column)).find())
                                        .count()
                        > grid.rows().size()
                ? "words"
                : "";
    }

    private static Result.Grid variables(Result result) {
        List<Statistic> columns = STATISTICS.stream()
                .filter(statistic ->
                        result.quantities().values().stream().anyMatch(values -> values.get(statistic.name()) != null))
                .toList();
        List<List<String>> rows = result.quantities().keySet().stream()
                .sorted(Comparator.comparing(name -> result.quantities().size() > SHORT_TABLE && name.contains("[")))
                .map(name -> Stream.concat(
                                Stream.of(name),
                                columns.stream().map(statistic -> cell(result, name, statistic.name())))
                        .toList())
                .toList();
        return new Result.Grid(
                "Summary of the draws",
                Stream.concat(Stream.of("Variable"), columns.stream().map(Statistic::heading))
                        .toList(),
                rows,
                "");
    }

    private static String cell(Result result, String name, String statistic) {
        double value = result.quantity(name, statistic);
        if (Double.isNaN(value)) {
            return "–";
        }
        return switch (statistic) {
            case "se" -> Text.number(value, 2);
            case "rhat" -> String.format(Locale.ROOT, "%.3f", value);
            case "ess", "essTail" -> Text.count(Math.round(value));
            default ->
                value == Math.rint(value) && Math.abs(value) < 1e9
                        ? Text.number(value, 10)
                        : Text.toError(
                                value,
                                Double.isNaN(result.quantity(name, "se"))
                                        ? (result.quantity(name, "q975") - result.quantity(name, "q025")) / 1000
                                        : result.quantity(name, "se"));
        };
    }
}
