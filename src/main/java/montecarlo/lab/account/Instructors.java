package montecarlo.lab.account;

import java.util.Optional;
import montecarlo.base.Refusal;
import montecarlo.store.Database;
import org.jdbi.v3.core.mapper.RowMapper;

/** The accounts. */
public final class Instructors {
    public static final RowMapper<Instructor> ROW =
            (row, context) -> new Instructor(row.getString("id"), row.getString("email"), row.getString("name"));

    private final Database database;

    public Instructors(Database database) {
        this.database = database;
    }

    public boolean any() {
        return database.read(db -> db.select("SELECT count(*) FROM instructor")
                        .mapTo(Integer.class)
                        .one()
                > 0);
    }

    public Optional<Instructor> withEmail(String email) {
        return database.read(db -> db.select("SELECT * FROM instructor WHERE email = ?", Typed.key(email))
                .map(ROW)
                .findOne());
    }

    Optional<String> passwordHash(String email) {
        return database.read(db -> db.select("SELECT password_hash FROM instructor WHERE email = ?", Typed.key(email))
                .mapTo(String.class)
                .findOne());
    }

    Instructor add(String email, String name, String passwordHash) {
        return database.write(db -> {
            if (withEmail(email).isPresent()) {
                throw Refusal.of("email", "This address has an account already. Sign in with it, or use another.");
            }
            Instructor instructor = new Instructor(Secrets.id(), email, name);
            db.execute(
                    "INSERT INTO instructor (id, email, name, password_hash) VALUES (?, ?, ?, ?)",
                    instructor.id(),
                    email,
                    name,
                    passwordHash);
            return instructor;
        });
    }

    /** Also ends every session and voids every reset link, since the old password may have been in other hands. */
    void setPassword(Instructor instructor, String passwordHash) {
        database.change(db -> {
            db.execute("UPDATE instructor SET password_hash = ? WHERE id = ?", passwordHash, instructor.id());
            db.execute("DELETE FROM instructor_session WHERE instructor_id = ?", instructor.id());
            db.execute("DELETE FROM invitation WHERE instructor_id = ?", instructor.id());
        });
    }
}
