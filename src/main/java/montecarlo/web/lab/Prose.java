package montecarlo.web.lab;

import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/** An author's Markdown as HTML, with maths between dollar signs. HTML in it stays text. */
public final class Prose {
    private static final Parser PARSER =
            Parser.builder().customInlineContentParserFactory(new MathsParser()).build();

    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .escapeHtml(true)
            .sanitizeUrls(true)
            .nodeRendererFactory(context -> new Renderer(context.getWriter(), context::render))
            .attributeProviderFactory(context -> Prose::openApart)
            .build();

    private Prose() {}

    public static String html(String markdown) {
        return RENDERER.render(PARSER.parse(markdown));
    }

    /** Without the paragraph around it, if it is only one: for a label. */
    static String phrase(String markdown) {
        return html(markdown)
                .strip()
                .replaceFirst("(?s)^<p>((?:(?!<p>).)*+)$", "$1")
                .replaceFirst("</p>$", "");
    }

    private static void openApart(Node node, String tag, Map<String, String> attributes) {
        // A link must not take the student away from a half-typed answer.
        if (node instanceof Link) {
            attributes.put("target", "_blank");
        }
    }

    private static final class Maths extends CustomNode {
        private final String tex;
        private final boolean display;

        Maths(String tex, boolean display) {
            this.tex = tex;
            this.display = display;
        }
    }

    /** Single dollars must hug their maths, so that "from $5 to $10" is about money. */
    private static final class MathsParser implements InlineContentParserFactory {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return state -> parse(state.scanner());
        }

        private static ParsedInline parse(Scanner scanner) {
            int dollars = scanner.matchMultiple('$');
            Position start = scanner.position();
            if (dollars > 2 || scanner.find('$') < 0) {
                return ParsedInline.none();
            }
            String tex = scanner.getSource(start, scanner.position()).getContent();
            boolean closed = scanner.matchMultiple('$') == dollars
                    && (dollars == 2 || tex.equals(tex.strip()) && !Character.isDigit(scanner.peek()));
            return closed ? ParsedInline.of(new Maths(tex, dollars == 2), scanner.position()) : ParsedInline.none();
        }
    }

    /** An image gives way to its description, since no page may load anything from another host. */
    private record Renderer(HtmlWriter out, Consumer<Node> others) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Maths.class, Image.class);
        }

        @Override
        public void render(Node node) {
            if (node instanceof Maths maths) {
                out.tag("span", Map.of("class", maths.display ? "tex display" : "tex"));
                out.text((maths.display ? "\\displaystyle " : "") + maths.tex);
                out.tag("/span");
            }
            for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                others.accept(child);
            }
        }
    }
}
