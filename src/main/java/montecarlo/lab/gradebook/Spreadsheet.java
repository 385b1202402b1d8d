package montecarlo.lab.gradebook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** CSV that Excel opens as it is meant: accents intact, and no cell run as a formula. */
final class Spreadsheet {
    /** Also after a semicolon, at which Excel splits a line where the decimal sign is a comma. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*[=+\\-@＝＋－＠])");

    private final StringBuilder text = new StringBuilder("\uFEFF");

    @SafeVarargs
    final void row(List<String>... parts) {
        List<String> cells = new ArrayList<>();
        for (List<String> part : parts) {
            part.forEach(cell -> cells.add(FORMULA.matcher(cell).replaceAll("$1'")));
        }
        try {
            CSVFormat.RFC4180.printRecord(text, cells.toArray());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    String text() {
        return text.toString();
    }
}
