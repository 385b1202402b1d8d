package montecarlo.lab.course;

import montecarlo.lab.account.Secrets;

/**
 * One person in one course.
 *
 * @param variantSeed fixes the numbers in their exercises
 * @param joined false for someone who is only on the roster
 */
public record Student(String id, String courseId, Person person, boolean onRoster, long variantSeed, boolean joined) {
    static Student listed(Course course, Person person) {
        return new Student(Secrets.id(), course.id(), person, false, Secrets.seed(), false);
    }

    Student described(Person as, boolean listed) {
        return new Student(id, courseId, as, listed, variantSeed, joined);
    }
}
