package montecarlo.web.teach;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.lab.account.Instructor;
import montecarlo.lab.course.Course;
import montecarlo.web.access.Posted;
import montecarlo.web.access.Times;
import montecarlo.web.site.Routes;

/** A course's name, zone, code and instructors, and its deletion. */
record SettingsRoutes(Desk desk) implements Routes {
    private static final String PATH = "/teach/courses/{course}";

    @Override
    public void register(RoutesConfig routes) {
        routes.get(PATH + "/settings", this::page);
        routes.post(PATH + "/settings", desk.pages().form(this::save, this::page));
        routes.post(PATH + "/code", this::replaceCode);
        routes.post(PATH + "/instructors", desk.pages().form(this::addInstructor, this::page));
        routes.post(PATH + "/instructors/remove", desk.pages().form(this::removeInstructor, this::page));
        routes.post(PATH + "/delete", desk.pages().form(this::delete, this::page));
    }

    private void page(Context ctx) {
        desk.render(
                ctx,
                "teach/settings",
                Map.of(
                        "zones",
                        Times.ZONES,
                        "instructors",
                        desk.room().courses().instructors(desk.gate().course(ctx))));
    }

    private void done(Context ctx, String message) {
        desk.pages().goTo(ctx, Desk.address(desk.gate().course(ctx)) + "/settings", message);
    }

    private void save(Context ctx) {
        desk.room()
                .courses()
                .update(desk.gate().course(ctx), Posted.text(ctx, "title"), Times.zoneNamed(Posted.text(ctx, "zone")));
        done(ctx, "Saved.");
    }

    private void replaceCode(Context ctx) {
        desk.room().courses().replaceCode(desk.gate().course(ctx));
        done(ctx, "The course has a new code. Students who have joined stay in.");
    }

    private void addInstructor(Context ctx) {
        Course course = desk.gate().course(ctx);
        Instructor colleague = desk.room()
                .instructors()
                .withEmail(Posted.text(ctx, "email"))
                .orElseThrow(() -> Refusal.of(
                        "email", "No account has this address. Invite your colleague first, from your account page."));
        desk.room().courses().addInstructor(course, colleague);
        done(ctx, colleague.name() + " now teaches this course too.");
    }

    private void removeInstructor(Context ctx) {
        Course course = desk.gate().course(ctx);
        String leaving = Posted.text(ctx, "instructor");
        desk.room().courses().removeInstructor(course, leaving);
        if (leaving.equals(desk.gate().instructor(ctx).id())) {
            desk.pages().goTo(ctx, "/teach", "You have left " + course.title() + ".");
        } else {
            done(ctx, "They no longer teach this course.");
        }
    }

    private void delete(Context ctx) {
        Course course = desk.gate().course(ctx);
        Posted.requireConfirmation(ctx);
        desk.room().courses().delete(course);
        desk.pages()
                .goTo(ctx, "/teach", course.title() + " is deleted, with its labs, its students and all their work.");
    }
}
