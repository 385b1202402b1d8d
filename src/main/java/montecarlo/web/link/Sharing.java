package montecarlo.web.link;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.NotFoundResponse;
import java.util.Map;
import java.util.function.Function;
import montecarlo.link.Links;
import montecarlo.link.NotSaved;
import montecarlo.link.SavedLink;
import montecarlo.method.Method;
import montecarlo.method.Report;
import montecarlo.method.Result;
import montecarlo.web.site.Memory;
import montecarlo.web.site.Runner;
import montecarlo.web.site.Site;

/** Saves and opens links for a request, within the server's limits. */
public final class Sharing {
    /** A byte of stored JSON is copied far less often than a byte of a table that is to be parsed. */
    private static final int JSON_BYTES_PER_BODY_BYTE = 5;

    private final Links links;
    private final Site site;
    private final Runner runner;
    private final Memory memory;

    public Sharing(Links links, Site site, Runner runner, Memory memory) {
        this.links = links;
        this.site = site;
        this.runner = runner;
        this.memory = memory;
    }

    /** The run is done again here, so that nobody can put a made-up result under this site's name. */
    String save(Context context, Method method, Map<String, String> typed) {
        Result result = runner.run(compute -> Report.run(method, typed, compute));
        return links.save(result, site.clientAddress(context));
    }

    /** Shows the link that the path names. It takes a turn like a run, since a whole class opens it at once. */
    <T> T open(Context context, Function<SavedLink, T> view) {
        context.header("X-Robots-Tag", "noindex");
        String id = context.pathParam("id");
        memory.reserve(links.jsonBytes(id) / JSON_BYTES_PER_BODY_BYTE);
        return runner.run(compute -> links.find(id)
                .map(view)
                .orElseThrow(() -> new NotFoundResponse(
                        "No saved result has this address. Check that all 16 characters after /r/ were copied.")));
    }

    /** Sets the status and headers that say why a link was not saved. */
    static int statusFor(NotSaved refused, Context context) {
        return switch (refused.reason()) {
            case TOO_LARGE -> 413;
            case STORE_FULL -> 507;
            case TOO_FAST -> {
                context.header(Header.RETRY_AFTER, "60");
                yield 429;
            }
        };
    }
}
