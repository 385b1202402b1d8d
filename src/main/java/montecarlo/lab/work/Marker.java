package montecarlo.lab.work;

import java.util.Map;
import montecarlo.lab.exercise.Mark;
import montecarlo.lab.exercise.Variant;

/** Marks an answer with whatever share of the server it can get. A {@link Refusal} means that it could not be read. */
@FunctionalInterface
public interface Marker {
    Mark mark(Variant variant, Map<String, String> answer);
}
