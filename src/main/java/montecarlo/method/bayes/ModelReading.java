package montecarlo.method.bayes;

import java.util.List;
import montecarlo.base.Text;
import montecarlo.method.Reading;
import montecarlo.model.Statement;
import montecarlo.model.posterior.Posterior;

/** Says how a model was understood: which line is a prior, which the likelihood, and which a prediction. */
final class ModelReading {
    private static final int MOST_NAMED = 8;

    private ModelReading() {}

    static Reading of(Posterior posterior) {
        Reading plain = Reading.of(posterior.statements());
        List<String> predicted = posterior.others().stream()
                .filter(Statement.Draw.class::isInstance)
                .map(Statement::name)
                .toList();
        List<String> observed = posterior.statements().stream()
                .map(Statement::name)
                .filter(posterior.table().columns()::containsKey)
                .toList();
        return new Reading(
                plain.tex(), (role("Observed", observed) + role("Predicted", predicted) + " " + plain.words()).strip());
    }

    private static String role(String role, List<String> scalars) {
        return scalars.isEmpty()
                ? ""
                : " " + role + ": "
                        + Text.list(scalars.stream()
                                .map(name -> name.replaceAll("\\[.*", ""))
                                .distinct()
                                .limit(MOST_NAMED)
                                .toList())
                        + ".";
    }
}
