package montecarlo.web.student;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.lab.Classroom;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Course;
import montecarlo.lab.course.Student;
import montecarlo.lab.course.Terms;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.work.Work;
import montecarlo.web.access.Cookies;
import montecarlo.web.access.Csrf;
import montecarlo.web.access.Interrupted;
import montecarlo.web.access.Pages;
import montecarlo.web.access.Posted;
import montecarlo.web.access.Times;
import montecarlo.web.access.Unsent;
import montecarlo.web.site.Site;

/** The only way to a student and their labs. The browser holds the token of their personal link, one for each course. */
final class StudentGate {
    static final String LINK_PATH = "/me/";
    private static final String COOKIE = "mclab_student_";
    private static final Duration REMEMBERED = Duration.ofDays(180);
    private static final Pattern TOKEN = Pattern.compile("(?<![0-9a-f])[0-9a-f]{32}(?![0-9a-f])");

    record Visitor(Course course, Student student, String token) {
        String home() {
            return "/course/" + course.id();
        }

        String address(Assignment assignment) {
            return home() + "/labs/" + assignment.id();
        }

        Times times() {
            return new Times(course.zone());
        }
    }

    private final Site site;
    private final Pages pages;
    private final Classroom room;
    private final Cookies cookies;

    StudentGate(Site site, Pages pages, Classroom room) {
        this.site = site;
        this.pages = pages;
        this.room = room;
        this.cookies = new Cookies(site);
    }

    /** From a token, or from a whole personal link as it was pasted. */
    Visitor withLink(String pasted) {
        Matcher token = TOKEN.matcher(pasted.toLowerCase(Locale.ROOT));
        return (token.find() ? withToken(token.group()) : Optional.<Visitor>empty())
                .orElseThrow(
                        () -> Refusal.of(
                                "_link",
                                "That personal link does not work. It may have been cut short, or replaced: your instructor can give you a new one."));
    }

    private Optional<Visitor> withToken(String token) {
        return room.students()
                .withLink(token)
                .flatMap(student ->
                        room.courses().find(student.courseId()).map(course -> new Visitor(course, student, token)));
    }

    /** Unless it is remembered, only until the browser closes, as suits a shared computer. */
    void admit(Context ctx, Visitor visitor, boolean remember) {
        String name = COOKIE + visitor.course().id();
        if (remember) {
            cookies.keep(ctx, name, visitor.token(), REMEMBERED);
        } else if (!cookies.get(ctx, name).equals(visitor.token())) {
            cookies.set(ctx, name, visitor.token());
        }
    }

    void signOut(Context ctx) {
        cookies.clear(ctx, COOKIE + visitor(ctx).course().id());
    }

    /** Everyone who is signed in on this browser. */
    List<Visitor> all(Context ctx) {
        return ctx.cookieMap().entrySet().stream()
                .filter(cookie -> cookie.getKey().startsWith(COOKIE))
                .flatMap(cookie -> withToken(cookie.getValue()).stream())
                .toList();
    }

    /** The student of the course that the address names. */
    Visitor visitor(Context ctx) {
        Visitor known = ctx.attribute(Visitor.class.getName());
        if (known == null) {
            known = (Posted.isPost(ctx) ? sender(ctx) : signedIn(ctx))
                    .orElseThrow(() -> new Interrupted(this::askForLink));
            ctx.attribute(Visitor.class.getName(), known);
        }
        return known;
    }

    private Optional<Visitor> signedIn(Context ctx) {
        String course = ctx.pathParam("course");
        return withToken(cookies.get(ctx, COOKIE + course))
                .filter(visitor -> visitor.course().id().equals(course));
    }

    private Optional<Visitor> sender(Context ctx) {
        boolean genuine = Csrf.passes(ctx, site, cookies.get(ctx, COOKIE + ctx.pathParam("course")));
        if (ctx.formParam("_link") == null) {
            return signedIn(ctx).filter(visitor -> genuine);
        }
        try {
            Visitor visitor = withLink(Posted.text(ctx, "_link"));
            if (!visitor.course().id().equals(ctx.pathParam("course"))) {
                throw Refusal.of("_link", "That personal link is for another course.");
            }
            admit(ctx, visitor, false);
            return Optional.of(visitor);
        } catch (Refusal wrong) {
            pages.refuse(ctx, wrong);
            return Optional.empty();
        }
    }

    private void askForLink(Context ctx) {
        Map<String, Object> model = new HashMap<>();
        if (Posted.isPost(ctx)) {
            model.put("unsent", Unsent.of(ctx, site));
            signedIn(ctx).ifPresent(visitor -> model.putAll(identity(visitor)));
        }
        pages.render(ctx.status(HttpStatus.FORBIDDEN), "student/interrupted", model);
    }

    private static Map<String, Object> identity(Visitor visitor) {
        return Map.of(
                "course",
                visitor.course(),
                "student",
                visitor.student(),
                "home",
                visitor.home(),
                "csrf",
                Csrf.token(visitor.token()));
    }

    void render(Context ctx, String template, Map<String, ?> model) {
        Map<String, Object> all = new HashMap<>(model);
        all.putAll(identity(visitor(ctx)));
        pages.render(ctx, template, all);
    }

    boolean hasOpened(Assignment assignment) {
        Terms.Phase phase = assignment.terms().phase(room.clock().instant());
        return phase == Terms.Phase.OPEN || phase == Terms.Phase.CLOSED;
    }

    Assignment assignment(Context ctx) {
        Course course = visitor(ctx).course();
        return room.assignments()
                .find(ctx.pathParam("lab"))
                .filter(assignment -> assignment.courseId().equals(course.id()) && hasOpened(assignment))
                .orElseThrow(
                        () -> new NotFoundResponse("This lab is not open. Your course's page lists those that are."));
    }

    Work work(Context ctx) {
        Assignment assignment = assignment(ctx);
        Exercise exercise = assignment
                .lab()
                .exercise(ctx.pathParam("exercise"))
                .orElseThrow(() ->
                        new NotFoundResponse("This lab has no such exercise. Your instructor may have taken it out."));
        return new Work(assignment, visitor(ctx).student(), exercise);
    }
}
