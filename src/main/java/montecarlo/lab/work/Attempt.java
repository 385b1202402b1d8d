package montecarlo.lab.work;

import java.time.Instant;
import java.util.Map;
import montecarlo.lab.exercise.Mark;

/**
 * A submitted answer.
 *
 * @param number from 1, for this student and exercise
 * @param numbers the parameters that the student had at the time, in words
 * @param markedAgainst the version of the exercise that the mark was last checked against
 * @param remarking what marking it again did, or empty
 */
public record Attempt(
        String receipt,
        int number,
        Instant submitted,
        Map<String, String> answer,
        String numbers,
        Mark mark,
        String markedAgainst,
        String remarking) {}
