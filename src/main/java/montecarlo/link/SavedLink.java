package montecarlo.link;

import java.time.Instant;
import montecarlo.method.Json;
import montecarlo.method.Result;

/**
 * A result as it was shown when it was saved.
 *
 * @param json the result in today's layout, which is the API's
 */
public record SavedLink(String id, Instant savedAt, String json) {
    public String path() {
        return pathOf(id);
    }

    public static String pathOf(String id) {
        return "/r/" + id;
    }

    public Result result() {
        return Json.read(json, Result.class);
    }
}
