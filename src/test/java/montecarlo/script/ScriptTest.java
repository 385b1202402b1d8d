package montecarlo.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import montecarlo.formula.Formulas;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class ScriptTest {
    @Test
    void aScriptHasOnlyTheImportsThatItUses() {
        String text = new Script(Language.PYTHON, "An integral", -1)
                .function("h", Formulas.parse("exp(-λ^2/2)"), "lambda")
                .text();
        assertThat(text).isEqualTo("""
                # An integral
                # Its random stream differs from Monte Carlo Lab's, so the answers agree only within Monte Carlo error.

                import numpy as np

                rng = np.random.default_rng(2147483646)

                def h(lambda_):
                    return np.exp(-lambda_**2 / 2)
                """);
    }

    @Test
    void helpersComeWithThoseThatTheyCall() {
        Script script = new Script(Language.R, "Draws", 1).comment("Not rpareto(n)");
        String text = script.assign("x", script.draws(Formulas.parseLaw("triangular(0, 1, 3)"), "n"))
                .text();
        assertThat(text).contains("rtriangular <- ", "qtriangular <- ").doesNotContain("rpareto <- ", "dtriangular");
    }

    @Test
    void formulasGetBracketsOnlyWhereTheyNeedThem() {
        String text = new Script(Language.R, "")
                .lines("y <- $1\nz <- 2 * $1 + f($1, $2) - $2^2", "", Formulas.parse("1 + x"), -2.0)
                .text();
        assertThat(text).endsWith("y <- 1 + x\nz <- 2 * (1 + x) + f(1 + x, -2) - (-2)^2\n");
    }

    @Test
    void namesStayDistinctAndOffTheScriptsOwn() {
        Script script = new Script(Language.PYTHON, "").reserve("w");
        assertThat(Stream.of("w", "w_", "w[3]", "np", "é", "ü", "x").map(script::name))
                .containsExactly("w_", "w__", "w_3", "np_", "v_", "v__", "x");
    }

    @Property(tries = 200, seed = "1")
    void noTextLeavesItsCommentOrString(@ForAll @StringLength(max = 20) String random, @ForAll Language language) {
        String text = random + "\"\n\r\\{x}";
        Script script = new Script(language, text).comment(text).print(text, "1", "1");
        assertThat(script.name(text)).matches("[A-Za-z]\\w*");
        assertThat(script.text().lines().filter(line -> !line.isEmpty() && !line.startsWith("#")))
                .singleElement()
                .asString()
                .matches("(cat|print)\\(\"[\\w .%\\[\\]]* =\", .*");
    }
}
