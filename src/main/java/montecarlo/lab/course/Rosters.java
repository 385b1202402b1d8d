package montecarlo.lab.course;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.store.Database;

/** Class lists, which limit who may join and give the gradebook the institution's own spellings. */
public final class Rosters {
    /** Other writers get a turn between batches. */
    private static final int BATCH = 100;

    private final Database database;
    private final Students students;

    public Rosters(Database database) {
        this.database = database;
        this.students = new Students(database);
    }

    /** Lists these people. One who has joined already is recognised by any identifier, and keeps their work. */
    public void add(Course course, List<Person> people) {
        long newcomers = people.stream()
                .filter(person -> students.matching(course.id(), person).isEmpty())
                .count();
        if (students.count(course) + newcomers > Students.MAX_PER_COURSE) {
            throw Refusal.of("A course holds at most " + Text.count(Students.MAX_PER_COURSE) + " students.");
        }
        for (int start = 0; start < people.size(); start += BATCH) {
            List<Person> batch = people.subList(start, Math.min(people.size(), start + BATCH));
            database.change(db -> batch.forEach(person -> {
                Student student = students.matching(course.id(), person).stream()
                        .findFirst()
                        .orElseGet(() -> Student.listed(course, person));
                Students.save(db, student.described(person.over(student.person()), true));
            }));
        }
    }

    /** Takes everyone else off the roster. Whoever has joined, or has a mark or an extension, stays in the course. */
    public void keepOnly(Course course, List<Person> people) {
        Set<String> keys =
                people.stream().flatMap(person -> person.keys().stream()).collect(Collectors.toSet());
        List<Student> others = students.of(course).stream()
                .filter(student -> Collections.disjoint(keys, student.person().keys()))
                .toList();
        database.change(db -> {
            others.forEach(student -> db.execute("UPDATE student SET on_roster = ? WHERE id = ?", false, student.id()));
            db.execute("""
                    DELETE FROM student WHERE course_id = ? AND NOT on_roster AND link_digest IS NULL
                    AND id NOT IN (SELECT student_id FROM instructor_mark) AND id NOT IN (SELECT student_id FROM extension)""", course.id());
        });
    }
}
