package io.entrain.io.internal.write;

import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.network.AttributeColumn;
import io.entrain.core.internal.network.AttributeColumn.Kind;
import io.entrain.core.internal.network.AttributeStore.Owner;
import io.entrain.io.internal.reading.Places.Axis;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Source;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * GraphML with names as ids. The JDK's stream writer is not used because it leaves tabs and line
 * ends in attributes unescaped, where a reader turns them into spaces.
 */
public final class GraphMlWriter {
  private static final Pattern WHOLE = Pattern.compile("-?(\\d{1,18}|[1-8]\\d{18})");

  private GraphMlWriter() {}

  public static void write(WrittenNetwork network, Writer out) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    for (Axis axis : network.axes()) {
      out.write(key(Text.word(axis), "node", Text.word(axis), "double"));
    }
    if (network.weighted()) {
      out.write(key("weight", "edge", "weight", "double"));
    }
    List<WrittenAttribute> ofNodes = declare(network, Owner.NODE, "node", out);
    List<WrittenAttribute> ofLinks = declare(network, Owner.LINK, "edge", out);
    boolean labelled = ofNodes.stream().anyMatch(WrittenAttribute::isLabel);
    out.write(labelled ? key("named", "graph", WrittenNetwork.NAMED_BY_ID, "boolean") : "");
    out.write("  <graph edgedefault=\"directed\">\n");
    out.write(labelled ? "    " + data("named", "true") + "\n" : "");
    for (int node = 0; node < network.size(); node++) {
      double[] position = network.position(node);
      StringBuilder data = new StringBuilder();
      for (int axis = 0; axis < position.length; axis++) {
        data.append(data(Text.word(network.axes().get(axis)), Decimal.format(position[axis])));
      }
      out.write("    <node id=" + quote(network.name(node)) + end("node", data, ofNodes, node));
    }
    for (int source = 0; source < network.size(); source++) {
      String opening = "    <edge source=" + quote(network.name(source)) + " target=";
      for (int target : network.targets(source)) {
        StringBuilder data = new StringBuilder();
        if (network.weighted()) {
          data.append(data("weight", Decimal.format(network.weight(source, target))));
        }
        out.write(opening + quote(network.name(target)));
        out.write(end("edge", data, ofLinks, network.slot(source, target)));
      }
    }
    out.write("  </graph>\n</graphml>\n");
  }

  private static List<WrittenAttribute> declare(
      WrittenNetwork network, Owner owner, String domain, Writer out) throws IOException {
    List<WrittenAttribute> attributes =
        network.attributes(
            owner, text -> text.chars().allMatch(GraphMlWriter::holds), unused -> false);
    for (int i = 0; i < attributes.size(); i++) {
      out.write(key(domain + i, domain, attributes.get(i).name(), type(attributes.get(i))));
    }
    return attributes;
  }

  private static String type(WrittenAttribute attribute) {
    return switch (attribute.values().kind()) {
      case TEXT -> "string";
      case TRUTH -> "boolean";
      case NUMBER -> attribute.has(WHOLE.asMatchPredicate().negate()) ? "double" : "long";
    };
  }

  // Closes an element's opening tag, and the element.
  private static String end(
      String element, StringBuilder data, List<WrittenAttribute> attributes, int place) {
    for (int i = 0; i < attributes.size(); i++) {
      AttributeColumn values = attributes.get(i).values();
      if (values.has(place)) {
        String text = values.text(place);
        data.append(
            data(
                element + i,
                values.kind() == Kind.TRUTH ? text.toLowerCase(Locale.ROOT) : escape(text)));
      }
    }
    return data.isEmpty() ? "/>\n" : ">" + data + "</" + element + ">\n";
  }

  private static String key(String id, String domain, String name, String type) {
    return "  <key id=\"%s\" for=\"%s\" attr.name=%s attr.type=\"%s\"/>\n"
        .formatted(id, domain, quote(name), type);
  }

  private static String data(String key, String escaped) {
    return "<data key=\"" + key + "\">" + escaped + "</data>";
  }

  private static boolean holds(int c) {
    return c == '\t' || c == '\n' || c == '\r' || (c >= ' ' && c < 0xFFFE);
  }

  private static String quote(String name) {
    return '"' + escape(name) + '"';
  }

  private static String escape(String name) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      int entity = "&<>\"".indexOf(c);
      if (entity >= 0) {
        escaped.append(List.of("&amp;", "&lt;", "&gt;", "&quot;").get(entity));
      } else if (c == '\t' || c == '\n' || c == '\r') {
        escaped.append("&#").append((int) c).append(';');
      } else if (!holds(c)) {
        throw new InputException(
            "GraphML cannot hold a control character of the name "
                + Source.quote(name)
                + "; write CSV");
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
