package montecarlo.web.access;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.function.Consumer;

/** Stops a request whose sender must first show who they are, and answers it with the page on which they can. */
public final class Interrupted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Consumer<Context> answer;

    public Interrupted(Consumer<Context> answer) {
        super(null, null, false, false);
        this.answer = answer;
    }

    public static void register(RoutesConfig routes) {
        routes.exception(Interrupted.class, (interrupted, ctx) -> interrupted.answer.accept(ctx));
    }
}
