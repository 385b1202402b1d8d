package montecarlo.web.method;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Map;
import java.util.function.Function;
import montecarlo.base.Refusal;
import montecarlo.method.Inputs;
import montecarlo.method.Json;
import montecarlo.method.Method;
import montecarlo.method.Report;
import montecarlo.method.Run;
import montecarlo.script.Language;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Runner;

/** One method's API: the result, the draws and the steps of a run. */
final class ApiRoutes implements Routes {
    private static final long MOST_ROWS = 1_000_000;

    private final Method method;
    private final Runner runner;

    ApiRoutes(Method method, Runner runner) {
        this.method = method;
        this.runner = runner;
    }

    @Override
    public void register(RoutesConfig routes) {
        offer(routes, "", this::result);
        offer(routes, "/draws.csv", this::draws);
        offer(routes, "/script.R", context -> script(context, Language.R));
        offer(routes, "/script.py", context -> script(context, Language.PYTHON));
        if (method.stepsThrough()) {
            offer(routes, "/steps", this::steps);
        }
    }

    private void offer(RoutesConfig routes, String suffix, io.javalin.http.Handler handler) {
        routes.get("/api/v1/" + method.id() + suffix, handler);
        routes.post("/api/v1/" + method.id() + suffix, handler);
    }

    private void result(Context context) {
        Map<String, String> typed = Submitted.read(context);
        runner.run(compute -> json(context, Report.run(method, typed, compute)));
    }

    private void steps(Context context) {
        json(
                context,
                withRun(
                        context,
                        run -> run.walkthrough().orElseThrow(() -> Refusal.of("This run has no steps to show."))));
    }

    private void script(Context context, Language language) {
        String script = withRun(
                context,
                run -> run.script(language).orElseThrow(() -> Refusal.of("This run cannot be written as a script.")));
        context.contentType("text/plain; charset=utf-8").result(script);
    }

    private void draws(Context context) {
        withRun(context, run -> {
            DrawsCsv.send(run.draws(MOST_ROWS), context, method.id() + "-draws.csv");
            return true;
        });
    }

    private <T> T withRun(Context context, Function<Run, T> view) {
        Inputs inputs = new Inputs(method, Submitted.read(context));
        return runner.run(compute -> view.apply(method.prepare(inputs, compute)));
    }

    static Context json(Context context, Object value) {
        return context.contentType("application/json").result(Json.write(value).getBytes(UTF_8));
    }
}
