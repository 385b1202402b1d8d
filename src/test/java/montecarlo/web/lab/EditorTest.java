package montecarlo.web.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Assignments;
import montecarlo.lab.exercise.ChoiceTask;
import montecarlo.lab.exercise.DesignTask;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.Exercises;
import montecarlo.lab.exercise.FreeInput;
import montecarlo.lab.exercise.Lab;
import montecarlo.lab.exercise.LabFile;
import montecarlo.lab.exercise.ReadyLabs;
import montecarlo.support.FormUser;
import montecarlo.support.TaughtCourse;
import montecarlo.support.TestServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unbescape.html.HtmlEscape;

class EditorTest {
    private static final Pattern CONTROL =
            Pattern.compile("(?s)<input([^>]*)>|<textarea([^>]*)>\\n(.*?)</textarea>|<select([^>]*)>(.*?)</select>");

    private static TestServer server;
    private static TaughtCourse course;
    private static FormUser instructor;
    private static Assignments assignments;

    private Assignment lab;
    private String editor;

    @BeforeAll
    static void start() {
        server = TestServer.start();
        course = TaughtCourse.on(server, Clock.systemUTC());
        instructor = course.instructor;
        assignments = new Assignments(server.database(), Clock.systemUTC());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void emptyTheLab() {
        lab = assignments.find(TaughtCourse.last(course.lab)).orElseThrow();
        editor = course.lab + "/edit";
        store(new Lab("A lab", "", List.of()));
    }

    private void store(Lab contents) {
        assignments.edit(lab, old -> contents);
    }

    private Lab stored() {
        return assignments.find(lab.id()).orElseThrow().lab();
    }

    private static String attribute(String tag, String name) {
        Matcher match = Pattern.compile(" " + name + "=\"([^\"]*)\"").matcher(tag);
        return match.find() ? HtmlEscape.unescapeHtml(match.group(1)) : "";
    }

    /** Sends a page's form back as a browser would, with these fields changed. */
    private HttpResponse<String> send(HttpResponse<String> page, String... changes) {
        List<String> fields = new ArrayList<>();
        CONTROL.matcher(page.body()).results().forEach(control -> {
            if (control.group(2) != null) {
                fields.addAll(List.of(attribute(control.group(2), "name"), HtmlEscape.unescapeHtml(control.group(3))));
            } else if (control.group(4) != null) {
                String chosen = control.group(5)
                        .lines()
                        .filter(line -> line.contains("selected="))
                        .findFirst()
                        .orElse("");
                fields.addAll(List.of(attribute(control.group(4), "name"), attribute(chosen, "value")));
            } else if (!control.group(1).contains("checkbox")) {
                fields.addAll(List.of(attribute(control.group(1), "name"), attribute(control.group(1), "value")));
            } else if (control.group(1).contains("checked=")) {
                fields.addAll(List.of(attribute(control.group(1), "name"), "on"));
            }
        });
        fields.addAll(List.of(changes));
        return instructor.post(editor + "/exercises", fields.toArray(String[]::new));
    }

    private HttpResponse<String> blank(String kind) {
        return instructor.get(editor + "/new?kind=" + kind);
    }

    @ParameterizedTest
    @ValueSource(strings = {"generators", "normals"})
    void everyKindOfExerciseIsUnchangedByOpeningAndSavingIt(String ready) {
        store(ReadyLabs.ALL.get(ready));
        for (Exercise exercise : stored().exercises()) {
            assertThat(send(instructor.get(editor + "/exercises/" + exercise.id()), "do", "save")
                            .body())
                    .contains("Saved “");
        }
        assertThat(stored()).isEqualTo(ReadyLabs.ALL.get(ready));
    }

    @Test
    void aNewExerciseIsSavedOnceHoweverOftenItsFormIsSent() {
        HttpResponse<String> form = blank("choice");
        String[] typed = {
            "title",
            "<i>Which</i>",
            "prompt",
            "Which?",
            "options.0.text",
            "This",
            "options.2.text",
            "That",
            "options.2.right",
            "on",
            "do",
            "save"
        };
        send(form, typed);
        assertThat(send(form, typed).body()).contains("&lt;i&gt;Which").doesNotContain("<i>");
        assertThat(stored().exercises()).hasSize(1);
        assertThat(((ChoiceTask) stored().exercises().get(0).task()).options())
                .extracting(option -> option.text() + " " + option.right())
                .containsExactly("This false", "That true");
    }

    @Test
    void aFaultKeepsWhatWasTypedAndSavesNothing() {
        HttpResponse<String> refused = send(
                blank("formula"),
                "title",
                "Invert",
                "prompt",
                "A long question",
                "answer",
                "log(1-v)",
                "variables",
                "u = 0 to 1",
                "do",
                "save");
        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(refused.body()).contains("Not saved", "href=\"#answer\"", "A long question");
        assertThat(stored().exercises()).isEmpty();
        send(refused, "answer", "log(1-u)", "do", "save");
        assertThat(stored().exercises()).extracting(Exercise::prompt).containsExactly("A long question");
    }

    @Test
    void aResultBecomesADesignThatIsSavedOnlyIfItCanBeSolved() {
        String[] run = {
            "method",
            "importance",
            "inputs.h",
            "x > 3",
            "inputs.target",
            "normal(0, 1)",
            "inputs.proposal",
            "normal(3, 1)",
            "inputs.seed",
            "1"
        };
        assertThat(instructor.post(editor + "/new", run).body()).contains("What should students give?", "x &gt; 3");
        HttpResponse<String> form = instructor.post(
                editor + "/new",
                Stream.concat(Stream.of(run), Stream.of("kind", "design")).toArray(String[]::new));

        assertThat(send(form, "goals.0.atLeast", "1e6", "do", "save").body())
                .contains("Not every student could solve this");
        assertThat(stored().exercises()).isEmpty();

        send(form, "do", "save");
        Exercise saved = stored().exercises().get(0);
        assertThat(saved.inputs()).containsOnlyKeys("h", "target");
        assertThat(((DesignTask) saved.task()).free())
                .containsExactly(new FreeInput("proposal", "", "normal(3, 1)", "normal", false));
        TaughtCourse.Member student = course.join("Student A", "a1");
        assertThat(student.user().get(student.lab() + "/" + saved.id()).body())
                .contains("variance ratio is at least")
                .doesNotContain("normal(3, 1)");
    }

    @Test
    void exercisesAreMovedCopiedAndDeleted() {
        Lab ready = ReadyLabs.ALL.get("normals");
        store(ready.withExercises(ready.exercises().subList(0, 3)));
        instructor.post(editor + "/exercises/shift-and-scale/move", "place", "1");
        instructor.post(editor + "/exercises/polar-cost/delete");
        send(instructor.get(editor + "/exercises/box-muller/copy"), "title", "Again", "do", "save");
        assertThat(stored().exercises())
                .extracting(Exercise::title)
                .containsExactly("Shift and scale", "Box–Muller by hand", "Again");
    }

    @Test
    void aLabKeepsItsTitleUntilItIsGivenAnother() {
        assertThat(instructor
                        .post(editor, "title", " ", "introduction", "Kept text")
                        .body())
                .contains("A lab needs a title", "Kept text");
        instructor.post(editor, "title", "Week 2", "introduction", "Kept text");
        assertThat(stored()).isEqualTo(new Lab("Week 2", "Kept text", List.of()));
    }

    @Test
    void checkingALabFindsTheExerciseThatCannotBeSolved() {
        store(new Lab("A lab", "", List.of(Exercises.ready("normals", "box-muller"), Exercises.of("""
                method: normal
                task: {kind: number, figure: nonsense, tolerance: 1}
                """))));
        assertThat(instructor.post(editor + "/check").body()).contains("in all 60 tries", "its run gives no nonsense");
    }

    @Test
    void theExampleInTheManualOpensAndCanBeSolved() throws IOException {
        String manual = Files.readString(Path.of("docs/labs.md"));
        store(LabFile.open(manual.split("```(yaml)?", -1)[1].getBytes(UTF_8)));
        assertThat(instructor.post(editor + "/check").body())
                .contains("in all 6 tries", "in all 60 tries")
                .doesNotContain("Not every student");
    }
}
