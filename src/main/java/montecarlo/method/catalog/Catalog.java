package montecarlo.method.catalog;

import java.util.List;
import java.util.Optional;
import montecarlo.method.Method;
import montecarlo.method.bayes.BayesMethod;
import montecarlo.method.generators.GeneratorsMethod;
import montecarlo.method.importance.ImportanceMethod;
import montecarlo.method.integration.IntegrationMethod;
import montecarlo.method.inversetransform.InverseTransformMethod;
import montecarlo.method.mcmc.McmcMethod;
import montecarlo.method.multivariatenormal.MultivariateNormalMethod;
import montecarlo.method.normal.NormalMethod;
import montecarlo.method.rejection.RejectionMethod;
import montecarlo.method.resampling.ResamplingMethod;
import montecarlo.method.simulation.SimulationMethod;

/** Every method, in the order of the navigation. */
public final class Catalog {
    public static final List<Method> METHODS = List.of(
            new IntegrationMethod(),
            new ImportanceMethod(),
            new RejectionMethod(),
            new GeneratorsMethod(),
            new InverseTransformMethod(),
            new NormalMethod(),
            new MultivariateNormalMethod(),
            new SimulationMethod(),
            new ResamplingMethod(),
            new BayesMethod(),
            new McmcMethod());

    private Catalog() {}

    public static Optional<Method> named(String id) {
        return METHODS.stream().filter(method -> method.id().equals(id)).findFirst();
    }
}
