package montecarlo.method;

import java.util.List;
import java.util.Map;
import montecarlo.method.chart.Chart;
import org.jspecify.annotations.Nullable;

/**
 * All that a run found. It is the JSON that the API returns and all that a page needs, so a stored one shows as it did.
 *
 * @param figures null where a number is unknown or not finite
 * @param checked what was done to test the answer, each a sentence
 * @param unchecked what could not be tested, each a sentence
 */
public record Result(
        String method,
        Map<String, String> inputs,
        String link,
        Map<String, @Nullable Number> figures,
        Map<String, Map<String, @Nullable Double>> quantities,
        List<Warning> warnings,
        Answer answer,
        List<Fact> facts,
        List<String> checked,
        List<String> unchecked,
        Map<String, Reading> readings,
        List<Chart> charts,
        List<Grid> tables) {

    /**
     * The headline, such as "Estimate", "0.8556 ± 0.0024", "95% interval: 0.8532 to 0.8580".
     *
     * @param reference the independent answer in words and figures, or why there is none; may be empty
     */
    public record Answer(String label, String value, String detail, String reference) {}

    /** A secondary figure, as shown. */
    public record Fact(String label, String value) {}

    /** A table of text, whose first column labels the rows. */
    public record Grid(String title, List<String> header, List<List<String>> rows, String note) {}

    /** A figure, or NaN where it is null or absent. */
    public double figure(String name) {
        Number figure = figures.get(name);
        return figure == null ? Double.NaN : figure.doubleValue();
    }

    /** One statistic of a quantity, or NaN where it is null or absent. */
    public double quantity(String name, String statistic) {
        Double value = quantities.getOrDefault(name, Map.of()).get(statistic);
        return value == null ? Double.NaN : value;
    }

    public List<String> warningCodes() {
        return warnings.stream().map(warning -> warning.code().text()).toList();
    }
}
