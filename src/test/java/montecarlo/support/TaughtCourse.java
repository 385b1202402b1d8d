package montecarlo.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpResponse;
import java.time.Clock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import montecarlo.lab.TestCourse;
import montecarlo.lab.account.Invitations;
import montecarlo.lab.account.Secrets;

/** A course with one published lab, set up over HTTP as its instructor would. */
public final class TaughtCourse {
    public static final String PASSWORD = "buffon drops needles";

    public final FormUser instructor;
    public final String email;

    /** The instructor's addresses of the course and its lab. */
    public final String course;

    public final String lab;
    public final String code;
    private final Supplier<TestClient> server;

    /**
     * @param lab the student's address of the lab
     * @param link the path of their personal link
     */
    public record Member(FormUser user, String home, String lab, String link) {
        /** Their own number in the exercise "double". */
        public long number() {
            return Long.parseLong(
                    FormUser.find(user.get(lab + "/double"), "twice ([\\d,]+)").replace(",", ""));
        }

        public HttpResponse<String> submit(String exercise, Object answer) {
            return user.post(lab + "/" + exercise, "answer", answer.toString(), "do", "submit");
        }
    }

    public static TaughtCourse on(TestServer server, Clock clock) {
        String setUp = new Invitations(server.database(), clock).firstAccount().orElseThrow();
        return new TaughtCourse(() -> server, setUp, "lecturer@example.edu");
    }

    /** @param invitation the path of a set-up link or an invitation */
    public TaughtCourse(Supplier<TestClient> server, String invitation, String email) {
        this(server, signedUp(new FormUser(server), invitation, email), email);
    }

    private static FormUser signedUp(FormUser user, String invitation, String email) {
        user.get(invitation);
        user.post(invitation, "name", "Lecturer", "email", email, "password", PASSWORD);
        return user;
    }

    private TaughtCourse(Supplier<TestClient> server, FormUser instructor, String email) {
        this.server = server;
        this.instructor = instructor;
        this.email = email;
        instructor.get("/teach");
        HttpResponse<String> made =
                instructor.post("/teach/courses", "title", "Course of " + email, "zone", "Europe/Berlin");
        course = made.uri().getPath();
        code = FormUser.find(made, "join-code\">([\\w-]+)");
        instructor.get(course + "/labs/new");
        lab = instructor
                .upload(course + "/labs/file", TestCourse.labFile().getBytes(UTF_8))
                .uri()
                .getPath();
        setTerms();
    }

    /** Publishes the lab, with these fields of its form filled in. */
    public HttpResponse<String> setTerms(String... fields) {
        return instructor.post(
                lab,
                Stream.concat(Stream.of("published", "yes", "solutions", "AFTER_DUE"), Stream.of(fields))
                        .toArray(String[]::new));
    }

    public Member join(String name, String identifier) {
        FormUser user = new FormUser(server);
        user.get("/join");
        HttpResponse<String> home = user.post("/join", "code", code, "name", name, "identifier", identifier);
        return new Member(
                user,
                home.uri().getPath(),
                home.uri().getPath() + "/labs/" + last(lab),
                FormUser.find(home, "(/me/\\w+)"));
    }

    public String idOf(String student) {
        return FormUser.find(instructor.get(course + "/students"), "/teach/students/(\\w+)\">" + student + "<");
    }

    /** Another instructor's course on the same server. */
    public TaughtCourse ofColleague() {
        String invitation = FormUser.find(instructor.post("/teach/account/invitations"), "(/teach/welcome/\\w+)");
        return new TaughtCourse(server, invitation, Secrets.id() + "@example.edu");
    }

    /** Another course of the same instructor. */
    public TaughtCourse another() {
        return new TaughtCourse(server, instructor, email);
    }

    /** The id at the end of an address. */
    public static String last(String address) {
        return address.substring(address.lastIndexOf('/') + 1);
    }
}
