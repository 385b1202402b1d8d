package montecarlo.web;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import montecarlo.store.Database;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Runner;
import montecarlo.web.site.Site;

/** The one list of the site's parts. */
final class AllRoutes {
    private AllRoutes() {}

    static List<Routes> list(Site site, Runner runner, Database database, Clock clock) {
        List<Routes> all = new ArrayList<>();
        all.add(new Health(database));
        return all;
    }
}
