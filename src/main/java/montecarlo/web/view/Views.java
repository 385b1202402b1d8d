package montecarlo.web.view;

import io.javalin.http.Context;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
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

    public String html(String template, Map<String, ?> model) {
        Map<String, Object> variables = new HashMap<>(model);
        variables.put("site", site);
        variables.put("methods", Catalog.METHODS);
        String html = engine.process(template, new org.thymeleaf.context.Context(Locale.ENGLISH, variables))
                .stripLeading();
        // A doctype cannot be part of the layout's fragment.
        return html.startsWith("<html") ? "<!DOCTYPE html>\n" + html : html;
    }
}
