package montecarlo.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.lab.Classroom;
import montecarlo.lab.account.Instructor;
import montecarlo.lab.account.Sessions;
import montecarlo.lab.account.Throttled;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Course;
import montecarlo.lab.course.Student;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Site;

/**
 * The only way to an instructor, and to what they teach. Whatever belongs to someone else is not found. A form that
 * arrives after its session has ended comes back with fields to sign in by, and goes through when they are right.
 */
public final class TeacherGate implements Routes {
    private static final String COOKIE = "mclab_instructor";
    private static final Pattern OPEN_TO_ALL = Pattern.compile("/teach/(sign-in|welcome/[^/]+)?");

    /** Its form is on a public page, which has no token. It only shows a page. */
    private static final Pattern NEEDS_NO_TOKEN = Pattern.compile("/teach/from-result/[^/]+");

    private final Site site;
    private final Pages pages;
    private final Classroom room;
    private final Cookies cookies;

    public TeacherGate(Site site, Pages pages, Classroom room) {
        this.site = site;
        this.pages = pages;
        this.room = room;
        this.cookies = new Cookies(site);
    }

    /** Guards every address under /teach, so that a route which forgets to ask is closed all the same. */
    @Override
    public void register(RoutesConfig routes) {
        Interrupted.register(routes);
        routes.beforeMatched("/teach/*", ctx -> {
            if (!OPEN_TO_ALL.matcher(site.local(ctx)).matches()) {
                instructor(ctx);
            }
        });
    }

    public Instructor instructor(Context ctx) {
        Instructor known = ctx.attribute(Instructor.class.getName());
        if (known == null) {
            known = Posted.isPost(ctx)
                    ? sender(ctx)
                    : signedIn(ctx).orElseThrow(() -> new Interrupted(this::askToSignIn));
            ctx.attribute(Instructor.class.getName(), known);
        }
        return known;
    }

    public Optional<Instructor> signedIn(Context ctx) {
        return room.sessions().find(cookies.get(ctx, COOKIE));
    }

    private void askToSignIn(Context ctx) {
        pages.goTo(
                ctx,
                "/teach/sign-in?next=" + URLEncoder.encode(Unsent.of(ctx, site).action(), UTF_8));
    }

    private Instructor sender(Context ctx) {
        boolean genuine = Csrf.passes(ctx, site, cookies.get(ctx, COOKIE));

        if (genuine && ctx.formParam("_password") != null) {
            try {
                signIn(ctx, Posted.text(ctx, "_email"), Posted.text(ctx, "_password"));
            } catch (Refusal wrong) {
                pages.refuse(ctx.status(HttpStatus.FORBIDDEN), Refusal.of(wrong.getMessage()));
                throw new Interrupted(this::holdForm);
            } catch (Throttled throttled) {
                pages.refuse(ctx, throttled);
                throw new Interrupted(this::holdForm);
            }
        }
        return signedIn(ctx)
                .filter(instructor ->
                        genuine || NEEDS_NO_TOKEN.matcher(site.local(ctx)).matches())
                .orElseThrow(() -> new Interrupted(again -> holdForm(again.status(HttpStatus.FORBIDDEN))));
    }

    private void holdForm(Context ctx) {
        pages.render(
                ctx,
                "teach/interrupted",
                Map.of(
                        "unsent",
                        Unsent.of(ctx, site),
                        "csrf",
                        csrf(ctx),
                        "signedInAs",
                        signedIn(ctx).map(Instructor::email).orElse("")));
    }

    /** For the forms that come before signing in. */
    public void requireOwnForm(Context ctx) {
        Posted.requireSmall(ctx);
        if (!Csrf.passes(ctx, site, cookies.get(ctx, COOKIE))) {
            throw Refusal.of("This page was out of date, or the browser refuses cookies. Please send it again.");
        }
    }

    String csrf(Context ctx) {
        return Csrf.token(cookies.secret(ctx, COOKIE));
    }

    public void signIn(Context ctx, String email, String password) {
        hold(ctx, room.sessions().signIn(email, password, cookies.get(ctx, COOKIE)));
    }

    /** The cookie outlives its session, to mark the browser as known. */
    public void hold(Context ctx, String sessionToken) {
        cookies.keep(ctx, COOKIE, sessionToken, Sessions.REMEMBERED);
    }

    public void signOut(Context ctx) {
        room.sessions().signOut(cookies.get(ctx, COOKIE));
    }

    /** The course that the address names, or that holds the lab or student that it names. */
    public Course course(Context ctx) {
        Instructor instructor = instructor(ctx);
        Map<String, String> named = ctx.pathParamMap();
        Optional<String> id = named.containsKey("lab")
                ? room.assignments().find(ctx.pathParam("lab")).map(Assignment::courseId)
                : named.containsKey("student")
                        ? room.students().find(ctx.pathParam("student")).map(Student::courseId)
                        : Optional.of(ctx.pathParam("course"));
        return id.flatMap(course -> room.courses().taughtBy(instructor, course)).orElseThrow(NotFoundResponse::new);
    }

    public Assignment assignment(Context ctx) {
        return assignment(ctx, ctx.pathParam("lab")).orElseThrow(NotFoundResponse::new);
    }

    /** A lab of any course that the instructor teaches. */
    public Optional<Assignment> assignment(Context ctx, String id) {
        Instructor instructor = instructor(ctx);
        return room.assignments()
                .find(id)
                .filter(lab ->
                        room.courses().taughtBy(instructor, lab.courseId()).isPresent());
    }

    public Student student(Context ctx) {
        return student(ctx, ctx.pathParam("student"));
    }

    /** A student of the course that the address is about. */
    public Student student(Context ctx, String id) {
        Course course = course(ctx);
        return room.students()
                .find(id)
                .filter(student -> student.courseId().equals(course.id()))
                .orElseThrow(NotFoundResponse::new);
    }
}
