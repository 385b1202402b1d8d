package montecarlo.lab.gradebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import montecarlo.lab.account.Typed;
import montecarlo.lab.course.Person;
import montecarlo.lab.course.Student;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.Lab;
import montecarlo.lab.work.Points;
import montecarlo.lab.work.ScoreSheet;

/** Every grade is a number: work not done, or not yet marked, counts as 0. */
public record Gradebook(List<Student> students, List<ScoreSheet> labs) {
    /** Canvas passes over a column whose heading holds one of these. */
    private static final Pattern CANVAS_OWN_COLUMN = Pattern.compile("(Current|Final|Override) (Score|Points|Grade)");

    private static final List<String> CANVAS_HEADER =
            List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section");

    /** Each lab's total, or each exercise's points if there is only one lab, and then the sum. */
    public String plain() {
        List<String> headings = new ArrayList<>();
        List<ToDoubleFunction<Student>> columns = new ArrayList<>();
        for (ScoreSheet sheet : labs) {
            Lab lab = sheet.assignment().lab();
            for (Exercise exercise : labs.size() == 1 ? lab.exercises() : List.<Exercise>of()) {
                headings.add(outOf(exercise.title(), exercise.points()));
                columns.add(student -> sheet.of(student, exercise).points());
            }
            headings.add(outOf(lab.title(), lab.points()));
            columns.add(sheet::total);
        }
        if (labs.size() > 1) {
            headings.add(outOf("Total", possible()));
            columns.add(this::total);
        }
        Spreadsheet csv = new Spreadsheet();
        csv.row(List.of("Name", "Student ID", "Login", "Email", "Section"), headings);
        for (Student student : students) {
            Person person = student.person();
            csv.row(
                    List.of(person.name(), person.number(), person.login(), person.email(), person.section()),
                    columns.stream()
                            .map(column -> Points.text(column.applyAsDouble(student)))
                            .toList());
        }
        return csv.text();
    }

    private static String outOf(String title, double points) {
        return Typed.tidy(title) + " (out of " + Points.text(points) + ")";
    }

    /** ID stays blank: it is Canvas's own number, and any other there would give the marks to a stranger. */
    public String canvas() {
        Spreadsheet csv = new Spreadsheet();
        csv.row(CANVAS_HEADER, titles(Gradebook::canvasTitle));
        csv.row(
                List.of("Points Possible", "", "", "", ""),
                labs.stream()
                        .map(sheet -> Points.text(sheet.assignment().lab().points()))
                        .toList());
        for (Student student : students) {
            Person person = student.person();
            String login = Stream.of(person.login(), person.email())
                    .filter(id -> !id.isEmpty())
                    .findFirst()
                    .orElse(person.number());
            // Canvas takes any row whose name holds these words for the row of points.
            String name = person.label().replace("Points Possible", "Points possible");
            csv.row(List.of(name, "", person.number(), login, person.section()), totals(student));
        }
        return csv.text();
    }

    /** Canvas would read the number in "Lab (2)" as the id of one of its own assignments. */
    private static String canvasTitle(String title) {
        String kept = CANVAS_OWN_COLUMN
                .matcher(title)
                .replaceAll(words -> words.group(1) + " " + words.group(2).toLowerCase(Locale.ROOT));
        return CANVAS_HEADER.contains(kept) ? kept + " lab" : kept.replaceFirst("\\((\\d+)\\)$", "[$1]");
    }

    /** Leaves out students who lack the identifier, since Moodle gives such a row's grades to the student above it. */
    public String moodle(Identifier match) {
        Spreadsheet csv = new Spreadsheet();
        csv.row(List.of(match.heading(), "Full name"), titles(UnaryOperator.identity()));
        for (Student student : having(match)) {
            csv.row(List.of(match.of(student.person()), student.person().name()), totals(student));
        }
        return csv.text();
    }

    public List<Student> having(Identifier identifier) {
        return students.stream()
                .filter(student -> !identifier.of(student.person()).isEmpty())
                .toList();
    }

    /** The identifier that leaves out the fewest students. */
    public Identifier commonest() {
        return Collections.max(
                List.of(Identifier.values()),
                Comparator.comparingInt(identifier -> having(identifier).size()));
    }

    public double total(Student student) {
        return labs.stream().mapToDouble(sheet -> sheet.total(student)).sum();
    }

    public double possible() {
        return labs.stream()
                .mapToDouble(sheet -> sheet.assignment().lab().points())
                .sum();
    }

    private List<String> totals(Student student) {
        return labs.stream().map(sheet -> Points.text(sheet.total(student))).toList();
    }

    /** All different, or an importer would fill two assignments from one column. */
    private List<String> titles(UnaryOperator<String> safe) {
        Set<String> titles = new LinkedHashSet<>();
        for (ScoreSheet sheet : labs) {
            String title = safe.apply(Typed.tidy(sheet.assignment().lab().title()));
            int copy = 1;
            while (!titles.add(copy == 1 ? title : title + " no. " + copy)) {
                copy++;
            }
        }
        return List.copyOf(titles);
    }
}
