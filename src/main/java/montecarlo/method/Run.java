package montecarlo.method;

import java.util.Optional;
import montecarlo.script.Language;

/** A problem that has been read and is ready to sample. Each view starts afresh from the seed, so they all agree. */
public interface Run {
    /** Does the whole run and says what came of it. */
    void report(Report report);

    /** The run's first draws, for download. */
    Draws draws(long most);

    /** The run's first draws one at a time, for a method that can show them. */
    default Optional<Walkthrough> walkthrough() {
        return Optional.empty();
    }

    /** This run's method on this run's problem, as a teacher would write it. */
    default Optional<String> script(Language language) {
        return Optional.empty();
    }
}
