package io.entrain.io.internal.format;

import io.entrain.io.internal.reading.AttributeCells;
import io.entrain.io.internal.reading.AttributeDraft;
import io.entrain.io.internal.reading.Reading;
import io.entrain.io.internal.table.DelimitedTable;
import io.entrain.io.internal.table.Ends;
import io.entrain.io.internal.table.Headers;
import io.entrain.io.internal.table.PlainRows;
import io.entrain.io.internal.table.RowSplitter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The attributes in an edge list. A named column holds one of the links, and a pair such as {@code
 * source.region} and {@code target.region} one of the nodes.
 */
final class FurtherColumns {
  private static final String QUOTED = "'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"";

  // An entry of a dictionary as Python prints it.
  private static final Pattern ENTRY =
      Pattern.compile(
          "\\G[{,]\\s*+("
              + QUOTED
              + "):\\s*+(?:np\\.\\w++\\()?("
              + QUOTED
              + "|\\[[^\\[\\]]*+]|\\([^()]*+\\)|\\{[^{}]*+}|[^,{}()\\[]++)\\)?\\s*+");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\'\"])");

  private static final int MOST_IDLE = 32;

  private enum Of {
    LINK,
    SOURCE,
    TARGET
  }

  private record Further(int column, Of of, AttributeCells cells) {
    void add(int from, int to, boolean directed, byte[] text, int start, int end) {
      cells.add(of == Of.TARGET ? to : from, of == Of.SOURCE ? from : to, text, start, end);
      if (of == Of.LINK && !directed) {
        cells.add(to, from, text, start, end);
      }
    }
  }

  private final AttributeDraft links;
  private final List<Further> kept = new ArrayList<>();

  // Keys of dictionaries that have nothing more to tell, as they are written.
  private final List<String> idleKeys = new ArrayList<>(List.of("'weight':"));

  /** Takes the columns that are not attributes, because they are the ends, weights or positions. */
  FurtherColumns(DelimitedTable table, Set<Integer> taken, Reading reading) {
    reading.postponeAttributes();
    links = reading.linkAttributes();
    AttributeDraft nodes = reading.nodeAttributes();
    List<String> header = table.header();
    Set<String> all = Set.copyOf(header);
    Set<String> seen = new HashSet<>();
    for (int column = 0; column < header.size(); column++) {
      String name = header.get(column);
      String ofNodes =
          Ends.nodeAttribute(name).filter(each -> all.containsAll(Ends.headings(each))).orElse("");
      if (taken.contains(column)
          || name.isEmpty()
          || (column == 0 && Headers.isIndex(name))
          || saysDirection(table, name, column)) {
        continue;
      }
      Further further =
          ofNodes.isEmpty()
              ? new Further(
                  column, Of.LINK, links.cells(seen.add(name) ? name : name + "_" + (column + 1)))
              : new Further(
                  column, name.startsWith("source") ? Of.SOURCE : Of.TARGET, nodes.cells(ofNodes));
      if (links.keepsValues()) {
        kept.add(further);
      }
    }
    List.of(links, nodes).forEach(draft -> draft.spellNumbers(table.numbers()::ofColumn));
  }

  /** Returns whether any row's values are to be added. */
  boolean any() {
    return !kept.isEmpty();
  }

  void add(PlainRows batch, int row, int from, int to, boolean directed) {
    for (Further each : kept) {
      each.add(
          from,
          to,
          directed,
          batch.text(),
          batch.from(row, each.column()),
          batch.to(row, each.column()));
    }
  }

  void add(RowSplitter row, int from, int to, boolean directed) {
    for (Further each : kept) {
      if (!row.isEmpty(each.column())) {
        each.add(from, to, directed, row.buffer(), row.from(each.column()), row.to(each.column()));
      }
    }
  }

  /** Adds the values of a row that has no target. */
  void addLone(RowSplitter row, int node) {
    for (Further each : kept) {
      if (each.of() == Of.SOURCE && !row.isEmpty(each.column())) {
        each.add(node, node, true, row.buffer(), row.from(each.column()), row.to(each.column()));
      }
    }
  }

  /** Adds the entries of one of NetworkX's dictionaries, but for the weight. */
  void addDictionary(String dictionary, int from, int to, boolean directed) {
    if (hasOnly(idleKeys, dictionary)) {
      return;
    }
    for (Matcher entry = ENTRY.matcher(dictionary); entry.find(); ) {
      String name = unquoted(entry.group(1));
      String value = entry.group(2);
      if (!name.equals("weight") && !value.equals("None")) {
        boolean text = value.startsWith("'") || value.startsWith("\"");
        if (text) {
          links.declareText(name);
        }
        links.add(name, from, to, directed, text ? unquoted(value) : value);
        String key = entry.group(1) + ":";
        if (!links.keepsValues()
            && links.has(name)
            && idleKeys.size() < MOST_IDLE
            && !idleKeys.contains(key)) {
          idleKeys.add(key);
        }
      }
    }
  }

  // Far quicker than parsing. Each key has a colon, so these keys must account for all colons.
  private static boolean hasOnly(List<String> keys, String dictionary) {
    int colons = 0;
    for (int at = dictionary.indexOf(':'); at >= 0; at = dictionary.indexOf(':', at + 1)) {
      colons++;
    }
    for (String key : keys) {
      colons -= dictionary.contains(key) ? 1 : 0;
    }
    return colons == 0;
  }

  private static String unquoted(String quoted) {
    String inner = quoted.substring(1, Math.max(1, quoted.length() - 1));
    return inner.indexOf('\\') < 0 ? inner : ESCAPE.matcher(inner).replaceAll("$1");
  }

  // Gephi's column Type.
  private static boolean saysDirection(DelimitedTable table, String name, int column) {
    return Headers.key(name).equals("type")
        && table.body().stream().anyMatch(row -> !row.cell(column).isEmpty())
        && table.body().stream().allMatch(row -> row.cell(column).matches("(?i)((un)?directed)?"));
  }
}
