package montecarlo.lab.course;

import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.lab.account.Secrets;
import montecarlo.store.Database;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;

/** Who is in each course. A student has no password: their personal link is their key. */
public final class Students {
    public static final int MAX_PER_COURSE = 5_000;

    private static final RowMapper<Student> ROW = (row, context) -> new Student(
            row.getString("id"),
            row.getString("course_id"),
            new Person(
                    row.getString("name"),
                    row.getString("id_number"),
                    row.getString("login"),
                    row.getString("email"),
                    row.getString("section")),
            row.getBoolean("on_roster"),
            row.getLong("variant_seed"),
            row.getString("link_digest") != null);

    private final Database database;

    public Students(Database database) {
        this.database = database;
    }

    /** Asked again with the same link, as by a double click, it gives the same student. */
    public Student join(Course course, String name, String identifier, String linkToken) {
        Person typed = Person.of(name, identifier);
        return database.write(db -> withLink(linkToken).orElseGet(() -> {
            Student student = admitted(course, typed);
            save(db, student.described(student.person().over(typed), student.onRoster()));
            setLink(student, linkToken);
            return withLink(linkToken).orElseThrow();
        }));
    }

    private Student admitted(Course course, Person typed) {
        if (course.admission() == Course.Admission.CLOSED) {
            throw Refusal.of("This course is not taking new students. Ask your instructor.");
        }
        Optional<Student> known = matching(course.id(), typed).stream().findFirst();
        if (known.filter(Student::joined).isPresent()) {
            throw Refusal.of(
                    "identifier",
                    "Someone has already joined with this id. If that was you, open your personal link. If you have lost it, or it was not you, ask your instructor for a new one.");
        }
        if (course.admission() == Course.Admission.ROSTER
                && known.filter(Student::onRoster).isEmpty()) {
            throw Refusal.of(
                    "identifier",
                    "This is not on the class list. Try your other student id or your institution's email address, or ask your instructor.");
        }
        if (known.isEmpty() && count(course) >= MAX_PER_COURSE) {
            throw Refusal.of("This course is full. Ask your instructor.");
        }
        return known.orElseGet(() -> Student.listed(course, typed));
    }

    public Optional<Student> withLink(String token) {
        return select("SELECT * FROM student WHERE link_digest = ?", Secrets.digest(token)).stream()
                .findFirst();
    }

    /** The old link stops working, on every device. */
    public void setLink(Student student, String token) {
        database.change(db ->
                db.execute("UPDATE student SET link_digest = ? WHERE id = ?", Secrets.digest(token), student.id()));
    }

    public Optional<Student> find(String id) {
        return select("SELECT * FROM student WHERE id = ?", id).stream().findFirst();
    }

    /** In order of name. */
    public List<Student> of(Course course) {
        return select("SELECT * FROM student WHERE course_id = ? ORDER BY id", course.id()).stream()
                .sorted(Comparator.comparing(student -> student.person().label(), Collator.getInstance(Locale.ROOT)))
                .toList();
    }

    public int count(Course course) {
        return database.read(db -> db.select("SELECT count(*) FROM student WHERE course_id = ?", course.id())
                .mapTo(Integer.class)
                .one());
    }

    /** Those who have any of this person's identifiers, those who have joined first. */
    List<Student> matching(String courseId, Person person) {
        return person.keys().stream()
                .flatMap(key -> select(
                        "SELECT student.* FROM student_key JOIN student ON id = student_id WHERE student_key.course_id = ? AND identifier = ?",
                        courseId,
                        key)
                        .stream())
                .distinct()
                .sorted(Comparator.comparing(student -> !student.joined()))
                .toList();
    }

    public void correct(Student student, Person person) {
        if (person.identifiers().isEmpty()) {
            throw Refusal.of("number", "A student needs a number, a login or an email address.");
        }
        database.change(db -> {
            db.execute("DELETE FROM student_key WHERE student_id = ?", student.id());
            matching(student.courseId(), person).stream().findFirst().ifPresent(other -> {
                throw Refusal.of(Text.quote(other.person().label())
                        + " has one of these ids already. If they are the same person, delete one of the two first.");
            });
            save(db, student.described(person, student.onRoster()));
        });
    }

    /** With all their work. */
    public void delete(Student student) {
        database.change(db -> db.execute("DELETE FROM student WHERE id = ?", student.id()));
    }

    /** An identifier that another student holds stays theirs. */
    static void save(Handle db, Student student) {
        Person person = student.person();
        db.execute(
                """
                INSERT INTO student (id, course_id, name, id_number, login, email, section, on_roster, variant_seed)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
                ON CONFLICT (id) DO UPDATE SET name = excluded.name, id_number = excluded.id_number, login = excluded.login,
                    email = excluded.email, section = excluded.section, on_roster = excluded.on_roster""",
                student.id(),
                student.courseId(),
                person.name(),
                person.number(),
                person.login(),
                person.email(),
                person.section(),
                student.onRoster(),
                student.variantSeed());
        for (String key : person.keys()) {
            db.execute(
                    "INSERT INTO student_key (course_id, identifier, student_id) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                    student.courseId(),
                    key,
                    student.id());
        }
    }

    private List<Student> select(String sql, Object... arguments) {
        return database.read(db -> db.select(sql, arguments).map(ROW).list());
    }
}
