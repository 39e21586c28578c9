package io.entrain.io.internal.format;

import io.entrain.io.ReadOptions;
import io.entrain.io.internal.reading.Reading;
import io.entrain.io.internal.text.Source;
import io.entrain.io.internal.text.Xml;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Reads GEXF. Hierarchies are flattened, and a dynamic graph has every link that it ever has.
 * JGraphT's XML readers leave external entities on.
 */
final class GexfReader {
  private final Xml xml;
  private final Reading reading;
  private final Declarations nodes;
  private final Keys nodeKeys;
  private final Keys edgeKeys;
  private boolean directed;

  GexfReader(Source source, ReadOptions options, Reading reading) {
    this.reading = reading;
    nodeKeys = new Keys(reading.nodeAttributes());
    edgeKeys = new Keys(reading.linkAttributes());
    xml = new Xml(source, "gexf");
    nodes = new Declarations(source, options, reading);
  }

  void read() {
    int graphs = 0;
    while (xml.nextChild(1)) {
      if (xml.is("graph") && graphs++ == 0) {
        directed = isDirected("defaultedgetype", false);
        if ("dynamic".equals(xml.attribute("mode"))) {
          reading.notice(
              "the graph changes in time; every link was kept, with the last weight listed");
        }
        for (int own = xml.depth(); xml.nextChild(own); ) {
          group();
        }
      }
    }
    xml.finish();
    if (graphs > 1) {
      reading.notice("read the first of " + graphs + " graphs");
    }
    nodes.finish();
  }

  private void group() {
    if (!xml.is("nodes") && !xml.is("edges") && !xml.is("attributes")) {
      if (xml.is("node") || xml.is("edge")) {
        throw xml.error("nodes belong inside <nodes>, and edges inside <edges>");
      }
      return;
    }
    Keys keys = "edge".equals(xml.attribute("class")) ? edgeKeys : nodeKeys;
    for (int own = xml.depth(); xml.nextChild(own); ) {
      if (xml.is("node")) {
        node();
      } else if (xml.is("edge")) {
        edge();
      } else if (xml.is("attribute")) {
        attribute(keys);
      }
    }
  }

  private void attribute(Keys keys) {
    String id = xml.required("id");
    String title = Objects.requireNonNullElse(xml.attribute("title"), id);
    String type = xml.attribute("type");
    String fallback = null;
    for (int own = xml.depth(); xml.nextChild(own); ) {
      fallback = xml.is("default") ? xml.text() : fallback;
    }
    keys.declare(id, title, type, fallback);
  }

  private void node() {
    Node node = nodes.newNode();
    nodes.declare(xml.required("id"), node, xml.line());
    String label = xml.attribute("label");
    nodeKeys.defaults().forEach(node::set);
    for (int own = xml.depth(); xml.nextChild(own); ) {
      if (xml.is("attvalues")) {
        values(nodeKeys, node::set);
      } else if (xml.is("position")) {
        List.of("x", "y", "z").forEach(axis -> node.draw(axis, xml.attribute(axis)));
      } else {
        group();
      }
    }
    if (label != null) {
      node.set("label", label);
    }
  }

  private void edge() {
    int from = nodes.end(xml.required("source"), xml.line());
    int to = nodes.end(xml.required("target"), xml.line());
    boolean oneWay = isDirected("type", directed);
    EdgeData attributes = new EdgeData();
    long opened = xml.line();
    BiConsumer<String, String> setter = (name, value) -> attributes.set(name, value, xml::error);
    edgeKeys.defaults().forEach(setter);
    for (String name : List.of("label", "kind")) {
      Optional.ofNullable(xml.attribute(name)).ifPresent(text -> setter.accept(name, text));
    }
    String weight = xml.attribute("weight");
    if (weight != null) {
      setter.accept("weight", weight);
    }
    for (int own = xml.depth(); xml.nextChild(own); ) {
      if (xml.is("attvalues")) {
        values(edgeKeys, setter);
      }
    }
    // GEXF defines a weight that is left out as 1, and Gephi leaves out every 1.
    if (weight == null && Double.isNaN(attributes.weight())) {
      reading.edgeOfWeightOne(from, to, oneWay);
    } else {
      reading.edge(from, to, attributes.weight(), oneWay, opened);
    }
    attributes.addTo(reading.linkAttributes(), from, to, oneWay);
  }

  private void values(Keys keys, BiConsumer<String, String> setter) {
    for (int own = xml.depth(); xml.nextChild(own); ) {
      // Version 1.0 says id where later ones say for.
      String key = xml.attribute(xml.attribute("for") == null ? "id" : "for");
      String value = xml.attribute("value");
      if (key != null && value != null) {
        setter.accept(keys.name(key), value);
      }
    }
  }

  private boolean isDirected(String attribute, boolean otherwise) {
    String type = xml.attribute(attribute);
    if (type == null) {
      return otherwise;
    }
    int known =
        List.of("directed", "undirected", "mutual").indexOf(type.strip().toLowerCase(Locale.ROOT));
    if (known < 0) {
      throw xml.error(
          attribute
              + " is "
              + Source.quote(type)
              + " but should be directed, undirected or mutual");
    }
    return known == 0;
  }
}
