package montecarlo.lab.exercise;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.emitter.Emitter;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;
import org.yaml.snakeyaml.serializer.Serializer;

/** YAML in which every value is text, just as it was typed: 010 is not 8, "no" is not false and 1e6 stays 1e6. */
final class YamlText {
    private static final int WIDTH = 110;
    private static final String QUOTE_IT = " Put quotes around a value that starts with {{, [ or *, or holds \": \".";

    /** What YAML takes for a line break or drops, unless it is escaped. */
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\uFEFF&&[^\\n]]");

    private final Map<String, Integer> lines = new HashMap<>();
    private final JsonNode tree;

    YamlText(String text) {
        try {
            Node root = new Yaml(new LoaderOptions()).compose(new StringReader(text));
            if (!(root instanceof MappingNode)) {
                throw Refusal.of(
                        text.isBlank()
                                ? "The file is empty."
                                : "This is not a lab file, which starts with the line \"format: 1\".");
            }
            tree = read(root, "");
        } catch (MarkedYAMLException malformed) {
            throw Refusal.of("Line " + (malformed.getProblemMark().getLine() + 1) + " cannot be read as YAML: "
                    + malformed.getProblem() + ". Indent with spaces, and line up what belongs together." + QUOTE_IT);
        } catch (YAMLException unreadable) {
            throw Refusal.of("This is not a lab file, which is plain text: " + unreadable.getMessage() + ".");
        }
    }

    JsonNode tree() {
        return tree;
    }

    /** The line of the value at a path such as /exercises/0/title, or of the nearest thing that holds it. */
    int line(String path) {
        Integer line = lines.get(path);
        return line != null ? line : line(path.substring(0, path.lastIndexOf('/')));
    }

    private JsonNode read(Node node, String path) {
        lines.putIfAbsent(path, node.getStartMark().getLine() + 1);
        if (node.getAnchor() != null) {
            throw refusal(node, "A lab file cannot use anchors (& and *). Write the value out each time.");
        }
        if (node instanceof SequenceNode sequence) {
            ArrayNode items = JsonNodeFactory.instance.arrayNode();
            sequence.getValue().forEach(item -> items.add(read(item, path + "/" + items.size())));
            return items;
        }
        return node instanceof MappingNode mapping
                ? read(mapping, path)
                : TextNode.valueOf(((ScalarNode) node).getValue().stripTrailing());
    }

    private JsonNode read(MappingNode mapping, String path) {
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        for (NodeTuple entry : mapping.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw refusal(entry.getKeyNode(), "Braces mean something else to YAML." + QUOTE_IT);
            }
            String at = path + "/" + key.getValue();
            if (lines.put(at, key.getStartMark().getLine() + 1) != null) {
                throw refusal(key, Text.quote(key.getValue()) + " is given twice.");
            }
            boolean leftBlank = entry.getValueNode() instanceof ScalarNode value
                    && value.isPlain()
                    && value.getValue().isEmpty();
            if (!leftBlank) {
                fields.set(key.getValue(), read(entry.getValueNode(), at));
            }
        }
        return fields;
    }

    private static Refusal refusal(Node node, String message) {
        return Refusal.of("Line " + (node.getStartMark().getLine() + 1) + ": " + message);
    }

    static String write(JsonNode tree) {
        DumperOptions options = new DumperOptions();
        options.setWidth(WIDTH);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        Resolver allText = new Resolver() {
            @Override
            protected void addImplicitResolvers() {
                // With none, a number needs no quotes to stay text.
            }
        };
        StringWriter text = new StringWriter();
        Serializer serializer = new Serializer(new Emitter(text, options), allText, options, null);
        try {
            serializer.open();
            serializer.serialize(node(tree));
            serializer.close();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static Node node(JsonNode value) {
        if (value.isArray()) {
            return new SequenceNode(
                    Tag.SEQ, value.valueStream().map(YamlText::node).toList(), FlowStyle.BLOCK);
        }
        if (value.isObject()) {
            List<NodeTuple> entries = value.propertyStream()
                    .filter(field -> !field.getValue().equals(BooleanNode.FALSE))
                    .map(field -> new NodeTuple(scalar(field.getKey()), node(field.getValue())))
                    .toList();
            return new MappingNode(Tag.MAP, entries, FlowStyle.BLOCK);
        }
        return scalar(value.isNumber() ? Text.exact(value.doubleValue()) : value.asText());
    }

    private static Node scalar(String text) {
        ScalarStyle style = text.isEmpty() || NEEDS_ESCAPE.matcher(text).find()
                ? ScalarStyle.DOUBLE_QUOTED
                : text.contains("\n") ? ScalarStyle.LITERAL : ScalarStyle.PLAIN;
        return new ScalarNode(Tag.STR, text, null, null, style);
    }
}
