package montecarlo.web.teach;

import io.javalin.config.RoutesConfig;
import java.util.List;
import montecarlo.lab.Classroom;
import montecarlo.web.access.Pages;
import montecarlo.web.access.TeachPages;
import montecarlo.web.access.TeacherGate;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Runner;
import montecarlo.web.site.Site;
import montecarlo.web.view.Views;

/** Every route under /teach. */
public final class Teaching implements Routes {
    private final List<Routes> parts;

    public Teaching(Site site, Views views, Runner runner, Classroom room) {
        Pages pages = new Pages(site, views);
        TeacherGate gate = new TeacherGate(site, pages, room);
        Desk desk = new Desk(site, pages, new TeachPages(pages, gate), gate, runner, room);
        parts = List.of(
                gate,
                new SignInRoutes(desk),
                new AccountRoutes(desk),
                new CourseRoutes(desk),
                new SettingsRoutes(desk),
                new ClassListRoutes(desk),
                new StudentRoutes(desk),
                new NewLabRoutes(desk),
                new FromResultRoutes(desk),
                new LabRoutes(desk),
                new PreviewRoutes(desk),
                new ProgressRoutes(desk),
                new MarkingRoutes(desk),
                new GradebookRoutes(desk));
    }

    @Override
    public void register(RoutesConfig routes) {
        parts.forEach(part -> part.register(routes));
    }
}
