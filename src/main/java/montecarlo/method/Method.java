package montecarlo.method;

import java.util.List;

/** One page of the lab. Its form, validation, link, JSON, CSV and OpenAPI all derive from what is declared here. */
public interface Method {
    /** The address, such as "inverse-transform". It also names the lesson template and the examples file. */
    String id();

    String title();

    /** One sentence for the home page. */
    String summary();

    /** In the order of the form. */
    List<Input> inputs();

    /** Reads the problem and does the set-up, or throws a {@link Refusal}. */
    Run prepare(Inputs inputs, Compute compute);

    default boolean isRandom() {
        return inputs().stream().anyMatch(input -> input.kind() == Input.Kind.SEED);
    }

    /** Whether its runs have a {@link Walkthrough}, so that the page offers one. */
    default boolean stepsThrough() {
        return false;
    }
}
