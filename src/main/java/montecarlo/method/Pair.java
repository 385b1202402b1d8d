package montecarlo.method;

import java.util.List;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;

/** The two variables that a scatter plot shows, as places in the list of variables. */
public record Pair(int across, int up) {
    public static Input input(String help) {
        return Input.of("pair", "Pair to plot", Input.Kind.TEXT, help).folded();
    }

    /** Reads two variables, each given by its name or by its place in the list, counted from 1. */
    public static Pair read(String text, List<String> variables) {
        List<String> names = Pattern.compile("[\\h\\v,;()]+")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .filter(word -> variables.contains(word) || !word.matches("and|vs\\.?|against"))
                .toList();
        if (variables.size() < 2) {
            throw Refusal.at(0, "There is only one variable, so there is no pair to plot. Leave this blank.", "");
        }
        if (names.size() != 2) {
            throw Refusal.of("Name two variables, such as " + variables.get(0) + ", " + variables.get(1) + ".");
        }
        return new Pair(find(names.get(0), text, variables), find(names.get(1), text, variables));
    }

    private static int find(String word, String text, List<String> variables) {
        if (word.matches("\\d{1,4}") && Integer.parseInt(word) >= 1 && Integer.parseInt(word) <= variables.size()) {
            return Integer.parseInt(word) - 1;
        }
        String name = variables.contains(word) || word.matches("\\d+") ? word : spelt(word);
        if (!variables.contains(name)) {
            String known = variables.size() > 8
                    ? "run from " + variables.get(0) + " to " + variables.get(variables.size() - 1)
                    : "are " + Text.list(variables);
            throw Refusal.at(
                    text.indexOf(word),
                    "There is no variable called " + Text.quote(word) + ". The variables " + known + ".",
                    Text.nearest(name, variables).map(near -> text.replace(word, near)).stream()
                            .toArray(String[]::new));
        }
        return variables.indexOf(name);
    }

    /** The name as the formula language spells it, so that θ finds theta and x₁ finds x1. */
    private static String spelt(String word) {
        int bracket = word.contains("[") ? word.indexOf('[') : word.length();
        try {
            return Formulas.parse(word.substring(0, bracket)) instanceof Expr.Var variable
                    ? variable.name() + word.substring(bracket)
                    : word;
        } catch (Refusal noName) {
            return word;
        }
    }
}
