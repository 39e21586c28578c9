package io.entrain.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.entrain.core.internal.network.AttributeStore.Owner;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.json.JsonLimits;
import io.entrain.io.internal.reading.AttributeDraft;
import io.entrain.io.internal.reading.HeldEdges;
import io.entrain.io.internal.reading.Reading;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Limits;
import io.entrain.io.internal.text.Source;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads node-link JSON. Its keys come in any order, so links are resolved at the end. */
final class NodeLinkReader {
  private record Listed(@Nullable String id, Node node, long line) {}

  private record End(String text, long line) {}

  private final Source source;
  private final JsonParser in;
  private final Reading reading;
  private final Declarations nodes;
  private final List<Listed> listed = new ArrayList<>();
  private final Map<String, Integer> endNumbers = new HashMap<>();
  private final List<End> ends = new ArrayList<>();
  private final HeldEdges edges = new HeldEdges();
  private final AttributeDraft held = new AttributeDraft(Owner.LINK);
  private boolean endsAreNumbers = true;
  private boolean idsAreText = true;

  private NodeLinkReader(Source source, JsonParser in, ReadOptions options, Reading reading) {
    this.source = source;
    this.in = in;
    this.reading = reading;
    nodes = new Declarations(source, options, reading);
  }

  static void read(Source source, ReadOptions options, Reading reading) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(JsonLimits.constraints())
            .build();
    try (JsonParser in = factory.createParser(new InputStreamReader(source.bytes(), UTF_8))) {
      try {
        new NodeLinkReader(source, in, options, reading).document();
      } catch (JsonProcessingException e) {
        throw source.error(
            in.currentLocation().getLineNr(), JsonLimits.breach(e).orElseGet(() -> cause(e)));
      } catch (IOException e) {
        throw source.error(in.currentLocation().getLineNr(), e);
      }
    } catch (IOException e) {
      throw source.error(1, e);
    }
  }

  private static String cause(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (e instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "the JSON ends early; the file may be truncated";
    }
    return "malformed JSON: "
        + Source.oneLine(message.replaceAll(", from `[^`]*`| \\(for \\w+ starting at .*", ""));
  }

  private void document() throws IOException {
    expect(in.nextToken() == JsonToken.START_OBJECT, "an object with \"nodes\" and \"links\"");
    Boolean directed = null;
    String linkKey = null;
    for (String key = nextKey(); key != null; key = nextKey()) {
      if (key.equals("directed")) {
        expect(in.currentToken().isBoolean(), "true or false for \"directed\"");
        directed = in.getBooleanValue();
      } else if (key.equals("nodes")) {
        nodeList();
      } else if (key.equals("links") || key.equals("edges")) {
        expect(linkKey == null, "one list of links, but there is a second");
        linkKey = key;
        linkList();
      } else {
        in.skipChildren();
      }
    }
    expect(in.nextToken() == null, "the file to end after its object");
    if (linkKey == null) {
      throw source.error(
          "there is no \"links\" or \"edges\" list; save it with networkx.node_link_data");
    }
    if (directed == null) {
      reading.notice("there is no \"directed\": true, so the links were taken as undirected");
    }
    resolve(Boolean.TRUE.equals(directed));
  }

  private void nodeList() throws IOException {
    expect(in.currentToken() == JsonToken.START_ARRAY, "a list of nodes");
    while (in.nextToken() != JsonToken.END_ARRAY) {
      Node node = nodes.newNode();
      long line = line();
      String id = in.currentToken() == JsonToken.START_OBJECT ? attributes(node) : id();
      listed.add(new Listed(id, node, line));
    }
  }

  private @Nullable String attributes(Node node) throws IOException {
    String id = null;
    for (String key = nextKey(); key != null; key = nextKey()) {
      if (key.equals("id")) {
        idsAreText &= !in.currentToken().isNumeric();
        id = id();
      } else if (in.currentToken() != JsonToken.VALUE_NULL) {
        node.set(key, value(key, reading.nodeAttributes()));
      }
    }
    return id;
  }

  private void linkList() throws IOException {
    expect(in.currentToken() == JsonToken.START_ARRAY, "a list of links");
    while (in.nextToken() != JsonToken.END_ARRAY) {
      expect(in.currentToken() == JsonToken.START_OBJECT, "a link with \"source\" and \"target\"");
      EdgeData attributes = new EdgeData();
      long opened = line();
      int from = -1;
      int to = -1;
      for (String key = nextKey(); key != null; key = nextKey()) {
        if (key.equals("source") || (key.equals("from") && from < 0)) {
          from = end();
        } else if (key.equals("target") || (key.equals("to") && to < 0)) {
          to = end();
        } else if (!key.equals("key") || !in.currentToken().isNumeric()) {
          // NetworkX's key only numbers the edges between two nodes of a multigraph.
          attributes.set(
              key, value(key, reading.linkAttributes()), message -> source.error(line(), message));
        }
      }
      expect(from >= 0 && to >= 0, "\"source\" and \"target\" in each link");
      edges.add(from, to, attributes.weight(), opened);
      attributes.addTo(held, from, to, true);
    }
  }

  // D3 replaces the ends of a link with their nodes once it has drawn them.
  private int end() throws IOException {
    endsAreNumbers &= in.currentToken() == JsonToken.VALUE_NUMBER_INT;
    String id = in.currentToken() == JsonToken.START_OBJECT ? attributes(nodes.newNode()) : id();
    expect(id != null, "a node's id");
    return endNumbers.computeIfAbsent(
        requireNonNull(id),
        text -> {
          ends.add(new End(text, line()));
          return ends.size() - 1;
        });
  }

  private void resolve(boolean directed) {
    List<String> ids = new ArrayList<>();
    boolean withIds = listed.stream().anyMatch(entry -> entry.id() != null);
    for (Listed entry : listed) {
      String id =
          withIds ? entry.id() : endsAreNumbers ? Integer.toString(ids.size()) : entry.node().name;
      if (id == null) {
        throw source.error(entry.line(), "a node has no \"id\"");
      }
      if (!withIds && entry.node().label == null) {
        entry.node().label = entry.node().name;
      }
      nodes.declare(id, entry.node(), entry.line());
      ids.add(id);
    }
    // NetworkX 1 and early D3 give each end as a place in the list of nodes.
    boolean byPlace =
        withIds
            && endsAreNumbers
            && idsAreText
            && ends.stream().anyMatch(end -> nodes.find(end.text()) == null)
            && ends.stream()
                .map(end -> Decimal.parse(end.text()))
                .allMatch(place -> place >= 0 && place < ids.size());
    if (byPlace) {
      reading.notice("the links give their ends as places in the list of nodes, from 0");
    }
    int[] handles = new int[ends.size()];
    for (int i = 0; i < handles.length; i++) {
      End end = ends.get(i);
      String id = byPlace ? ids.get(Integer.parseInt(end.text())) : end.text();
      handles[i] =
          listed.isEmpty()
              ? nodes.declare(id, nodes.newNode(), end.line())
              : nodes.end(id, end.line());
    }
    edges.forEach(
        (from, to, weight, line) ->
            reading.edge(handles[from], handles[to], weight, directed, line));
    reading.linkAttributes().addAll(held, end -> handles[end], directed);
    nodes.finish();
  }

  private String id() throws IOException {
    expect(
        in.currentToken() != JsonToken.VALUE_NULL && in.currentToken() != JsonToken.START_OBJECT,
        "a node's id");
    return text();
  }

  private String value(String attribute, AttributeDraft draft) throws IOException {
    if (in.currentToken() == JsonToken.VALUE_STRING) {
      draft.declareText(attribute);
    }
    // Python writes NaN for a gap, also among texts.
    boolean gap =
        in.currentToken() == JsonToken.VALUE_NULL || (in.isNaN() && in.getText().equals("NaN"));
    return gap ? "" : text();
  }

  // A list is written as Python writes the tuple that it was, so a grid's node is (0, 1).
  private String text() throws IOException {
    if (in.currentToken() == JsonToken.START_OBJECT) {
      in.skipChildren();
      return "";
    }
    if (in.currentToken() != JsonToken.START_ARRAY) {
      return in.getText();
    }
    StringJoiner tuple = new StringJoiner(", ", "(", ")");
    while (in.nextToken() != JsonToken.END_ARRAY) {
      expect(tuple.add(text()).length() <= Limits.LINE, "a value within the limit of 16 MB");
    }
    return tuple.toString();
  }

  // Moves to the value of the object's next key.
  private @Nullable String nextKey() throws IOException {
    String key = in.nextFieldName();
    if (key != null) {
      in.nextToken();
    }
    return key;
  }

  private void expect(boolean found, String wanted) {
    if (!found) {
      throw source.error(line(), "expected " + wanted);
    }
  }

  private long line() {
    return Math.max(1, in.currentTokenLocation().getLineNr());
  }
}
