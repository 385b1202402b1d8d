package montecarlo.web.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import montecarlo.base.Text;
import montecarlo.lab.course.Person;
import montecarlo.lab.course.Student;
import montecarlo.lab.gradebook.Gradebook;
import montecarlo.lab.gradebook.Identifier;
import montecarlo.lab.work.Points;
import montecarlo.lab.work.ScoreSheet;
import montecarlo.web.access.Plural;

/**
 * The gradebook as its page shows it, with what an instructor should know before exporting it.
 *
 * @param stale how many attempts were marked before their exercise was last changed
 */
public record GradebookView(Gradebook book, int stale) {
    private static final int MOODLE_USUAL_MOST = 100;
    private static final int NAMED = 10;

    /** @param leftOut who lacks the identifier, or empty */
    public record MoodleFile(String format, String heading, String leftOut) {}

    public String points(double points) {
        return Points.text(points);
    }

    public List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        long waiting = book.labs().stream().mapToLong(ScoreSheet::waiting).sum();
        if (waiting > 0) {
            cautions.add("Still waiting for your mark: " + Plural.of(waiting, "answer")
                    + ". An unmarked answer counts as 0.");
        }
        if (stale > 0) {
            cautions.add("Marked before the exercise was changed: " + Plural.of(stale, "attempt")
                    + ". Open the lab to mark again.");
        }
        return cautions;
    }

    public boolean exceedsMoodle() {
        return book.labs().stream().anyMatch(sheet -> sheet.assignment().lab().points() > MOODLE_USUAL_MOST);
    }

    /** The files that hold the whole class or, if none does, one for each identifier that anyone has. */
    public List<MoodleFile> moodleFiles() {
        List<MoodleFile> files = Stream.of(Identifier.values())
                .filter(identifier -> !book.having(identifier).isEmpty())
                .map(identifier -> new MoodleFile(
                        "moodle-" + identifier.name().toLowerCase(Locale.ROOT),
                        identifier.heading(),
                        leftOut(identifier)))
                .toList();
        List<MoodleFile> whole =
                files.stream().filter(file -> file.leftOut().isEmpty()).toList();
        return whole.isEmpty() ? files : whole;
    }

    private String leftOut(Identifier identifier) {
        List<String> names = book.students().stream()
                .map(Student::person)
                .filter(person -> identifier.of(person).isEmpty())
                .map(Person::label)
                .toList();
        return names.size() > NAMED ? Plural.of(names.size(), "student") : names.isEmpty() ? "" : Text.list(names);
    }
}
