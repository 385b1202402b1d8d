package montecarlo.method.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    private static final Values ONE = new Values(List.of("x"));
    private static final Values TWO = new Values(List.of("mu", "sigma"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5, -2",
                "1.5,-2",
                "1.5 -2",
                "1.5; -2",
                "(1.5, -2)",
                "c(1.5, -2)",
                "[3/2, min(-2, 0)]",
                "sigma = -2, mu = 1.5",
                "μ=1.5; σ: -2",
                "mu = 1,5; sigma = -2"
            })
    void readsOnePointHoweverItIsWritten(String text) {
        assertThat(TWO.one(text)).containsExactly(1.5, -2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,5", "0.5", "1/2", "x = 0,5", "(1)/(2)"})
    void readsOneNumberAsAnyNumericFieldDoes(String text) {
        assertThat(ONE.one(text)).containsExactly(0.5);
    }

    @Test
    void givesOneValueToAllAndNoneToThoseNotNamed() {
        assertThat(TWO.one("3")).containsExactly(3, 3);
        assertThat(TWO.describe(TWO.one("sigma = 0"))).isEqualTo("sigma = 0");
        assertThat(new Values(List.of("m", "z[1]", "z[2]")).one("z = 2, m = 1")).containsExactly(1, 2, 2);
    }

    @Test
    void readsAStartForEachChain() {
        assertThat(ONE.several("-3, 0, 3")).containsExactly(new double[] {-3}, new double[] {0}, new double[] {3});
        assertThat(TWO.several("1, 2; 3, 4")).containsExactly(new double[] {1, 2}, new double[] {3, 4});
        assertThat(TWO.several("(1, 2), (3, 4)")).containsExactly(new double[] {1, 2}, new double[] {3, 4});
    }

    @Test
    void offersBothReadingsOfCommasThatCouldBeEither() {
        assertThat(assertThrows(Refusal.class, () -> TWO.several("0,5; 1,5"))
                        .faults()
                        .get(0)
                        .suggestions())
                .containsExactly("0.5; 1.5", "0, 5; 1, 5");
    }

    @Property(seed = "1", tries = 200)
    void readsBackWhatWasWritten(@ForAll double mu, @ForAll double sigma) {
        assertThat(TWO.one(Text.exact(mu) + ", " + Text.exact(sigma))).containsExactly(mu, sigma);
    }

    @Property(seed = "1", tries = 2_000)
    void readsOrRefusesAnyText(@ForAll("scraps") String text) {
        try {
            assertThat(TWO.several(text)).isNotEmpty().allMatch(point -> point.length == 2);
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of("mu", "sigma", "=", ":", ",", ";", " ", "(", ")", "[", "]", "1", "-", ".", "c", "inf")
                .list()
                .ofMaxSize(9)
                .map(parts -> String.join("", parts));
    }
}
