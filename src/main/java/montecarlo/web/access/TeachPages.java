package montecarlo.web.access;

import io.javalin.http.Context;
import java.util.HashMap;
import java.util.Map;

/** Renders a page under /teach, with the token for its forms and the instructor who is signed in. */
public final class TeachPages {
    private final Pages pages;
    private final TeacherGate gate;

    public TeachPages(Pages pages, TeacherGate gate) {
        this.pages = pages;
        this.gate = gate;
    }

    public String csrf(Context ctx) {
        return gate.csrf(ctx);
    }

    public void render(Context ctx, String template, Map<String, ?> model) {
        Map<String, Object> all = new HashMap<>(model);
        all.put("csrf", csrf(ctx));
        gate.signedIn(ctx).ifPresent(instructor -> all.put("instructor", instructor));
        pages.render(ctx, template, all);
    }
}
