package montecarlo.lab.work;

import java.util.Map;
import java.util.Optional;
import montecarlo.store.Database;

/** What each student last typed, whether or not they submitted it. */
public final class Drafts {
    private final Database database;

    public Drafts(Database database) {
        this.database = database;
    }

    public void save(Work work, Map<String, String> answer) {
        String stored = StoredAnswers.write(answer);
        database.change(db -> db.execute("""
                INSERT INTO draft (student_id, assignment_id, exercise_id, answer) VALUES (?, ?, ?, ?)
                ON CONFLICT (student_id, assignment_id, exercise_id) DO UPDATE SET answer = excluded.answer""", work.key(stored)));
    }

    public Optional<Map<String, String>> of(Work work) {
        return database.read(db -> db.select("SELECT answer FROM draft" + Work.WHERE, work.key())
                        .mapTo(String.class)
                        .findOne())
                .map(StoredAnswers::read);
    }
}
