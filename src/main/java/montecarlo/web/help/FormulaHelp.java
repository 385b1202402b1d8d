package montecarlo.web.help;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.base.Text;
import montecarlo.distribution.Family;
import montecarlo.formula.Formulas;
import montecarlo.formula.Functions;
import montecarlo.formula.Scope;
import montecarlo.model.Model;
import montecarlo.model.ModelParser;
import montecarlo.web.site.Routes;
import montecarlo.web.view.Views;

/** Serves the help on formulas. Its tables come from the code, and each example is read as a field would read it. */
public final class FormulaHelp implements Routes {
    /** A family's row: its parameters with their defaults, its other names, and its density, cdf and quantile function. */
    public record FamilyRow(String signature, String otherNames, String functions) {}

    private final Views views;

    public FormulaHelp(Views views) {
        this.views = views;
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.get(
                "/formulas",
                context -> views.render(
                        context,
                        "formulas",
                        Map.of(
                                "description", "How to type formulas, numbers, distributions and models.",
                                "topics", Topic.all(),
                                "functions", Functions.elementaryNames(),
                                "families",
                                        Stream.of(Family.values())
                                                .map(FormulaHelp::row)
                                                .toList(),
                                "limits", limits())));
    }

    private static FamilyRow row(Family family) {
        String signature = family.parameters().stream()
                .map(parameter -> parameter.name()
                        + (Double.isNaN(parameter.fallback()) ? "" : "=" + Text.number(parameter.fallback())))
                .collect(Collectors.joining(", ", family.label() + "(", ")"));
        return new FamilyRow(
                signature,
                String.join(", ", family.otherNames()),
                Stream.of("d", "p", "q").map(letter -> letter + family.suffix()).collect(Collectors.joining(", ")));
    }

    private static List<String> limits() {
        return List.of(
                "A formula may have " + Text.count(Formulas.MAX_LENGTH) + " characters, nest " + Formulas.MAX_NESTING
                        + " levels deep and chain " + Formulas.MAX_CHAIN + " operations.",
                "A model may have " + Text.count(ModelParser.MAX_LENGTH) + " characters and "
                        + ModelParser.MAX_STATEMENTS + " statements, and an array " + Text.count(Scope.MAX_ARRAY)
                        + " elements.",
                "Counting each element of an array, a model may have " + Text.count(Model.MAX_VARIABLES)
                        + " variables and " + Text.count(Formulas.MAX_NODES) + " operations.");
    }
}
