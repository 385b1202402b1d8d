package montecarlo.web.teach;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Map;
import montecarlo.lab.account.Instructor;
import montecarlo.web.access.Posted;
import montecarlo.web.site.Routes;

/** An instructor's password, and invitations for colleagues. */
record AccountRoutes(Desk desk) implements Routes {
    @Override
    public void register(RoutesConfig routes) {
        routes.get("/teach/account", this::page);
        routes.post("/teach/account/password", desk.pages().form(this::changePassword, this::page));
        routes.post("/teach/account/invitations", this::invite);
    }

    private void page(Context ctx) {
        desk.views().render(ctx, "teach/account", Map.of());
    }

    private void changePassword(Context ctx) {
        Instructor instructor = desk.gate().instructor(ctx);
        desk.gate()
                .hold(
                        ctx,
                        desk.room()
                                .sessions()
                                .changePassword(instructor, Posted.text(ctx, "current"), Posted.text(ctx, "password")));
        desk.pages().goTo(ctx, "/teach/account", "Your password is changed, and every other browser is signed out.");
    }

    private void invite(Context ctx) {
        String path = desk.room().invitations().colleague(desk.gate().instructor(ctx));
        desk.views()
                .render(ctx, "teach/account", Map.of("invitation", desk.site().absolute(ctx, path)));
    }
}
