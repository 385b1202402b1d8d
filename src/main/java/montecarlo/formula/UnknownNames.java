package montecarlo.formula;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Family;

/** Says what a name that cannot be used was probably meant to be. */
public final class UnknownNames {
    private static final Pattern RUN_TOGETHER =
            Pattern.compile("(x?)((?:arc|a)?(?:sin|cos|tan)h?|exp|log|ln|sqrt|pi|e(?=x))(\\d*(?:x|θ|theta))");

    private UnknownNames() {}

    /** A lone variable may have any name, so these slips would otherwise pass for one and give a wrong answer. */
    public static void requireLoneVariable(String name, String text) {
        Matcher joined = RUN_TOGETHER.matcher(name);
        if (joined.matches()) {
            String meant = (joined.group(1).isEmpty() ? "" : "x*")
                    + joined.group(2)
                    + (Functions.exists(joined.group(2)) ? "(" + joined.group(3) + ")" : "*" + joined.group(3));
            throw Refusal.at(
                    Formulas.positionOf(name, text),
                    Text.quote(name) + " would be read as a variable's name. Did you mean " + meant + "?",
                    text.replace(name, meant));
        }
        if (name.equals(text.strip())
                && name.length() > 2
                && !Greek.isName(name)
                && Family.named(name).isPresent()) {
            throw Refusal.at(
                    Formulas.positionOf(name, text),
                    Text.quote(name)
                            + " would be read as a variable's name. A distribution takes its parameters in brackets, as in normal(0, 1).");
        }
        if (name.contains(".") || name.equalsIgnoreCase("nan") || name.equals("NA")) {
            throw Refusal.at(
                    Formulas.positionOf(name, text),
                    Text.quote(name) + " is not a number or a plain variable."
                            + (name.contains(".") ? " For a product, write *." : ""));
        }
    }

    static Refusal function(Token name, Tokens tokens, LawReader laws) {
        String text = name.text();
        Optional<Family> family = Family.named(text);
        if (family.isPresent()) {
            String density = "d" + family.get().suffix();
            return Refusal.at(
                    name.start(),
                    Text.quote(text) + " is a distribution, but a number is needed here. Its density at x is " + density
                            + "(x, …). In a model, draw from it with ~.",
                    tokens.replacing(name.start(), tokens.peek().end(), density + "(x, "));
        }
        Optional<Family> drawn = Family.named(text.replaceFirst("^r(andom\\.)?", ""));
        if (drawn.isPresent()) {
            return Refusal.at(
                    name.start(),
                    "Draws are made from a distribution, written " + drawn.get().label()
                            + "(…) with only its parameters. In a model, write x ~ "
                            + drawn.get().label() + "(…).");
        }
        if (text.contains(".")) {
            return Refusal.at(
                    name.start(),
                    Text.quote(text)
                            + " is not a known function. Distributions' functions have R's names here, such as dnorm, pgamma and qt.");
        }
        Optional<String> mend = laws.nearest(text)
                .or(() -> text.startsWith("x") && Functions.exists(text.substring(1))
                        ? Optional.of("x*" + text.substring(1))
                        : Optional.empty())
                .or(() -> Text.nearest(text, Functions.names()));
        return mend.map(word -> Refusal.at(
                        name.start(),
                        Text.quote(text) + " is not a known name. Did you mean " + word + "?",
                        tokens.replacing(name.start(), name.end(), word)))
                .orElseGet(() -> Refusal.at(
                        name.start(),
                        Text.quote(text)
                                + " is not a known function or distribution. If it is a variable, write * after it."));
    }
}
