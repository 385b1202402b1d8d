package montecarlo.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A way to make a distribution from a flat list of numbers, which a model may know only once it has drawn them. */
public sealed interface Recipe permits Family, Recipe.Tabled, Recipe.Moved, Recipe.Cut, Recipe.Mixed, Recipe.Ready {
    int arity();

    /** Makes the distribution, or throws a {@link Refusal} that names the parameter at fault. */
    Distribution make(double... parameters);

    Distribution.Kind kind();

    /** Parameters: value, probability, value, probability, ... */
    record Tabled(int size) implements Recipe {
        @Override
        public int arity() {
            return 2 * size;
        }

        @Override
        public Distribution make(double... parameters) {
            return Table.of(
                    IntStream.range(0, size).mapToDouble(i -> parameters[2 * i]).toArray(),
                    IntStream.range(0, size)
                            .mapToDouble(i -> parameters[2 * i + 1])
                            .toArray());
        }

        @Override
        public Distribution.Kind kind() {
            return Distribution.Kind.DISCRETE;
        }
    }

    /** Parameters: shift, scale, then those of the base. */
    record Moved(Recipe base) implements Recipe {
        @Override
        public int arity() {
            return 2 + base.arity();
        }

        @Override
        public Distribution make(double... parameters) {
            return new Affine(base.make(Arrays.copyOfRange(parameters, 2, arity())), parameters[0], parameters[1]);
        }

        @Override
        public Distribution.Kind kind() {
            return base.kind();
        }
    }

    /** Parameters: lower, upper, then those of the base. */
    record Cut(Recipe base) implements Recipe {
        @Override
        public int arity() {
            return 2 + base.arity();
        }

        @Override
        public Distribution make(double... parameters) {
            return new Truncated(base.make(Arrays.copyOfRange(parameters, 2, arity())), parameters[0], parameters[1]);
        }

        @Override
        public Distribution.Kind kind() {
            return base.kind();
        }
    }

    /** Parameters: each part's weight, followed by that part's own. */
    record Mixed(List<Recipe> parts) implements Recipe {
        @Override
        public int arity() {
            return parts.stream().mapToInt(part -> 1 + part.arity()).sum();
        }

        @Override
        public Distribution make(double... parameters) {
            double[] weights = new double[parts.size()];
            List<Distribution> made = new ArrayList<>();
            int at = 0;
            for (Recipe part : parts) {
                weights[made.size()] = parameters[at++];
                made.add(part.make(Arrays.copyOfRange(parameters, at, at + part.arity())));
                at += part.arity();
            }
            return new Mixture(weights, made);
        }

        @Override
        public Distribution.Kind kind() {
            return Mixture.kindOf(parts.stream().map(Recipe::kind).toList());
        }
    }

    /** A distribution made some other way, such as by inverting a typed density. */
    record Ready(Distribution distribution) implements Recipe {
        @Override
        public int arity() {
            return 0;
        }

        @Override
        public Distribution make(double... parameters) {
            return distribution;
        }

        @Override
        public Distribution.Kind kind() {
            return distribution.kind();
        }
    }
}
