package montecarlo.method.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.method.Addresses;
import montecarlo.method.Example;
import montecarlo.method.Report;
import montecarlo.method.Result;
import montecarlo.method.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A link keeps its numbers. Each line of pinned-links.tsv holds a link and some of what it gave when it was released.
 * Lines are only ever added, unless a result is shown to have been wrong.
 */
class PinnedExamplesTest {
    private static final List<String> FIGURES =
            List.of("estimate", "se", "acceptanceRate", "correlation", "distinct", "replicateSd", "last");

    static Stream<String> pins() throws IOException {
        try (InputStream file = PinnedExamplesTest.class.getResourceAsStream("/pinned-links.tsv")) {
            return new String(file.readAllBytes(), UTF_8).lines();
        }
    }

    private static Result open(String link) {
        String[] parts = link.substring(1).split("\\?", 2);
        Map<String, String> inputs = Stream.of(parts[1].split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
        return Report.run(Catalog.named(parts[0]).orElseThrow(), inputs, Runs.compute());
    }

    /** Numbers that any change to a stream or a sampler would move. */
    private static Map<String, Double> numbers(Result result) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        FIGURES.forEach(name -> numbers.put(name, result.figure(name)));
        result.quantities().keySet().stream().limit(2).forEach(name -> {
            numbers.put(name + ".mean", result.quantity(name, "mean"));
            numbers.put(name + ".median", result.quantity(name, "median"));
        });
        numbers.values().removeIf(value -> value.isNaN());
        return numbers;
    }

    /** The margin allows for exp and log, whose last bit may differ between processors. */
    @ParameterizedTest(name = "[{index}]")
    @MethodSource("pins")
    void aLinkKeepsItsNumbers(String pin) {
        List<String> cells = List.of(pin.split("\t"));
        Map<String, Double> numbers = numbers(open(cells.get(0)));

        assertThat(cells.subList(1, cells.size())).as(cells.get(0)).isNotEmpty().allSatisfy(cell -> {
            double pinned = Double.parseDouble(cell.substring(cell.indexOf('=') + 1));
            assertThat(numbers.get(cell.substring(0, cell.indexOf('='))))
                    .isCloseTo(pinned, within(1e-7 * Math.abs(pinned)));
        });
    }

    @Test
    void everyExampleIsPinned() throws IOException {
        Set<String> pinned =
                pins().map(pin -> pin.substring(0, pin.indexOf('\t'))).collect(Collectors.toSet());

        String missing = Catalog.METHODS.stream()
                .flatMap(method -> Example.of(method).stream()
                        .map(example -> Addresses.of(method.id(), new TreeMap<>(example.seeded(method)))))
                .filter(link -> !pinned.contains(link))
                .map(link -> numbers(open(link)).entrySet().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining("\t", link + "\t", "\n")))
                .collect(Collectors.joining());
        Files.writeString(Files.createDirectories(Path.of("target")).resolve("unpinned-links.tsv"), missing);

        assertThat(missing.lines().count())
                .as("lines of target/unpinned-links.tsv to add to pinned-links.tsv")
                .isZero();
    }
}
