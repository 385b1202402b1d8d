package montecarlo.lab.course;

import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.lab.account.Instructor;
import montecarlo.lab.account.Instructors;
import montecarlo.lab.account.Secrets;
import montecarlo.lab.account.Typed;
import montecarlo.store.Database;
import org.jdbi.v3.core.mapper.RowMapper;

/** The courses, and who teaches each. */
public final class Courses {
    private static final int CODE_LENGTH = 8;
    private static final String TAUGHT =
            "SELECT course.* FROM course JOIN course_instructor ON course_id = id WHERE instructor_id = ?";
    private static final RowMapper<Course> ROW = (row, context) -> new Course(
            row.getString("id"),
            row.getString("title"),
            ZoneId.of(row.getString("zone")),
            row.getString("join_code"),
            Course.Admission.valueOf(row.getString("admission")));

    private final Database database;
    private final Clock clock;

    public Courses(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Makes the course once, however often it is asked for with this id. */
    public Course create(String id, Instructor instructor, String title, ZoneId zone) {
        return database.write(db -> find(id).orElseGet(() -> {
            Course course = new Course(id, title(title), zone, unusedCode(), Course.Admission.ANYONE);
            db.execute(
                    "INSERT INTO course (id, title, zone, join_code, admission, created_at) VALUES (?, ?, ?, ?, ?, ?)",
                    id,
                    course.title(),
                    zone.getId(),
                    course.joinCode(),
                    course.admission(),
                    clock.millis());
            addInstructor(course, instructor);
            return course;
        }));
    }

    private static String title(String typed) {
        return Typed.required("title", typed, "the name of the course");
    }

    private String unusedCode() {
        return Stream.generate(() -> Secrets.code(CODE_LENGTH))
                .filter(code -> withCode(code).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    public Optional<Course> find(String id) {
        return select("SELECT * FROM course WHERE id = ?", id).stream().findFirst();
    }

    /** Ignores case, spaces and dashes. */
    public Optional<Course> withCode(String typed) {
        String code = Typed.key(typed).replaceAll("[^a-z0-9]", "").toUpperCase(Locale.ROOT);
        return select("SELECT * FROM course WHERE join_code = ?", code).stream().findFirst();
    }

    /** The newest first. */
    public List<Course> taughtBy(Instructor instructor) {
        return select(TAUGHT + " ORDER BY created_at DESC, id", instructor.id());
    }

    public Optional<Course> taughtBy(Instructor instructor, String id) {
        return select(TAUGHT + " AND id = ?", instructor.id(), id).stream().findFirst();
    }

    private List<Course> select(String sql, Object... arguments) {
        return database.read(db -> db.select(sql, arguments).map(ROW).list());
    }

    public void update(Course course, String title, ZoneId zone) {
        database.change(db -> db.execute(
                "UPDATE course SET title = ?, zone = ? WHERE id = ?", title(title), zone.getId(), course.id()));
    }

    public void admit(Course course, Course.Admission admission) {
        database.change(db -> db.execute("UPDATE course SET admission = ? WHERE id = ?", admission, course.id()));
    }

    public void replaceCode(Course course) {
        database.change(db -> db.execute("UPDATE course SET join_code = ? WHERE id = ?", unusedCode(), course.id()));
    }

    /** With its students, labs and all their work. */
    public void delete(Course course) {
        database.change(db -> db.execute("DELETE FROM course WHERE id = ?", course.id()));
    }

    public List<Instructor> instructors(Course course) {
        return database.read(db -> db.select(
                        "SELECT instructor.* FROM instructor JOIN course_instructor ON instructor_id = id WHERE course_id = ? ORDER BY email",
                        course.id())
                .map(Instructors.ROW)
                .list());
    }

    public void addInstructor(Course course, Instructor instructor) {
        database.change(db -> db.execute(
                "INSERT INTO course_instructor (instructor_id, course_id) VALUES (?, ?) ON CONFLICT DO NOTHING",
                instructor.id(),
                course.id()));
    }

    public void removeInstructor(Course course, String instructorId) {
        database.change(db -> {
            db.execute(
                    "DELETE FROM course_instructor WHERE instructor_id = ? AND course_id = ?",
                    instructorId,
                    course.id());
            if (instructors(course).isEmpty()) {
                throw Refusal.of("A course needs at least one instructor.");
            }
        });
    }
}
