package montecarlo.web.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import montecarlo.base.Refusal;
import montecarlo.method.Json;
import montecarlo.sampling.Busy;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Site;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers every failure: with problem+json under /api, and with a page elsewhere. */
public final class Problems implements Routes {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    private final Site site;
    private final Views views;

    public Problems(Site site, Views views) {
        this.site = site;
        this.views = views;
    }

    @Override
    public void register(RoutesConfig routes) {
        routes.exception(
                Refusal.class, (refusal, context) -> answer(context, 400, refusal.getMessage(), refusal.faults()));
        routes.exception(Busy.class, (busy, context) -> {
            askToRetry(context);
            answer(context, 503, String.valueOf(busy.getMessage()));
        });

        routes.exception(
                HttpResponseException.class,
                (refused, context) -> answer(context, refused.getStatus(), explain(refused)));
        routes.exception(Exception.class, (fault, context) -> {
            LOG.error("A request failed", fault);
            answer(
                    context,
                    500,
                    "The fault is ours, and it has been logged. Go back, and what you typed should still be there.");
        });
    }

    /** The wait varies, so that a class that was turned away together does not come back together. */
    public static void askToRetry(Context context) {
        context.header(
                "Retry-After", Integer.toString(ThreadLocalRandom.current().nextInt(2, 6)));
    }

    /** An exception thrown with a whole sentence keeps it. The framework's own wording is not for users. */
    private static String explain(HttpResponseException refused) {
        String message = String.valueOf(refused.getMessage());
        if (message.endsWith(".") && !message.startsWith("Endpoint ")) {
            return message;
        }
        return switch (refused.getStatus()) {
            case 403 -> "You are not allowed to see or change this.";
            case 404 -> "There is nothing at this address. If you copied it, check that none of it was cut off.";
            case 405 -> "This address does not take that kind of request.";
            case 413 -> "The request is too large. A table may have up to 5 MB.";
            default -> "The request could not be understood.";
        };
    }

    public void answer(Context context, int status, String detail) {
        answer(context, status, detail, List.of());
    }

    private void answer(Context context, int status, String detail, List<Refusal.Fault> faults) {
        if (context.res().isCommitted()) {
            return;
        }
        context.status(status).removeHeader("Content-Disposition");
        String title = title(status);
        if (context.req().getRequestURI().startsWith(site.path("/api/"))) {
            Map<String, Object> problem = new LinkedHashMap<>();
            problem.put("title", title);
            problem.put("status", status);
            problem.put("detail", detail);
            problem.put("errors", faults.stream().map(Problems::error).toList());
            context.contentType("application/problem+json")
                    .result(Json.write(problem).getBytes(UTF_8));
        } else {
            views.render(context, "problem", Map.of("title", title, "detail", detail, "status", status));
        }
    }

    private static Refusal.Fault error(Refusal.Fault fault) {
        return new Refusal.Fault(
                requireNonNullElse(fault.field(), ""), fault.message(), fault.position(), fault.suggestions());
    }

    private static String title(int status) {
        return switch (status) {
            case 400 -> "That input cannot be used";
            case 401, 403 -> "Not allowed";
            case 404 -> "Page not found";
            case 413 -> "Too large";
            case 429, 503 -> "Busy just now";
            case 500 -> "Something went wrong";
            default -> HttpStatus.forStatus(status).getMessage();
        };
    }
}
