package montecarlo.web.teach;

import io.javalin.config.RoutesConfig;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import montecarlo.lab.Classroom;
import montecarlo.web.access.Pages;
import montecarlo.web.access.TeachPages;
import montecarlo.web.access.TeacherGate;
import montecarlo.web.lab.ExerciseEditor;
import montecarlo.web.lab.LabEditor;
import montecarlo.web.lab.LabPages;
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
        LabPages labPages = (ctx, template, model) -> {
            Map<String, Object> all = new HashMap<>(model);
            all.put("lab", LabSummary.of(desk, ctx));
            desk.render(ctx, template, all);
        };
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
                new GradebookRoutes(desk),
                new LabEditor(pages, labPages, gate, room.assignments(), runner),
                new ExerciseEditor(pages, labPages, gate, room.assignments(), runner));
    }

    @Override
    public void register(RoutesConfig routes) {
        parts.forEach(part -> part.register(routes));
    }
}
