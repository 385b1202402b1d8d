package montecarlo.web.teach;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import montecarlo.base.Refusal;
import montecarlo.data.TableFiles;
import montecarlo.lab.course.Course;
import montecarlo.lab.course.Student;
import montecarlo.lab.roster.RosterFile;
import montecarlo.web.access.Posted;
import montecarlo.web.site.Routes;

/** Who is in a course, and who may join it. */
record ClassListRoutes(Desk desk) implements Routes {
    private static final String PATH = "/teach/courses/{course}";

    @Override
    public void register(RoutesConfig routes) {
        routes.get(PATH + "/students", this::page);
        routes.post(PATH + "/admission", desk.pages().form(this::setAdmission, this::page));
        routes.post(PATH + "/roster", desk.pages().form(this::readRoster, this::page));
    }

    private void page(Context ctx) {
        List<Student> students = desk.room().students().of(desk.gate().course(ctx));
        desk.render(
                ctx,
                "teach/students",
                Map.of(
                        "students", students,
                        "joined", students.stream().filter(Student::joined).count(),
                        "hasRoster", students.stream().anyMatch(Student::onRoster)));
    }

    private void setAdmission(Context ctx) {
        Course course = desk.gate().course(ctx);
        Course.Admission admission = Posted.choice(ctx, "admission", Course.Admission.class);
        if (admission == Course.Admission.ROSTER
                && desk.room().students().of(course).stream().noneMatch(Student::onRoster)) {
            throw Refusal.of("Upload a roster first, or nobody could join.");
        }
        desk.room().courses().admit(course, admission);
        desk.pages().goTo(ctx, Desk.address(course) + "/students", "Saved.");
    }

    private void readRoster(Context ctx) {
        Course course = desk.gate().course(ctx);
        Optional<byte[]> file = Posted.file(ctx, "file", TableFiles.MAX_BYTES);
        String pasted = Posted.text(ctx, "pasted");
        if (file.isEmpty() && pasted.isBlank()) {
            throw Refusal.of("file", "Choose a file, or paste the list below.");
        }
        RosterFile roster = Refusal.blaming(
                file.isPresent() ? "file" : "pasted",
                () -> RosterFile.read(file.orElseGet(() -> pasted.getBytes(UTF_8))));
        if (ctx.formParam("replace") != null) {
            desk.room().rosters().keepOnly(course, roster.people());
        }
        desk.room().rosters().add(course, roster.people());
        boolean wasOpen = course.admission() == Course.Admission.ANYONE;
        if (wasOpen) {
            desk.room().courses().admit(course, Course.Admission.ROSTER);
        }
        desk.pages()
                .goTo(
                        ctx,
                        Desk.address(course) + "/students",
                        roster.summary() + (wasOpen ? " Now only students on the roster can join." : ""));
    }
}
