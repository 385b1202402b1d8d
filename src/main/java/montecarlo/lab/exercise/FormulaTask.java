package montecarlo.lab.exercise;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Scope;
import montecarlo.method.Compute;
import montecarlo.method.Reading;

/**
 * A formula, right if it takes the same values as the author's.
 *
 * @param variables for each name, the {@link Values} at which the formulas are compared
 * @param also other formulas that are right too
 * @param anyScale whether any positive multiple is right, as for a weight or a density up to its constant
 */
public record FormulaTask(
        String answer, Map<String, String> variables, List<String> also, boolean anyScale, List<Mistake> mistakes)
        implements Task {
    @Override
    public String kind() {
        return "formula";
    }

    @Override
    public Mark mark(Variant variant, Map<String, String> typed, Compute compute) {
        Expr given = Answers.read(typed, text -> inOurVariables(Answers.formula(text, variables.keySet())));
        Expr right = authored(variant, answer);
        if (Restriction.looksUp(given) && !Restriction.looksUp(right)) {
            throw Refusal.of(
                    ANSWER, "Write the formula out, without a ready-made distribution function such as qexp or dnorm.");
        }
        Comparison comparison = new Comparison(variant, variables, compute.budget());
        double[] values = comparison.values(given);
        Predicate<String> matches =
                formula -> Comparison.agree(values, comparison.values(authored(variant, formula)), anyScale);
        if (matches.test(answer) || also.stream().anyMatch(matches)) {
            return Mark.of(Reading.of(given), List.of(new Mark.Note(true, "That is right at every point tried.", "")));
        }
        String finding = comparison.difference(values, comparison.values(right));
        return Mark.of(
                Reading.of(given), List.of(new Mark.Note(false, finding, Mistake.advice(mistakes, variant, matches))));
    }

    /** A lone variable may go by any name. */
    private Expr inOurVariables(Expr formula) {
        boolean lone = variables.size() == 1
                && formula.variables().size() == 1
                && formula.variables().iterator().next().length() == 1;
        Expr renamed = lone
                ? formula.substitute(Map.of(
                        formula.variables().iterator().next(),
                        Expr.variable(variables.keySet().iterator().next())))
                : formula;
        for (String name : renamed.variables()) {
            if (!variables.containsKey(name)) {
                throw Refusal.of("Write the answer in " + Text.list(variables.keySet())
                        + " alone, with numbers for everything else: " + Text.quote(name) + " has no value here.");
            }
        }
        return Scope.of(variables.keySet()).scalar(renamed);
    }

    private Expr authored(Variant variant, String formula) {
        return Values.substituted(variant.fillFormula(formula), variant.parameters(), variables.keySet());
    }

    @Override
    public Map<String, String> solution(Variant variant, Compute compute) {
        return Map.of(ANSWER, variant.withNumbers(answer));
    }

    @Override
    public void validate(Variant variant) {
        if (variables.isEmpty()) {
            throw Refusal.of("variables", "Name the formula's variable and its range, such as u and 0 to 1.");
        }
        Limits.count("variables", variables.keySet(), Limits.ROWS);
        Limits.count("also", also, Limits.ROWS);
        Comparison comparison =
                Refusal.blaming("variables", () -> new Comparison(variant, variables, Budget.standard()));
        Limits.require(ANSWER, answer, Formulas.MAX_LENGTH, "Give the right formula.");
        Limits.at(ANSWER, () -> comparison.requireDefined(authored(variant, answer)));
        for (int i = 0; i < also.size(); i++) {
            String other = also.get(i);
            Limits.at("also." + i, () -> comparison.requireDefined(authored(variant, other)));
        }
        Mistake.validate(mistakes, variant, wrong -> authored(variant, wrong));
    }
}
