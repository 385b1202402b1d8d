package montecarlo.script;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The imports and helper functions that a script's body turns out to need. */
final class Preamble {
    private static final Pattern DEFINITION = Pattern.compile("(?m)(?:^def |^(?=\\w+ <- function))(\\w+)");
    private static final Map<String, String> IN_R = read(Language.R);
    private static final Map<String, String> IN_PYTHON = read(Language.PYTHON);

    private Preamble() {}

    /** Helpers are separated by empty lines, and each uses only those above it. */
    private static Map<String, String> read(Language language) {
        String path = "/script/helpers." + language.extension();
        try (InputStream file = Objects.requireNonNull(Preamble.class.getResourceAsStream(path), path)) {
            Map<String, String> helpers = new LinkedHashMap<>();
            for (String helper : new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .strip()
                    .split("(\\r?\\n){2,}", -1)) {
                helpers.put(
                        DEFINITION
                                .matcher(helper)
                                .results()
                                .findFirst()
                                .orElseThrow()
                                .group(1),
                        helper);
            }
            return helpers;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static Set<String> helperNames(Language language) {
        return language.pick(IN_R, IN_PYTHON).keySet();
    }

    /** Each helper that the body calls, or that such a helper calls, followed by an empty line. */
    static String helpers(String body, Language language) {
        List<Map.Entry<String, String>> all =
                new ArrayList<>(language.pick(IN_R, IN_PYTHON).entrySet());
        Collections.reverse(all);
        String needed = "";
        for (Map.Entry<String, String> helper : all) {
            boolean ownDefinition = DEFINITION
                    .matcher(body)
                    .results()
                    .anyMatch(found -> found.group(1).equals(helper.getKey()));
            if (!ownDefinition && uses(needed + body, helper.getKey() + "(")) {
                needed = helper.getValue() + "\n\n" + needed;
            }
        }
        return needed;
    }

    static String pythonImports(String code) {
        List<String> modules = Stream.of("special", "stats")
                .filter(module -> uses(code, module + "."))
                .toList();
        String imports = (uses(code, "np.") ? "import numpy as np\n" : "")
                + (modules.isEmpty() ? "" : "from scipy import " + String.join(", ", modules) + "\n");
        String quiet = uses(code, "np.where(")
                ? "np.seterr(all=\"ignore\")  # np.where also computes the branch that it does not take\n"
                : "";
        return imports.isEmpty() ? "" : imports + "\n" + quiet;
    }

    private static boolean uses(String code, String start) {
        return Pattern.compile("(?<![\\w.])" + Pattern.quote(start))
                .matcher(code.replaceAll("#.*", ""))
                .find();
    }
}
