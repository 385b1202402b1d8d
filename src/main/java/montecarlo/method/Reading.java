package montecarlo.method;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.formula.Expr;
import montecarlo.formula.TexPrinter;
import montecarlo.model.Statement;

/** How a field was understood: typeset lines, a sentence, or both. */
public record Reading(List<String> tex, String words) {
    public static Reading of(Expr formula) {
        return new Reading(List.of(TexPrinter.print(formula)), "");
    }

    public static Reading of(List<Statement> statements) {
        return new Reading(
                statements.stream().limit(30).map(Statement::tex).toList(),
                statements.stream()
                        .flatMap(line -> line instanceof Statement.Draw draw
                                        && draw.law().isConstant()
                                ? Stream.of(draw.name() + " is "
                                        + draw.law().distribution().description() + ".")
                                : Stream.empty())
                        .limit(8)
                        .collect(Collectors.joining(" ")));
    }

    public static Reading inWords(String words) {
        return new Reading(List.of(), words);
    }
}
