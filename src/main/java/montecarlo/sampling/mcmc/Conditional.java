package montecarlo.sampling.mcmc;

import java.util.List;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** One variable's distribution, given the others in a chain's state. Immutable; each thread takes a {@link Draw}. */
public final class Conditional {
    private final String name;
    private final int axis;
    private final Law law;
    private final int position;
    private final @Nullable Distribution fixed;
    private final Program parameters;
    private final Program logDensity;

    /** @param position where its line starts in what was typed */
    public Conditional(String name, Law law, int position, List<String> variables) {
        this.name = name;
        this.axis = variables.indexOf(name);
        this.law = law;
        this.position = position;
        fixed = law.isConstant() ? law.distribution() : null;
        parameters = Program.compile(variables, fixed == null ? law.parameters() : List.of(Expr.ZERO));
        logDensity = Program.compile(variables, List.of(law.logDensity(Expr.variable(name))));
    }

    public String name() {
        return name;
    }

    /** Its variable's place in the state. */
    public int axis() {
        return axis;
    }

    public Law law() {
        return law;
    }

    public boolean isDiscrete() {
        return law.kind() == Distribution.Kind.DISCRETE;
    }

    /** The work of a draw and its log density. */
    public double cost() {
        double draw = fixed != null
                ? fixed.drawCost() + 30
                : law.recipe() instanceof Family ? 100 : 500.0 * law.recipe().arity();
        return parameters.cost() + logDensity.cost() + draw;
    }

    public Draw draw() {
        return new Draw();
    }

    /** For one thread. */
    public final class Draw {
        private final PointEvaluator evaluator = parameters.points();
        private final PointEvaluator density = logDensity.points();
        private final double[] values = new double[law.recipe().arity()];
        private final double[] one = new double[1];

        private Draw() {}

        /** Throws a {@link Refusal} if the state gives it a parameter out of range. */
        public double next(double[] state, UniformRandomProvider random) {
            try {
                if (fixed == null && law.recipe() instanceof Family family) {
                    return family.draw(random, parametersAt(state));
                }
                given(state).fill(random, one, 1);
                return one[0];
            } catch (Refusal refusal) {
                throw Refusal.at(position, "A draw of " + name + " failed. " + refusal.getMessage());
            }
        }

        public Distribution given(double[] state) {
            return fixed != null ? fixed : law.recipe().make(parametersAt(state));
        }

        /** Of the state's own value of the variable. */
        public double logDensity(double[] state) {
            return density.at(state);
        }

        private double[] parametersAt(double[] state) {
            evaluator.at(state);
            for (int p = 0; p < values.length; p++) {
                values[p] = evaluator.output(p);
            }
            return values;
        }
    }
}
