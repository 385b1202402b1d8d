package montecarlo.web.student;

import io.javalin.config.RoutesConfig;
import java.util.List;
import java.util.stream.Stream;
import montecarlo.lab.Classroom;
import montecarlo.web.access.Pages;
import montecarlo.web.access.Posted;
import montecarlo.web.site.Routes;
import montecarlo.web.site.Runner;
import montecarlo.web.site.Site;
import montecarlo.web.view.Views;

/** Every route that a student uses. */
public final class StudentSide implements Routes {
    /** A personal link is this followed by its token. */
    public static final String LINK_PATH = StudentGate.LINK_PATH;

    private final StudentGate gate;
    private final List<Routes> parts;

    public StudentSide(Site site, Views views, Runner runner, Classroom room) {
        Pages pages = new Pages(site, views);
        gate = new StudentGate(site, pages, room);
        parts = List.of(
                new JoinRoutes(site, pages, gate, room),
                new CourseRoutes(site, pages, gate, room),
                new ExerciseRoutes(site, pages, gate, runner, room));
    }

    @Override
    public void register(RoutesConfig routes) {
        Stream.of("/join", "/join/*", "/course/*").forEach(path -> routes.beforeMatched(path, Posted::requireSmall));
        routes.beforeMatched("/course/{course}/*", gate::visitor);
        parts.forEach(part -> part.register(routes));
    }
}
