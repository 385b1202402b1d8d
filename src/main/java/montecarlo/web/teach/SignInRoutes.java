package montecarlo.web.teach;

import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.Map;
import java.util.regex.Pattern;
import montecarlo.lab.account.Instructor;
import montecarlo.lab.account.Invitations;
import montecarlo.web.access.Posted;
import montecarlo.web.site.Routes;

/** Signing in and out, and the one-time links that make an account or reset a password. */
record SignInRoutes(Desk desk) implements Routes {
    private static final Pattern OWN_PAGE = Pattern.compile("/teach/[\\w/-]{1,300}(\\.csv)?(\\?[\\w=&-]{0,300})?");

    @Override
    public void register(RoutesConfig routes) {
        routes.get("/teach/sign-in", this::page);
        routes.post("/teach/sign-in", desk.pages().form(this::signIn, this::page));
        routes.post("/teach/sign-out", this::signOut);
        routes.get(Invitations.PATH + "{token}", this::welcome);
        routes.post(Invitations.PATH + "{token}", desk.pages().form(this::accept, this::welcome));
    }

    void page(Context ctx) {
        desk.views()
                .render(
                        ctx,
                        "teach/sign-in",
                        Map.of(
                                "next",
                                requireNonNullElse(ctx.queryParam("next"), ""),
                                "anyAccount",
                                desk.room().instructors().any()));
    }

    private void signIn(Context ctx) {
        desk.gate().requireOwnForm(ctx);
        desk.gate().signIn(ctx, Posted.text(ctx, "email"), Posted.text(ctx, "password"));
        String next = Posted.text(ctx, "next");
        desk.pages().goTo(ctx, OWN_PAGE.matcher(next).matches() ? next : "/teach");
    }

    private void signOut(Context ctx) {
        desk.gate().signOut(ctx);
        desk.pages().goTo(ctx, "/teach", "You are signed out.");
    }

    private void welcome(Context ctx) {
        Invitations.Invitation invitation =
                desk.room().invitations().find(ctx.pathParam("token")).orElseThrow(SignInRoutes::spent);
        desk.views()
                .render(
                        ctx,
                        "teach/welcome",
                        Map.of(
                                "account",
                                invitation.account().map(Instructor::email).orElse("")));
    }

    private void accept(Context ctx) {
        desk.gate().requireOwnForm(ctx);
        Instructor instructor = desk.room()
                .invitations()
                .accept(
                        ctx.pathParam("token"),
                        Posted.text(ctx, "name"),
                        Posted.text(ctx, "email"),
                        Posted.text(ctx, "password"))
                .orElseThrow(SignInRoutes::spent);
        desk.gate().hold(ctx, desk.room().sessions().start(instructor));
        desk.pages().goTo(ctx, "/teach");
    }

    private static NotFoundResponse spent() {
        return new NotFoundResponse(
                "This link has been used, or is over a week old. If you used it, sign in under Teach. If not, ask for a new one.");
    }
}
