package montecarlo.web.lab;

import io.javalin.http.Context;
import java.util.Map;

/** Renders a page under the heading and tabs of the lab that the address names. */
@FunctionalInterface
public interface LabPages {
    void render(Context ctx, String template, Map<String, ?> model);
}
