package montecarlo.fuzz;

import java.util.Locale;

/** Jazzer's entry point. The system property "target" names one of {@link Targets}. */
public final class Fuzzer {
    private static final Targets TARGET =
            Targets.valueOf(System.getProperty("target").toUpperCase(Locale.ROOT));

    private Fuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        TARGET.accepts(input);
    }
}
