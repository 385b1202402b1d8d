package montecarlo.lab.course;

import java.util.HexFormat;
import montecarlo.lab.account.Secrets;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.Lab;
import montecarlo.lab.exercise.Variant;

/** A course's own copy of a lab, and the terms on which it is set. */
public record Assignment(String id, String courseId, Lab lab, Terms terms) {
    /** A lab set twice gives a student new numbers, so the answers shown for one are no help with the other. */
    public Variant variant(Student student, Exercise exercise) {
        String key = Secrets.idFrom(Long.toString(student.variantSeed()), id);
        return exercise.variant(HexFormat.fromHexDigitsToLong(key));
    }
}
