package montecarlo.web;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import montecarlo.lab.Classroom;
import montecarlo.store.Database;
import montecarlo.web.help.FormulaHelp;
import montecarlo.web.lab.PracticeRoutes;
import montecarlo.web.link.LinkApi;
import montecarlo.web.link.LinkPages;
import montecarlo.web.link.Sharing;
import montecarlo.web.method.LimitLesson;
import montecarlo.web.method.MethodRoutes;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Runner;
import montecarlo.web.site.Site;
import montecarlo.web.student.StudentSide;
import montecarlo.web.teach.Teaching;
import montecarlo.web.view.Problems;
import montecarlo.web.view.Views;

/** The one list of the site's parts. */
final class AllRoutes {
    private AllRoutes() {}

    static List<Routes> list(Site site, Runner runner, Database database, Clock clock, Sharing sharing) {
        List<Routes> all = new ArrayList<>();
        Views views = new Views(site);
        Problems problems = new Problems(site, views);
        all.add(problems);
        all.add(new Health(database));
        all.add(new LinkApi(sharing, site, problems));
        all.add(new LinkPages(sharing, site, views));
        all.add(new FormulaHelp(views));
        all.add(new MethodRoutes(site, views, runner));
        all.add(new LimitLesson(views, runner));
        all.add(new PracticeRoutes(site, views, runner));
        Classroom classroom = Classroom.on(database, clock);
        all.add(new Teaching(site, views, runner, classroom));
        all.add(new StudentSide(site, views, runner, classroom));
        return all;
    }
}
