package montecarlo.support;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Programs that some tests need and Maven cannot fetch. Without one, its tests skip loudly, or fail if CI is set. */
public final class OutsidePrograms {
    /** What a program printed, errors included, and its exit status. */
    public record Output(int status, String text) {}

    private OutsidePrograms() {}

    /** The first of these names that is on the PATH. */
    public static Path require(String... names) {
        return Stream.of(names).flatMap(OutsidePrograms::onPath).findFirst().orElseGet(() -> missing(names[0]));
    }

    /** The first program of this name that passes a probe, such as a Python that can import SciPy. */
    public static Path requireWorking(String name, String... probe) {
        return onPath(name)
                .filter(program -> run(Stream.concat(Stream.of(program.toString()), Stream.of(probe))
                                        .toList())
                                .status()
                        == 0)
                .findFirst()
                .orElseGet(() -> missing(name + " " + String.join(" ", probe)));
    }

    private static Stream<Path> onPath(String name) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable);
    }

    private static Path missing(String what) {
        if (System.getenv("CI") != null) {
            throw new AssertionError("CI needs this, but it is not installed: " + what);
        }
        System.err.println("\n*** TESTS SKIPPED: they need " + what + ", which is not installed. See .ci/run. ***\n");
        return Assumptions.abort("Not installed: " + what);
    }

    public static Output run(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Output(process.waitFor(), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }
}
