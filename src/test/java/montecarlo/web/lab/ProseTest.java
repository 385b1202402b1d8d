package montecarlo.web.lab;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProseTest {
    @Test
    void mathsIsLeftAloneByMarkdown() {
        assertThat(Prose.phrase("*See* $a_1 * b_2 < \\{c\\} * d$."))
                .isEqualTo("<em>See</em> <span class=\"tex\">a_1 * b_2 &lt; \\{c\\} * d</span>.");
        assertThat(Prose.phrase("$$ x $$")).isEqualTo("<span class=\"tex display\">\\displaystyle  x </span>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"from $5 to $10", "$5-$10", "one $ sign"})
    void moneyIsNotMaths(String text) {
        assertThat(Prose.phrase(text)).isEqualTo(text);
    }

    @Test
    void anAuthorsTextCannotRunAScriptOrLoadAnything() {
        assertThat(Prose.html("<script>x</script>\n\n[a](javascript:x) ![a plot](https://lab.example/p.png) $<b>$"))
                .doesNotContain("<script", "javascript:", "<img", "<b>")
                .contains("&lt;script&gt;", "a plot");
    }
}
