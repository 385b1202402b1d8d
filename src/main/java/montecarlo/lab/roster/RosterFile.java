package montecarlo.lab.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.data.Grid;
import montecarlo.data.TableFiles;
import montecarlo.lab.account.Typed;
import montecarlo.lab.course.Person;
import montecarlo.lab.course.Students;

/**
 * A class list, as it was understood.
 *
 * @param reading which column was taken for what
 * @param skippedRows those that hold no id, login or email address
 */
public record RosterFile(List<Person> people, String reading, List<Integer> skippedRows) {
    private static final int ROWS_NAMED = 8;

    /** Reads CSV, TSV or xlsx, or throws a {@link Refusal} that names the cause. */
    public static RosterFile read(byte[] file) {
        Layout layout = Layout.of(Grid.read(TableFiles.toText(file)).rows());
        if (layout.columns().keySet().stream().noneMatch(Column::identifies)) {
            throw Refusal.of(
                    "No column holds ids that students could join with. Head one “Student ID”, “Login” or “Email”.");
        }
        if (layout.body().size() > Students.MAX_PER_COURSE + ROWS_NAMED) {
            throw Refusal.of("This list has " + Text.count(layout.body().size()) + " rows, and a course holds at most "
                    + Text.count(Students.MAX_PER_COURSE) + " students.");
        }
        List<Person> people = new ArrayList<>();
        List<Integer> skipped = new ArrayList<>();
        Map<String, Listed> byKey = new HashMap<>();
        for (Grid.Row row : layout.body()) {
            RosterRow reader = new RosterRow(layout, row);
            if (reader.isFurniture()) {
                continue;
            }
            Person person = reader.person();
            if (person.identifiers().isEmpty()) {
                skipped.add(row.number());
            } else if (isNew(new Listed(person, row.number()), byKey)) {
                people.add(person);
            }
        }
        if (people.isEmpty()) {
            throw Refusal.of(
                    "No row has an id, a login or an email address. The list was read with " + layout.describe() + ".");
        }
        return new RosterFile(people, layout.describe(), skipped);
    }

    private record Listed(Person person, int row) {}

    /** One student may be listed once for each section, but two students cannot share an id. */
    private static boolean isNew(Listed listed, Map<String, Listed> byKey) {
        Person person = listed.person();
        for (String key : person.keys()) {
            Listed earlier = byKey.get(key);
            if (earlier == null) {
                continue;
            }
            if (earlier.person().keys().equals(person.keys())
                    && Typed.key(earlier.person().name()).equals(Typed.key(person.name()))) {
                return false;
            }
            throw Refusal.of("Rows " + earlier.row() + " and " + listed.row() + " differ but share the id "
                    + Text.quote(key) + ". Correct or remove one of them.");
        }
        person.keys().forEach(key -> byKey.put(key, listed));
        return true;
    }

    /** What the instructor is told, so that a misreading is seen at once. */
    public String summary() {
        String read = "Read " + Text.count(people.size()) + (people.size() == 1 ? " student" : " students")
                + ", taking " + reading + ".";
        if (skippedRows.isEmpty()) {
            return read;
        }
        List<String> rows = new ArrayList<>(
                skippedRows.stream().limit(ROWS_NAMED).map(String::valueOf).toList());
        if (skippedRows.size() > ROWS_NAMED) {
            rows.add(Text.count(skippedRows.size() - ROWS_NAMED) + " more");
        }
        return read + " Left out for want of an id: " + (rows.size() == 1 ? "row " : "rows ") + Text.list(rows) + ".";
    }
}
