package montecarlo.lab.work;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Student;
import montecarlo.store.Database;
import org.jdbi.v3.core.argument.NullArgument;
import org.jdbi.v3.core.mapper.RowMapper;

/** Adds attempts and instructors' marks up to scores, without reading the answers themselves. */
public final class Scores {
    private final Database database;

    public Scores(Database database) {
        this.database = database;
    }

    public ScoreSheet of(Assignment assignment) {
        return sheet(assignment, " WHERE assignment_id = ?", assignment.id());
    }

    /** A sheet that holds only this student. */
    public ScoreSheet of(Assignment assignment, Student student) {
        return sheet(assignment, " WHERE student_id = ? AND assignment_id = ?", student.id(), assignment.id());
    }

    public Score of(Work work) {
        return sheet(work.assignment(), Work.WHERE, work.key()).of(work.student(), work.exercise());
    }

    private record Tally(int attempts, double bestShare, boolean needsReading) {}

    private ScoreSheet sheet(Assignment assignment, String where, Object... arguments) {
        Map<ScoreSheet.Cell, Tally> tallies = byCell(
                "SELECT student_id, exercise_id, count(*) AS made, count(share) AS marked, max(share) AS best FROM attempt"
                        + where + " GROUP BY student_id, exercise_id",
                arguments,
                (row, context) -> new Tally(
                        row.getInt("made"), row.getDouble("best"), row.getInt("marked") < row.getInt("made")));
        Map<ScoreSheet.Cell, InstructorMark> byHand =
                byCell("SELECT * FROM instructor_mark" + where, arguments, (row, context) -> instructorMark(row));
        Map<ScoreSheet.Cell, Score> scores = new HashMap<>();
        Stream.concat(tallies.keySet().stream(), byHand.keySet().stream())
                .forEach(cell -> assignment.lab().exercise(cell.exerciseId()).ifPresent(exercise -> {
                    Tally tally = tallies.getOrDefault(cell, new Tally(0, 0, false));
                    scores.put(
                            cell,
                            new Score(
                                    exercise.points(),
                                    tally.attempts(),
                                    tally.bestShare(),
                                    tally.needsReading(),
                                    byHand.getOrDefault(cell, InstructorMark.NONE)));
                }));
        return new ScoreSheet(assignment, scores);
    }

    private static InstructorMark instructorMark(ResultSet row) throws SQLException {
        Double share = row.getObject("share") == null ? null : row.getDouble("share");
        return new InstructorMark(share, row.getString("comment"), row.getInt("attempts_seen"));
    }

    private <T> Map<ScoreSheet.Cell, T> byCell(String sql, Object[] arguments, RowMapper<T> value) {
        return database.read(db -> db.select(sql, arguments)
                .map((row, context) -> Map.entry(
                        new ScoreSheet.Cell(row.getString("student_id"), row.getString("exercise_id")),
                        value.map(row, context)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Replaces any earlier mark by hand. One with no share and no comment takes it away. */
    public void give(Work work, InstructorMark mark) {
        Double share = mark.share();
        database.change(db -> {
            db.execute("DELETE FROM instructor_mark" + Work.WHERE, work.key());
            if (share != null || !mark.comment().isEmpty()) {
                db.execute(
                        """
                        INSERT INTO instructor_mark (student_id, assignment_id, exercise_id, share, comment, attempts_seen)
                        VALUES (?, ?, ?, ?, ?, ?)""",
                        work.key(
                                share == null ? new NullArgument(Types.DOUBLE) : share,
                                mark.comment(),
                                mark.attemptsSeen()));
            }
        });
    }
}
