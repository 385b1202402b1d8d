package montecarlo.method.catalog;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import montecarlo.method.Method;

/** Every method, in the order of the navigation. */
public final class Catalog {
    public static final List<Method> METHODS = Stream.of(
                    "integration.Integration",
                    "importance.Importance",
                    "rejection.Rejection",
                    "generators.Generators",
                    "inversetransform.InverseTransform",
                    "normal.Normal",
                    "multivariatenormal.MultivariateNormal",
                    "simulation.Simulation",
                    "resampling.Resampling",
                    "bayes.Bayes",
                    "mcmc.Mcmc")
            .flatMap(Catalog::load)
            .toList();

    private Catalog() {}

    private static Stream<Method> load(String name) {
        try {
            return Stream.of(Class.forName("montecarlo.method." + name + "Method")
                    .asSubclass(Method.class)
                    .getConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException absent) {
            return Stream.empty();
        }
    }

    public static Optional<Method> named(String id) {
        return METHODS.stream().filter(method -> method.id().equals(id)).findFirst();
    }
}
