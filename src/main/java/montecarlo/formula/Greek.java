package montecarlo.formula;

import java.util.List;

/** Greek letters and their spelled names, which are the same variable. */
public final class Greek {
    private static final String LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΣΦΨΩϵϑϕµ";
    private static final List<String> NAMES =
            List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma "
                            + "tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega epsilon theta phi mu")
                    .split(" "));

    private Greek() {}

    static boolean isLetter(char c) {
        return LETTERS.indexOf(c) >= 0;
    }

    public static boolean isName(String name) {
        return NAMES.contains(name);
    }

    /** The text with each Greek letter spelled out. */
    public static String spell(String text) {
        StringBuilder spelled = new StringBuilder();
        text.chars()
                .forEach(c ->
                        spelled.append(isLetter((char) c) ? NAMES.get(LETTERS.indexOf(c)) : String.valueOf((char) c)));
        return spelled.toString();
    }
}
