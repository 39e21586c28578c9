package io.entrain.io.internal.format;

import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.network.AttributeStore.Owner;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.reading.AttributeDraft;
import io.entrain.io.internal.reading.HeldEdges;
import io.entrain.io.internal.reading.Reading;
import io.entrain.io.internal.text.Chars;
import io.entrain.io.internal.text.Limits;
import io.entrain.io.internal.text.Source;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Reads GML: nested lists of keys and values. JGraphT's reader loses exponents and direction. */
final class GmlReader {
  private final Source source;
  private final Chars in;
  private final Reading reading;
  private final Declarations nodes;
  private final HeldEdges edges = new HeldEdges();
  private final AttributeDraft held = new AttributeDraft(Owner.LINK);

  GmlReader(Source source, ReadOptions options, Reading reading) {
    this.source = source;
    this.reading = reading;
    in = new Chars(source);
    nodes = new Declarations(source, options, reading);
  }

  void read() {
    int graphs = 0;
    while (skipSpace() != Chars.END) {
      if (key().equalsIgnoreCase("graph") && opens() && graphs++ == 0) {
        graph();
      } else {
        skipValue();
      }
    }
    if (graphs == 0) {
      throw in.error(
          Message.of(
              "there is no 'graph [' in the file; if it is not GML, set %s", Setting.FORMAT));
    }
    if (graphs > 1) {
      reading.notice("read the first of " + graphs + " graphs");
    }
    nodes.finish();
  }

  private void graph() {
    boolean directed = false;
    for (long opened = open(); !closes(opened); ) {
      String key = key();
      if (key.equalsIgnoreCase("node") && opens()) {
        node();
      } else if (key.equalsIgnoreCase("edge") && opens()) {
        edge();
      } else if (key.equalsIgnoreCase("directed")) {
        directed = truth();
      } else {
        skipValue();
      }
    }
    boolean allDirected = directed;
    edges.forEach((from, to, weight, line) -> reading.edge(from, to, weight, allDirected, line));
    reading.linkAttributes().addAll(held, handle -> handle, directed);
  }

  private void node() {
    Node node = nodes.newNode();
    String id = null;
    long opened = open();
    while (!closes(opened)) {
      String key = key();
      if (key.equalsIgnoreCase("graphics") && opens()) {
        graphics(node);
      } else if (opens()) {
        skipValue();
      } else if (key.equals("id") || (id == null && key.equalsIgnoreCase("id"))) {
        id = scalar();
      } else {
        node.set(key, value(key, reading.nodeAttributes()));
      }
    }
    if (id == null) {
      throw source.error(opened, "a node has no id");
    }
    nodes.declare(id, node, opened);
  }

  private void graphics(Node node) {
    for (long opened = open(); !closes(opened); ) {
      String key = key();
      if (opens()) {
        skipValue();
      } else {
        node.draw(key, scalar());
      }
    }
  }

  private void edge() {
    EdgeData attributes = new EdgeData();
    Map<String, String> ends = new HashMap<>();
    Boolean directed = null;
    long opened = open();
    while (!closes(opened)) {
      String key = key();
      String lower = key.toLowerCase(Locale.ROOT);
      if (opens()) {
        skipValue();
      } else if (lower.equals("source") || lower.equals("target")) {
        // An attribute "Source" must not displace the end "source".
        ends.merge(lower, scalar(), (earlier, later) -> key.equals(lower) ? later : earlier);
      } else if (key.equals("directed")) {
        directed = truth();
      } else if (key.equals("key") && skipSpace() != '"') {
        // NetworkX numbers the edges between two nodes of a multigraph.
        scalar();
      } else {
        attributes.set(key, value(key, reading.linkAttributes()), in::error);
      }
    }
    String sourceId = ends.get("source");
    String targetId = ends.get("target");
    if (sourceId == null || targetId == null) {
      throw source.error(opened, "an edge has no " + (sourceId == null ? "source" : "target"));
    }
    int from = nodes.end(sourceId, opened);
    int to = nodes.end(targetId, opened);
    if (directed == null) {
      edges.add(from, to, attributes.weight(), opened);
      attributes.addTo(held, from, to, true);
    } else {
      attributes.addTo(reading, from, to, directed, opened);
    }
  }

  private boolean truth() {
    String value = scalar();
    if (!value.matches("(?i)0|1|true|false")) {
      throw in.error("directed is " + Source.quote(value) + " but should be 0 or 1");
    }
    return value.equals("1") || value.equalsIgnoreCase("true");
  }

  private void skipValue() {
    skipValue(1);
  }

  private void skipValue(int depth) {
    if (!opens()) {
      scalar();
      return;
    }
    if (depth > Limits.NESTING) {
      throw in.error("lists are nested deeper than the limit of " + Limits.NESTING);
    }
    for (long opened = open(); !closes(opened); ) {
      key();
      skipValue(depth + 1);
    }
  }

  private boolean opens() {
    return skipSpace() == '[';
  }

  private long open() {
    in.take();
    return in.line();
  }

  private boolean closes(long opened) {
    if (skipSpace() == Chars.END) {
      throw in.error("the [ of line " + opened + " never closes; the file may be truncated");
    }
    return in.accept(']');
  }

  private String key() {
    String key = word();
    if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      throw in.error(
          "expected a key but found "
              + Source.quote(key.isEmpty() ? Character.toString(in.peek()) : key));
    }
    return key;
  }

  private String value(String attribute, AttributeDraft draft) {
    if (skipSpace() == '"') {
      draft.declareText(attribute);
    }
    return scalar();
  }

  private String scalar() {
    skipSpace();
    long opened = in.line();
    if (in.accept('"')) {
      String text = in.takeWhile(c -> c != '"');
      if (!in.accept('"')) {
        throw source.error(
            opened, "a quote opens here and never closes; the file may be truncated");
      }
      return Entities.decode(text);
    }
    String word = word();
    if (word.isEmpty()) {
      throw in.error(
          "a key has no value" + (in.peek() == Chars.END ? "; the file may be truncated" : ""));
    }
    return word;
  }

  private String word() {
    return in.takeWhile(c -> c > ' ' && c != '[' && c != ']' && c != '"' && c != '#');
  }

  private int skipSpace() {
    in.skipWhile(Character::isWhitespace);
    while (in.peek() == '#') {
      in.skipWhile(c -> c != '\n');
      in.skipWhile(Character::isWhitespace);
    }
    return in.peek();
  }
}
