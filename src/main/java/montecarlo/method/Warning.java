package montecarlo.method;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A reason not to trust a result.
 *
 * @param message whole sentences: what was seen, what it does to the result, and what to try
 * @param mends reruns that should cure it
 */
public record Warning(Code code, String message, List<Mend> mends) {
    public enum Code {
        DIVERGENT("The answer does not exist"),
        SUPPORT_NOT_COVERED("Part of the target is out of reach"),
        ENVELOPE_VIOLATED("The envelope is too low"),
        SQUEEZE_VIOLATED("The squeeze is too high"),
        HEAVY_TAIL("The error bar is not to be trusted"),
        FEW_HITS("Too few draws carry the estimate"),
        LOW_ESS("Too few draws really count"),
        NOT_CONVERGED("The chains have not converged"),
        DISAGREES_WITH_REFERENCE("The result misses the independent answer"),
        POOR_FIT("The draws do not follow the distribution"),
        SHORT_PERIOD("The generator repeats itself"),
        LATTICE("The points lie on a few planes");

        private final String heading;

        Code(String heading) {
            this.heading = heading;
        }

        public String heading() {
            return heading;
        }

        @JsonValue
        public String text() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A rerun with some inputs changed. */
    public record Mend(String label, Map<String, String> inputs) {}

    public static Warning of(Code code, String message, Mend... mends) {
        return new Warning(code, message, List.of(mends));
    }
}
