package io.entrain.io.internal.write;

import io.entrain.core.internal.Text;
import io.entrain.core.internal.network.AttributeStore.Owner;
import io.entrain.io.internal.reading.Places.Axis;
import io.entrain.io.internal.table.CsvOutput;
import io.entrain.io.internal.table.Ends;
import io.entrain.io.internal.table.Headers;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * CSV with a link a row, and what is known of its two nodes. An isolated node is a row with an
 * empty target.
 */
public final class EdgeListWriter {
  private static final int NONE = -1;

  private final WrittenNetwork network;
  private final CsvOutput csv;
  private final int axes;
  private final List<WrittenAttribute> ofNodes;
  private final List<WrittenAttribute> ofLinks;

  private EdgeListWriter(WrittenNetwork network, Writer out) {
    this.network = network;
    csv = new CsvOutput(out);
    axes = network.axes().size();
    ofNodes =
        network.attributes(
            Owner.NODE, EdgeListWriter::holds, each -> Ends.isEnd("source." + each.name()));
    ofLinks = network.attributes(Owner.LINK, EdgeListWriter::holds, EdgeListWriter::isReserved);
  }

  public static void write(WrittenNetwork network, Writer out) throws IOException {
    EdgeListWriter writer = new EdgeListWriter(network, out);
    writer.csv.row(writer.header());
    for (int source = 0; source < network.size(); source++) {
      String name = network.name(source);
      for (int target : network.targets(source)) {
        writer.row(name, source, target);
      }
      if (network.isIsolated(source)) {
        writer.row(name, source, NONE);
      }
    }
  }

  private static boolean holds(String text) {
    return text.indexOf(0) < 0;
  }

  private static boolean isReserved(WrittenAttribute attribute) {
    String key = Headers.key(attribute.name());
    return Ends.isEnd(attribute.name())
        || Ends.nodeAttribute(attribute.name()).isPresent()
        || Headers.WEIGHTS.contains(key)
        || (key.equals("type") && attribute.has("undirected"::equalsIgnoreCase));
  }

  private List<String> header() {
    List<String> header = new ArrayList<>(List.of("source", "target"));
    if (network.weighted()) {
      header.add("weight");
    }
    for (String end : List.of("source_", "target_")) {
      for (Axis axis : network.axes()) {
        header.add(end + Text.word(axis));
      }
    }
    ofLinks.forEach(attribute -> header.add(attribute.name()));
    ofNodes.forEach(attribute -> header.addAll(Ends.headings(attribute.name())));
    return header;
  }

  private void row(String name, int source, int target) throws IOException {
    csv.text(name).text(target == NONE ? "" : network.name(target));
    if (network.weighted()) {
      csv.number(target == NONE ? Double.NaN : network.weight(source, target));
    }
    position(source);
    position(target);
    int slot = target == NONE || ofLinks.isEmpty() ? NONE : network.slot(source, target);
    for (WrittenAttribute attribute : ofLinks) {
      value(attribute, slot);
    }
    for (WrittenAttribute attribute : ofNodes) {
      value(attribute, source);
      value(attribute, target);
    }
    csv.endRow();
  }

  private void position(int node) throws IOException {
    double[] position = node == NONE ? new double[0] : network.position(node);
    for (int axis = 0; axis < axes; axis++) {
      csv.number(axis < position.length ? position[axis] : Double.NaN);
    }
  }

  private void value(WrittenAttribute attribute, int place) throws IOException {
    String text = attribute.values().text(place);
    if (!attribute.isText() && Double.isFinite(attribute.values().number(place))) {
      csv.numeral(text);
    } else {
      csv.text(text);
    }
  }
}
