package montecarlo.method.bayes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.method.Draws;
import montecarlo.method.Report;
import montecarlo.method.Run;
import montecarlo.model.Statement;
import montecarlo.model.posterior.ExactPosterior;
import montecarlo.model.posterior.Posterior;
import montecarlo.script.Language;
import montecarlo.script.Script;
import montecarlo.summary.Estimate;

/** One run of a model on its data. */
record BayesRun(SetUp setUp, Approach approach) implements Run {
    @Override
    public void report(Report report) {
        Posterior posterior = setUp.posterior;
        Stream.of("acceptanceRate", "ess", "logEvidence").forEach(figure -> report.figure(figure, Double.NaN));
        Approach.Outcome outcome = approach.run(report);
        Optional<ExactPosterior> exact = ExactPosterior.of(posterior, setUp.inference.survey(), setUp.budget);
        Map<String, Double> estimates = estimates(outcome.marginals());
        for (Marginal marginal : outcome.marginals()) {
            summarise(report, marginal, known(exact, marginal), estimates.getOrDefault(marginal.name(), Double.NaN));
        }
        Marginal first = outcome.marginals().get(0);
        answer(report, first, exact);
        double mle = estimates.getOrDefault(first.name(), Double.NaN);
        report.fact(
                "Maximum likelihood",
                Double.isNaN(mle)
                        ? "No single value of " + first.name()
                        : first.name() + " = " + Text.toError(mle, first.sd() / 100));
        evidence(report, outcome.logEvidence(), exact);
        new Verdict(report, setUp, approach.mend()).judge(outcome, exact);
        new PosteriorCharts(setUp, outcome.marginals(), exact, estimates)
                .all(outcome.charts())
                .forEach(report::chart);
        DataReport.table(report, posterior.table());
    }

    static ExactPosterior.Known known(Optional<ExactPosterior> exact, Marginal marginal) {
        return exact.map(posterior -> posterior.known(marginal.name())).orElse(ExactPosterior.Known.NOTHING);
    }

    /** The maximum-likelihood estimates of the parameters and of what is computed from them alone. */
    private Map<String, Double> estimates(List<Marginal> marginals) {
        List<String> parameters = setUp.posterior.names();
        Map<String, Double> estimates = new HashMap<>();
        for (int v = 0; v < marginals.size(); v++) {
            Marginal marginal = marginals.get(v);
            Expr formula = v >= parameters.size()
                            && setUp.posterior.others().get(v - parameters.size()) instanceof Statement.Define define
                    ? define.value()
                    : Expr.variable(marginal.name());
            if (parameters.containsAll(formula.variables()) && !formula.isCondition()) {
                estimates.put(marginal.name(), setUp.maximum().of(formula, parameters));
            }
        }
        return estimates;
    }

    private static void summarise(Report report, Marginal marginal, ExactPosterior.Known known, double mle) {
        String name = marginal.name();
        report.quantity(name, "mean", marginal.mean().value());
        report.quantity(name, "sd", marginal.sd());
        report.quantity(name, "se", marginal.mean().se());
        report.quantity(name, "q025", marginal.quantile(0.025));
        report.quantity(name, "median", marginal.quantile(0.5));
        report.quantity(name, "q975", marginal.quantile(0.975));
        report.quantity(name, "reference", known.mean());
        report.quantity(name, "referenceSd", known.sd());
        report.quantity(name, "mle", mle);
    }

    private void answer(Report report, Marginal marginal, Optional<ExactPosterior> exact) {
        double se = marginal.mean().se();
        ExactPosterior.Known known = known(exact, marginal);
        DoubleFunction<String> rough = value -> value == Math.rint(value)
                ? Text.number(value, 12)
                : Text.toError(value, Math.max(se, marginal.sd() / 10));
        String reference = known.lacksMean()
                ? "By quadrature, this mean does not exist."
                : Double.isNaN(known.mean())
                        ? "No exact answer: " + Verdict.whyNoReference(setUp.posterior) + "."
                        : "By quadrature: mean " + Text.toError(known.mean(), se)
                                + (Double.isNaN(known.sd()) ? "" : ", sd " + Text.number(known.sd(), 4)) + ".";
        report.answer(
                "Posterior mean of " + marginal.name(),
                Text.toError(marginal.mean().value(), se)
                        + (se > 0 ? " ± " + Text.toError(marginal.mean().halfWidth(0.95), se) : ""),
                "95% credible interval: " + rough.apply(marginal.quantile(0.025)) + " to "
                        + rough.apply(marginal.quantile(0.975)) + "; sd " + Text.number(marginal.sd(), 3)
                        + (se > 0 ? ". The ± is Monte Carlo error alone." : "."),
                reference);
    }

    private static void evidence(Report report, Optional<Estimate> estimate, Optional<ExactPosterior> exact) {
        double reference = exact.map(ExactPosterior::logEvidence).orElse(Double.NaN);
        report.figure("logEvidenceReference", reference);
        estimate.ifPresent(log -> {
            report.figure("logEvidence", log.value());
            report.figure("logEvidenceSe", log.se());
            report.fact(
                    "Log evidence",
                    Text.toError(log.value(), log.se()) + " ± " + Text.toError(log.halfWidth(0.95), log.se())
                            + (exact.isEmpty() ? "" : " (exact: " + Text.toError(reference, log.se()) + ")"));
        });
        if (estimate.isEmpty() && exact.isPresent()) {
            report.fact("Log evidence", Text.toError(reference, 1e-3) + " by quadrature");
        }
    }

    @Override
    public Draws draws(long most) {
        return approach.draws(most);
    }

    @Override
    public Optional<String> script(Language language) {
        ModelScript model = new ModelScript(new Script(language, "Bayesian inference", setUp.seed), setUp.posterior);
        return Optional.of(model.finish(approach.write(new SamplerScript(model, setUp))));
    }
}
