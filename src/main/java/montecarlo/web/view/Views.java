package montecarlo.web.view;

import io.javalin.http.Context;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import montecarlo.method.catalog.Catalog;
import montecarlo.web.site.Site;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Renders the templates. In them, {@code @{/labs}} gets the path prefix, and {@code site.asset(..)} names a file. */
public final class Views {
    private final Site site;
    private final TemplateEngine engine = new TemplateEngine();

    private final Map<List<?>, String> unchanging = new ConcurrentHashMap<>();

    public Views(Site site) {
        this.site = site;
        ClassLoaderTemplateResolver templates = new ClassLoaderTemplateResolver(Views.class.getClassLoader());
        templates.setPrefix("templates/");
        templates.setSuffix(".html");
        templates.setTemplateMode(TemplateMode.HTML);
        templates.setCharacterEncoding("UTF-8");
        engine.setTemplateResolver(templates);
        StandardDialect dialect = new StandardDialect();
        dialect.setVariableExpressionEvaluator(new AccessorChains(dialect.getVariableExpressionEvaluator()));
        engine.setDialect(dialect);
        engine.setLinkBuilder(new StandardLinkBuilder() {
            @Override
            protected String computeContextPath(
                    IExpressionContext context, String base, Map<String, Object> parameters) {
                return site.path("/").replaceFirst("/$", "");
            }
        });
    }

    public void render(Context context, String template, Map<String, ?> model) {
        context.contentType("text/html; charset=utf-8").result(html(template, model));
    }

    /**
     * A fragment that holds nothing of a visitor's, kept for the life of the server.
     *
     * @param version tells apart the few models that it is rendered with
     */
    public String renderOnce(String template, String fragment, String version, Map<String, ?> model) {
        return unchanging.computeIfAbsent(
                List.of(template, fragment, version),
                key -> engine.process(template, Set.of(fragment), context(model)));
    }

    private org.thymeleaf.context.Context context(Map<String, ?> model) {
        org.thymeleaf.context.Context context =
                new org.thymeleaf.context.Context(Locale.ENGLISH, Map.of("site", site, "methods", Catalog.METHODS));
        model.forEach(context::setVariable);
        return context;
    }

    public String html(String template, Map<String, ?> model) {
        Map<String, Object> variables = new HashMap<>(model);
        variables.put("assets", renderOnce("fragments/frame", "assets", "", Map.of()));
        variables.put("masthead", renderOnce("fragments/frame", "masthead", "", Map.of()));
        String html = engine.process(template, context(variables)).stripLeading();
        // A doctype cannot be part of the layout's fragment.
        return html.startsWith("<html") ? "<!DOCTYPE html>\n" + html : html;
    }
}
