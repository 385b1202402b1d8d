package montecarlo.web.teach;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.formula.Numerals;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Extension;
import montecarlo.lab.course.Student;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.work.Attempts;
import montecarlo.lab.work.InstructorMark;
import montecarlo.lab.work.Points;
import montecarlo.lab.work.Score;
import montecarlo.lab.work.Work;
import montecarlo.web.access.Plural;
import montecarlo.web.access.Posted;
import montecarlo.web.access.Times;
import montecarlo.web.site.Routes;
import org.jspecify.annotations.Nullable;

/** Reading attempts and marking them by hand, by student or by exercise, and giving one student more time. */
record MarkingRoutes(Desk desk) implements Routes {
    private static final String STUDENT = "/teach/labs/{lab}/students/{student}";
    private static final int TO_A_PAGE = 25;

    @Override
    public void register(RoutesConfig routes) {
        routes.get(STUDENT, this::byStudent);
        routes.get("/teach/labs/{lab}/answers/{exercise}", this::byExercise);
        routes.post(STUDENT + "/extension", desk.pages().form(this::extend, this::byStudent));
        routes.post(STUDENT + "/marks/{exercise}", desk.pages().form(this::mark, ctx -> {
            if (cameFromExercise(ctx)) {
                byExercise(ctx);
            } else {
                byStudent(ctx);
            }
        }));
    }

    private static boolean cameFromExercise(Context ctx) {
        return ctx.formParam("page") != null;
    }

    private void byStudent(Context ctx) {
        LabSummary lab = LabSummary.of(desk, ctx);
        Student student = desk.gate().student(ctx);
        Times times = desk.times(ctx);
        Extension extension = desk.room().extensions().of(lab.assignment(), student);
        desk.render(
                ctx,
                "teach/work",
                Map.of(
                        "lab",
                        lab,
                        "student",
                        student,
                        "address",
                        Desk.address(lab.assignment(), student),
                        "due",
                        times.typed(extension.due()),
                        "attempts",
                        extension.extraAttempts() == 0 ? "" : Integer.toString(extension.extraAttempts()),
                        "works",
                        lab.exercises().stream()
                                .map(exercise -> WorkView.of(
                                        desk.room(), new Work(lab.assignment(), student, exercise), lab.sheet(), times))
                                .toList()));
    }

    /** Those that wait come first, so that saving a mark brings up the next. */
    private void byExercise(Context ctx) {
        LabSummary lab = LabSummary.of(desk, ctx);
        Exercise exercise = desk.exercise(ctx);
        Times times = desk.times(ctx);
        List<Student> students = desk.room().students().of(desk.gate().course(ctx)).stream()
                .filter(student -> lab.sheet().of(student, exercise).attempts() > 0)
                .sorted(Comparator.comparing(
                        student -> !lab.sheet().of(student, exercise).waiting()))
                .toList();
        desk.render(
                ctx,
                "teach/answers",
                Map.of(
                        "lab",
                        lab,
                        "exercise",
                        exercise,
                        "answered",
                        Plural.of(students.size(), "student"),
                        "page",
                        Desk.page(ctx),
                        "hasMore",
                        students.size() > Desk.page(ctx) * TO_A_PAGE,
                        "works",
                        students.stream()
                                .skip((Desk.page(ctx) - 1L) * TO_A_PAGE)
                                .limit(TO_A_PAGE)
                                .map(student -> WorkView.of(
                                        desk.room(), new Work(lab.assignment(), student, exercise), lab.sheet(), times))
                                .toList()));
    }

    private void mark(Context ctx) {
        Work work = new Work(desk.gate().assignment(ctx), desk.gate().student(ctx), desk.exercise(ctx));
        int seen = requireNonNullElse(Posted.wholeNumber(ctx, "seen", 0, Attempts.MOST), 0);
        desk.room()
                .scores()
                .give(
                        work,
                        new InstructorMark(
                                share(Posted.text(ctx, "points"), work.exercise()),
                                Posted.text(ctx, "comment").strip(),
                                seen));
        Score score = desk.room().scores().of(work);
        String back = cameFromExercise(ctx)
                ? Desk.address(work.assignment()) + "/answers/"
                        + work.exercise().id() + "?page=" + Desk.page(ctx)
                : Desk.address(work.assignment(), work.student()) + "#exercise-"
                        + work.exercise().id();
        desk.pages()
                .goTo(
                        ctx,
                        back,
                        work.student().person().label() + " has " + Points.text(score.points()) + " of "
                                + Points.text(score.possible()) + " for "
                                + work.exercise().title() + ".");
    }

    private static @Nullable Double share(String typed, Exercise exercise) {
        if (typed.isBlank()) {
            return null;
        }
        double points = Refusal.blaming("points", () -> Numerals.number(typed));
        if (!(points >= 0 && points <= exercise.points())) {
            throw Refusal.of("points", "Give from 0 to " + Points.text(exercise.points()) + " points.");
        }
        return points == exercise.points() ? 1 : points / exercise.points();
    }

    private void extend(Context ctx) {
        Assignment assignment = desk.gate().assignment(ctx);
        Student student = desk.gate().student(ctx);
        Extension extension = new Extension(
                desk.times(ctx).read("due", Posted.text(ctx, "due")),
                requireNonNullElse(Posted.wholeNumber(ctx, "attempts", 0, Attempts.MOST / 2), 0));
        desk.room().extensions().grant(assignment, student, extension);
        desk.pages()
                .goTo(
                        ctx,
                        Desk.address(assignment, student),
                        extension.equals(Extension.NONE)
                                ? "They have the same terms as the class."
                                : "The extension is saved.");
    }
}
