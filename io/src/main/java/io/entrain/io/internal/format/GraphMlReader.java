package io.entrain.io.internal.format;

import io.entrain.core.internal.Text;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.reading.Lengths;
import io.entrain.io.internal.reading.Reading;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Source;
import io.entrain.io.internal.text.Xml;
import io.entrain.io.internal.write.WrittenNetwork;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Reads the first graph of a GraphML file. Nested graphs are flattened into it. JGraphT's XML
 * readers leave external entities on.
 */
final class GraphMlReader {
  private final Xml xml;
  private final Reading reading;
  private final Declarations nodes;
  private final Keys nodeKeys;
  private final Keys edgeKeys;
  private String namesKey = "";
  private int containers;

  GraphMlReader(Source source, ReadOptions options, Reading reading) {
    this.reading = reading;
    nodeKeys = new Keys(reading.nodeAttributes());
    edgeKeys = new Keys(reading.linkAttributes());
    xml = new Xml(source, "graphml");
    nodes = new Declarations(source, options, reading);
  }

  void read() {
    int graphs = 0;
    while (xml.nextChild(1)) {
      if (xml.is("key")) {
        key();
      } else if (xml.is("graph") && graphs++ == 0) {
        if (xml.attribute("edgedefault") == null) {
          reading.notice("<graph> has no edgedefault, so its edges were taken as undirected");
        }
        graph(false);
      }
    }
    xml.finish();
    if (graphs > 1) {
      reading.notice("read the first of " + graphs + " graphs");
    }
    if (containers > 0) {
      reading.notice(
          "flattened "
              + Text.count(containers, "nested graph")
              + "; a node that holds one stays a node");
    }
    nodes.finish();
  }

  private void key() {
    String id = xml.required("id");
    String name = Objects.requireNonNullElse(xml.attribute("attr.name"), id);
    String domain = Objects.requireNonNullElse(xml.attribute("for"), "all");
    String type = xml.attribute("attr.type");
    namesKey = name.equals(WrittenNetwork.NAMED_BY_ID) ? id : namesKey;
    String fallback = null;
    for (int own = xml.depth(); xml.nextChild(own); ) {
      fallback = xml.is("default") ? xml.text() : fallback;
    }
    if (domain.equals("node") || domain.equals("all")) {
      nodeKeys.declare(id, name, type, fallback);
    }
    if (domain.equals("edge") || domain.equals("all")) {
      edgeKeys.declare(id, name, type, fallback);
    }
  }

  private void graph(boolean inherited) {
    boolean directed = choice("edgedefault", "directed", "undirected", inherited);
    for (int own = xml.depth(); xml.nextChild(own); ) {
      if (xml.is("node")) {
        node(directed);
      } else if (xml.is("edge")) {
        edge(directed);
      } else if (xml.is("data") && namesKey.equals(xml.attribute("key"))) {
        nodes.preferIds();
      } else if (xml.is("hyperedge") || xml.is("locator")) {
        throw xml.error(
            xml.is("locator")
                ? "the graph is in another file, which is not followed; read that file"
                : "a hyperedge is not a link between two nodes; replace it with edges");
      }
    }
  }

  private void node(boolean directed) {
    Node node = nodes.newNode();
    nodes.declare(xml.required("id"), node, xml.line());
    nodeKeys.defaults().forEach(node::set);
    for (int own = xml.depth(); xml.nextChild(own); ) {
      if (xml.is("data")) {
        data(node);
      } else if (xml.is("graph")) {
        containers++;
        graph(directed);
      }
    }
  }

  private void data(Node node) {
    int own = xml.depth();
    String name = nodeKeys.name(xml.required("key"));
    String text = xml.text();
    if (!xml.atStart()) {
      node.set(name, text);
      return;
    }
    do {
      drawing(node);
    } while (xml.nextInside(own));
  }

  // yEd keeps a node's place and label in markup of its own.
  private void drawing(Node node) {
    if (xml.is("Geometry") || xml.is("RectD")) {
      for (String axis : xml.is("Geometry") ? List.of("x", "y") : List.of("X", "Y")) {
        node.draw(axis, xml.attribute(axis));
      }
    } else if (node.label == null && (xml.is("NodeLabel") || xml.is("Label.Text"))) {
      node.set("label", xml.text());
    } else if (node.label == null && xml.is("Label")) {
      node.set("label", Objects.requireNonNullElse(xml.attribute("Text"), ""));
    }
  }

  private void edge(boolean byDefault) {
    int from = nodes.end(xml.required("source"), xml.line());
    int to = nodes.end(xml.required("target"), xml.line());
    boolean directed = choice("directed", "true", "false", byDefault);
    EdgeData attributes = new EdgeData();
    long opened = xml.line();
    edgeKeys.defaults().forEach((name, value) -> attributes.set(name, value, xml::error));
    for (int own = xml.depth(); xml.nextChild(own); ) {
      if (xml.is("data")) {
        String name = edgeKeys.name(xml.required("key"));
        attributes.set(name, xml.text(), xml::error);
      } else if (xml.is("graph")) {
        containers++;
        graph(byDefault);
      }
    }
    attributes.addTo(reading, from, to, directed, opened);
    attributes
        .find(Lengths::isName)
        .ifPresent(length -> reading.lengths().add(from, to, Decimal.parse(length), directed));
  }

  private boolean choice(String attribute, String yes, String no, boolean otherwise) {
    String value = xml.attribute(attribute);
    if (value == null) {
      return otherwise;
    }
    int known = List.of(yes, "1", no, "0").indexOf(value.strip().toLowerCase(Locale.ROOT));
    if (known < 0) {
      throw xml.error(
          attribute + " is " + Source.quote(value) + " but should be " + yes + " or " + no);
    }
    return known < 2;
  }
}
