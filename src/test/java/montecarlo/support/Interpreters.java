package montecarlo.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import montecarlo.script.Language;

/** Runs many scripts in one start of real R or Python, each in a namespace of its own. */
public final class Interpreters {
    private static final String R_DRIVER = """
            for (file in commandArgs(TRUE)) {
              writeLines(tryCatch(capture.output(source(file, local = new.env())),
                                  error = function(e) paste("FAILED:", conditionMessage(e))), paste0(file, ".out"))
            }
            """;
    private static final String PYTHON_DRIVER = """
            import contextlib, runpy, sys, traceback
            for file in sys.argv[1:]:
                with open(file + ".out", "w") as out, contextlib.redirect_stdout(out):
                    try:
                        runpy.run_path(file, run_name="__main__")
                    except Exception:
                        print("FAILED:", traceback.format_exc())
            """;
    private static final Pattern FIGURE = Pattern.compile("(?m)^(.+?) = +(\\S+) *$");

    /** A script and what it printed. */
    public record Printed(String script, String output, Map<String, String> figures) {
        /** Reads the lines "name = value", or fails if the script did. */
        static Printed of(String script, String output) {
            assertThat(output).as(script).doesNotContain("FAILED:");
            Map<String, String> figures = new LinkedHashMap<>();
            FIGURE.matcher(output).results().forEach(line -> figures.put(line.group(1), line.group(2)));
            return new Printed(script, output, figures);
        }

        public double number(String name) {
            if (!figures.containsKey(name)) {
                throw new AssertionError(name + " was not printed by\n" + script);
            }
            return Double.parseDouble(
                    figures.get(name).replaceAll("(?i)inf", "Infinity").replaceAll("nan|NA", "NaN"));
        }
    }

    private Interpreters() {}

    public static List<Printed> run(Language language, List<String> scripts) {
        Path program = language == Language.R
                ? OutsidePrograms.require("Rscript")
                : OutsidePrograms.requireWorking("python3", "-c", "import scipy");
        try {
            Path folder = Files.createTempDirectory("scripts");
            List<String> command = new ArrayList<>(List.of(
                    program.toString(),
                    Files.writeString(folder.resolve("driver"), language.pick(R_DRIVER, PYTHON_DRIVER))
                            .toString()));
            for (int i = 0; i < scripts.size(); i++) {
                command.add(Files.writeString(folder.resolve("s" + i), scripts.get(i))
                        .toString());
            }
            OutsidePrograms.Output whole = OutsidePrograms.run(command);
            assertThat(whole.status()).as(whole.text()).isZero();
            List<Printed> printed = new ArrayList<>();
            for (int i = 0; i < scripts.size(); i++) {
                printed.add(Printed.of(scripts.get(i), Files.readString(folder.resolve("s" + i + ".out"))));
                Files.delete(folder.resolve("s" + i));
                Files.delete(folder.resolve("s" + i + ".out"));
            }
            Files.delete(folder.resolve("driver"));
            Files.delete(folder);
            return printed;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
