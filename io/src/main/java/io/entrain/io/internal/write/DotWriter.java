package io.entrain.io.internal.write;

import io.entrain.core.InputException;
import io.entrain.core.internal.network.AttributeStore.Owner;
import io.entrain.io.internal.reading.Places.Axis;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Source;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Graphviz's DOT, with positions as {@code pos}, or as latitude and longitude. A library's exporter
 * would need a copy of the network as its own kind of graph.
 */
public final class DotWriter {
  // DOT has no escape for a backslash: an odd one before a quote, a line end or the end is lost.
  private static final Pattern LOST_BACKSLASH =
      Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*+\\\\(?:[\"\r\n]|\\z)");

  private static final Pattern PLAIN_NAME =
      Pattern.compile("(?i)(?!(node|edge|(di|sub)?graph|strict)$)[a-z_]\\w*");

  private DotWriter() {}

  public static void write(WrittenNetwork network, Writer out) throws IOException {
    boolean placed = !network.axes().isEmpty();
    List<WrittenAttribute> ofNodes =
        network.attributes(
            Owner.NODE, DotWriter::holds, each -> placed && each.name().equals("pos"));
    List<WrittenAttribute> ofLinks =
        network.attributes(Owner.LINK, DotWriter::holds, unused -> false);
    out.write("digraph {\n");
    if (ofNodes.stream().anyMatch(WrittenAttribute::isLabel)) {
      out.write("  graph [" + WrittenNetwork.NAMED_BY_ID + "=true];\n");
    }
    for (int node = 0; node < network.size(); node++) {
      out.write("  " + quote(network.name(node)) + list(own(network, node), ofNodes, node) + ";\n");
    }
    for (int source = 0; source < network.size(); source++) {
      String opening = "  " + quote(network.name(source)) + " -> ";
      for (int target : network.targets(source)) {
        out.write(opening + quote(network.name(target)));
        List<String> weight =
            network.weighted()
                ? List.of("weight=" + quote(Decimal.format(network.weight(source, target))))
                : List.of();
        out.write(list(weight, ofLinks, network.slot(source, target)) + ";\n");
      }
    }
    out.write("}\n");
  }

  private static String list(List<String> own, List<WrittenAttribute> attributes, int place) {
    List<String> all = new ArrayList<>(own);
    for (WrittenAttribute attribute : attributes) {
      String text = attribute.values().text(place);
      if (!text.isEmpty()) {
        // In a label a backslash has a meaning.
        all.add(
            (PLAIN_NAME.matcher(attribute.name()).matches()
                    ? attribute.name()
                    : quote(attribute.name()))
                + "="
                + quote(attribute.name().equals("label") ? text.replace("\\", "\\\\") : text));
      }
    }
    return all.isEmpty() ? "" : " [" + String.join(", ", all) + "]";
  }

  private static List<String> own(WrittenNetwork network, int node) {
    List<String> attributes = new ArrayList<>();
    // Graphviz draws a name as it would a label, in which backslashes and entities have meanings.
    String name = network.name(node);
    if (name.contains("\\") || name.contains("&")) {
      attributes.add("label=" + quote(name.replace("\\", "\\\\").replace("&", "&amp;")));
    }
    List<String> values = Arrays.stream(network.position(node)).mapToObj(Decimal::format).toList();
    if (!values.isEmpty()) {
      attributes.add(
          network.axes().contains(Axis.LATITUDE)
              ? "latitude=\"" + values.get(0) + "\", longitude=\"" + values.get(1) + "\""
              : "pos=\"" + String.join(",", values) + "\"");
    }
    return attributes;
  }

  private static boolean holds(String text) {
    return text.indexOf(0) < 0 && (text.indexOf('\\') < 0 || !LOST_BACKSLASH.matcher(text).find());
  }

  private static String quote(String name) {
    if (!holds(name)) {
      throw new InputException(
          "DOT cannot hold a backslash where the name "
              + Source.quote(name)
              + " has one; write CSV or GraphML");
    }
    return '"' + name.replace("\"", "\\\"") + '"';
  }
}
