package montecarlo.web.method;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.method.Addresses;
import montecarlo.method.Compute;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Report;
import montecarlo.sampling.Busy;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Runner;
import montecarlo.web.site.Site;
import montecarlo.web.view.Problems;
import montecarlo.web.view.Views;

/** The route of one method's page, for a plain browser and for the script that updates it in place. */
final class PageRoutes implements Routes {
    /** Mail programs and social sites add these to links. */
    private static final Pattern TRACKING = Pattern.compile("utm_\\w+|fbclid|gclid|msclkid|mc_[ce]id");

    private record Page(int status, String html) {}

    private final Method method;
    private final Site site;
    private final Runner runner;
    private final MethodPage page;

    PageRoutes(Method method, Site site, Views views, Runner runner) {
        this.method = method;
        this.site = site;
        this.runner = runner;
        this.page = new MethodPage(method, site, views);
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.get("/" + method.id(), this::answer);
        routes.post("/" + method.id(), this::answer);
    }

    private void answer(Context context) {
        boolean embed = "1".equals(context.queryParam("embed"));
        if (embed) {
            Site.allowFraming(context);
        }
        context.header("Vary", "Accept");
        Optional<ProgressStream> stream = ProgressStream.ifAskedFor(context);
        Map<String, String> typed = new LinkedHashMap<>();
        Page answer;
        try {
            Submitted.readInto(typed, context);
            typed.keySet()
                    .removeIf(name ->
                            name.equals("embed") || TRACKING.matcher(name).matches());
            if (typed.isEmpty()) {
                typed.putAll(page.firstExample());
            }
            boolean addressLacksInputs = complete(typed) || context.method().equals(HandlerType.POST);
            String address = Addresses.of(method.id(), typed) + (embed ? "&embed=1" : "");
            if (stream.isEmpty() && addressLacksInputs && address.length() <= Addresses.MAX_LENGTH) {
                context.redirect(site.path(address), HttpStatus.SEE_OTHER);
                return;
            }
            Function<Compute, String> work =
                    compute -> page.showing(context, typed, Report.run(method, typed, compute), embed);
            answer = new Page(200, stream.isPresent() ? runner.run(stream.get(), work) : runner.run(work));
        } catch (Refusal refusal) {
            answer = new Page(400, page.refusing(typed, refusal.faults(), embed));
        } catch (Busy busy) {
            Problems.askToRetry(context);
            answer = new Page(
                    503,
                    page.refusing(
                            typed, Refusal.of(String.valueOf(busy.getMessage())).faults(), embed));
        }
        if (stream.isPresent()) {
            stream.get().finish(answer.status(), answer.html());
        } else {
            context.status(answer.status())
                    .contentType("text/html; charset=utf-8")
                    .result(answer.html());
        }
    }

    /** Carries out "10× the draws" and fills in a missing seed. Returns whether anything changed. */
    private boolean complete(Map<String, String> typed) {
        boolean more = typed.remove("_more") != null;
        if (more) {
            typed.put("n", Long.toString(10 * new Inputs(method, typed).n()));
        }
        boolean unseeded = typed.getOrDefault("seed", "").isBlank() && method.isRandom();
        if (unseeded) {
            typed.put("seed", Inputs.newSeed());
        }
        return more || unseeded;
    }
}
