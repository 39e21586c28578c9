package io.entrain.io.internal.format;

import static java.util.Objects.requireNonNull;

import io.entrain.core.internal.Text;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.reading.Reading;
import io.entrain.io.internal.text.Limits;
import io.entrain.io.internal.text.Purpose;
import io.entrain.io.internal.text.Source;
import io.entrain.io.internal.write.WrittenNetwork;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads DOT by its grammar. JGraphT's reader does not report direction. */
final class DotReader {
  /** A graph or subgraph: its nodes' handles, and the defaults set in it. */
  private record Scope(
      Set<Integer> members,
      Map<String, String> nodeDefaults,
      Map<String, String> edgeDefaults,
      int depth) {
    Scope inner(Set<Integer> innerMembers) {
      return new Scope(
          innerMembers, new HashMap<>(nodeDefaults), new HashMap<>(edgeDefaults), depth + 1);
    }
  }

  /**
   * One end of an edge statement. Only nodes that it names itself take a node statement's
   * attributes.
   */
  private record Operand(List<Integer> handles, List<String> ids) {}

  private record Pair(int from, int to) {}

  private record Stated(EdgeData data, long line) {}

  private final DotLexer in;
  private final Reading reading;
  private final Purpose purpose;
  private final Declarations nodes;
  private final Map<String, Set<Integer>> subgraphs = new HashMap<>();
  private final Map<Pair, Stated> strictEdges = new LinkedHashMap<>();
  private boolean strict;
  private boolean directed;
  private boolean redrawn;
  private long edges;

  DotReader(Source source, ReadOptions options, Reading reading) {
    this.reading = reading;
    purpose = source.purpose();
    in = new DotLexer(source);
    nodes = new Declarations(source, options, reading);
  }

  void read() {
    strict = in.accept("strict");
    directed = in.accept("digraph");
    if (!directed && !in.accept("graph")) {
      throw in.unexpected("'graph' or 'digraph'");
    }
    if (in.atId()) {
      in.id();
    }
    body(new Scope(new HashSet<>(), new HashMap<>(), new HashMap<>(), 0));
    in.accept(";");
    if (in.at("graph") || in.at("digraph") || in.at("strict")) {
      reading.notice("read the first of several graphs");
    } else if (in.kind() != DotLexer.Kind.END) {
      throw in.unexpected("the end of the file");
    }
    strictEdges.forEach(
        (pair, edge) -> edge.data().addTo(reading, pair.from(), pair.to(), directed, edge.line()));
    if (redrawn) {
      reading.notice(
          "the attribute dir only draws arrowheads; links follow " + (directed ? "->" : "--"));
    }
    nodes.finish();
  }

  private void body(Scope scope) {
    if (scope.depth() > Limits.NESTING) {
      throw in.error("subgraphs are nested deeper than the limit of " + Limits.NESTING);
    }
    in.expect("{");
    while (!in.accept("}")) {
      if (in.kind() == DotLexer.Kind.END) {
        throw in.unexpected("'}'");
      }
      if (!in.accept(";")) {
        statement(scope);
      }
    }
  }

  private void statement(Scope scope) {
    if (in.accept("node")) {
      scope.nodeDefaults().putAll(requiredAttributes());
    } else if (in.accept("edge")) {
      scope.edgeDefaults().putAll(requiredAttributes());
    } else if (in.accept("graph")) {
      if (requiredAttributes().containsKey(WrittenNetwork.NAMED_BY_ID)) {
        nodes.preferIds();
      }
    } else if (atSubgraph()) {
      nodesOrEdges(subgraph(scope), scope);
    } else {
      String id = in.id();
      if (in.accept("=")) {
        in.id();
      } else {
        nodesOrEdges(nodeList(id, scope), scope);
      }
    }
  }

  private void nodesOrEdges(Operand first, Scope scope) {
    List<Operand> chain = new ArrayList<>(List.of(first));
    long line = in.line();
    while (in.accept(directed ? "->" : "--")) {
      chain.add(atSubgraph() ? subgraph(scope) : nodeList(in.id(), scope));
    }
    if (in.at("->") || in.at("--")) {
      throw in.error(
          directed
              ? "a digraph joins nodes with ->, not --"
              : "a graph joins nodes with --; for -> write digraph");
    }
    Map<String, String> given = attributes();
    if (chain.size() == 1) {
      first.ids().forEach(id -> describe(id, given));
      return;
    }
    EdgeData attributes = new EdgeData();
    for (Map<String, String> stated : List.of(scope.edgeDefaults(), given)) {
      stated.forEach(
          (name, value) ->
              attributes.set(name, name.equals("label") ? label(value, "") : value, in::error));
    }
    String plain = directed ? "forward" : "none";
    redrawn |=
        !given.getOrDefault("dir", scope.edgeDefaults().getOrDefault("dir", plain)).equals(plain);
    for (int i = 1; i < chain.size(); i++) {
      join(chain.get(i - 1).handles(), chain.get(i).handles(), new Stated(attributes, line));
    }
  }

  private void join(List<Integer> tails, List<Integer> heads, Stated edge) {
    edges += (long) tails.size() * heads.size();
    if (edges > Limits.LINKS) {
      throw in.error("the edges make more than the limit of " + Text.count(Limits.LINKS, "link"));
    }
    for (int from : tails) {
      for (int to : heads) {
        if (strict) {
          // In a strict graph a repeated edge is the same edge, and may give it new attributes.
          Pair pair = directed || from < to ? new Pair(from, to) : new Pair(to, from);
          strictEdges.merge(
              pair,
              edge,
              (earlier, later) ->
                  new Stated(
                      earlier.data().updatedBy(later.data()),
                      Double.isNaN(later.data().weight()) ? earlier.line() : later.line()));
        } else {
          edge.data().addTo(reading, from, to, directed, edge.line());
        }
      }
    }
  }

  private boolean atSubgraph() {
    return in.at("subgraph") || in.at("{");
  }

  private Operand subgraph(Scope outer) {
    boolean named = in.accept("subgraph") && in.atId();
    Set<Integer> members =
        named
            ? subgraphs.computeIfAbsent(in.id(), unused -> new LinkedHashSet<>())
            : new LinkedHashSet<>();
    if (!named || in.at("{")) {
      body(outer.inner(members));
    }
    List<Integer> handles = List.copyOf(members);
    if (outer.depth() > 0) {
      outer.members().addAll(handles);
    }
    return new Operand(handles, List.of());
  }

  private Operand nodeList(String firstId, Scope scope) {
    Operand list = new Operand(new ArrayList<>(), new ArrayList<>());
    for (String id = firstId; ; id = in.id()) {
      list.ids().add(id);
      list.handles().add(node(id, scope));
      for (int ports = 0; ports < 2 && in.accept(":"); ports++) {
        in.id();
      }
      if (!in.accept(",")) {
        return list;
      }
    }
  }

  private int node(String id, Scope scope) {
    if (nodes.find(id) == null) {
      nodes.declare(id, nodes.newNode(), in.line());
      describe(id, scope.nodeDefaults());
    }
    int handle = nodes.end(id, in.line());
    if (scope.depth() > 0) {
      scope.members().add(handle);
    }
    return handle;
  }

  private void describe(String id, Map<String, String> attributes) {
    Node node = requireNonNull(nodes.find(id));
    attributes.forEach(
        (name, value) -> node.set(name, name.equals("label") ? label(value, id) : value));
  }

  // In a label, \N is the node's id, and \n, \l and \r end a line.
  private String label(String text, String id) {
    // This is how a label draws the very id, which its entities would otherwise keep it from.
    if (purpose != Purpose.FIRST_RELEASE
        && text.equals(id.replace("\\", "\\\\").replace("&", "&amp;"))) {
      return id;
    }
    if (text.indexOf('\\') < 0) {
      return text;
    }
    StringBuilder label = new StringBuilder();
    for (int at = 0; at < text.length() && label.length() < Limits.LINE; at++) {
      if (text.charAt(at) == '\\' && at + 1 < text.length()) {
        char escaped = text.charAt(++at);
        label.append(
            escaped == 'N' ? id : "nlr".indexOf(escaped) >= 0 ? " " : String.valueOf(escaped));
      } else {
        label.append(text.charAt(at));
      }
    }
    return label.toString();
  }

  private Map<String, String> requiredAttributes() {
    if (!in.at("[")) {
      throw in.unexpected("'[' after a keyword (a node of that name needs quotes)");
    }
    return attributes();
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    while (in.accept("[")) {
      while (!in.accept("]")) {
        String name = in.id();
        boolean valued = in.accept("=");
        boolean markup = in.kind() == DotLexer.Kind.HTML;
        String value = valued ? in.id() : "true";
        attributes.put(name, markup && value.contains("<") ? "" : value);
        if (!in.accept(",")) {
          in.accept(";");
        }
      }
    }
    return attributes;
  }
}
