package io.entrain.io.internal.format;

import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.io.ReadOptions;
import io.entrain.io.internal.reading.Reading;
import io.entrain.io.internal.text.Chars;
import io.entrain.io.internal.text.Decimal;
import io.entrain.io.internal.text.Limits;
import io.entrain.io.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads the first network of a Pajek file, a section at a time. JGraphT has no reader for it. */
final class PajekReader {
  private static final Set<String> OTHER_OBJECTS =
      Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

  private final Source source;
  private final Chars in;
  private final Reading reading;
  private final Declarations nodes;
  private final List<String> words = new ArrayList<>();
  private long line;
  private int size;
  private int firstMode;

  PajekReader(Source source, ReadOptions options, Reading reading) {
    this.source = source;
    this.reading = reading;
    in = new Chars(source);
    nodes = new Declarations(source, options, reading);
  }

  void read() {
    findVertices();
    size = count(1, Limits.NODES);
    firstMode = words.size() > 2 && words.get(2).matches("\\d+") ? count(2, size) : 0;
    int listed = 0;
    for (; nextRow(); listed++) {
      vertex();
    }
    if (words.isEmpty() && listed < size && listed > 0) {
      throw error(
          "the file ends after " + listed + " of " + size + " vertices; it may be truncated");
    }
    while (!words.isEmpty() && section()) {
      // Each section stops at the heading of the next.
    }
    while (!words.isEmpty()) {
      if (heading().equals("*network")) {
        reading.notice("read the first of several networks");
        break;
      } else if (heading().equals("*partition") || heading().equals("*vector")) {
        values();
      } else {
        nextLine();
      }
    }
    for (int vertex = 1; vertex <= size; vertex++) {
      reading.node(vertex);
    }
    nodes.countBareNodes(size);
    nodes.finish();
  }

  // A partition or vector has a *Vertices line of its own.
  private void findVertices() {
    boolean inNetwork = true;
    while (nextLine()) {
      if (heading().equals("*vertices") && inNetwork) {
        return;
      }
      if (heading().matches("\\*(arcs|edges)(list)?|\\*matrix") && inNetwork) {
        throw error(words.get(0) + " comes before *Vertices");
      }
      inNetwork = heading().equals("*network") || (inNetwork && !OTHER_OBJECTS.contains(heading()));
    }
    throw source.error(
        Message.of(
            "there is no *Vertices line; if the file is an edge list, use %s",
            Setting.FORMAT.with("edges")));
  }

  private boolean section() {
    String heading = heading();
    if (heading.equals("*matrix")) {
      matrix();
    } else if (heading.equals("*arcs") || heading.equals("*edges")) {
      while (nextRow()) {
        pair(heading.equals("*arcs"));
      }
    } else if (heading.equals("*arcslist") || heading.equals("*edgeslist")) {
      while (nextRow()) {
        list(heading.equals("*arcslist"));
      }
    } else if (heading.equals("*network") || OTHER_OBJECTS.contains(heading)) {
      return false;
    } else {
      throw error(
          "unexpected section "
              + Source.quote(words.get(0))
              + "; links go under *Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix");
    }
    return true;
  }

  private void vertex() {
    Node node = nodes.newNode();
    nodes.declare(Integer.toString(vertex(words.get(0))), node, line);
    if (words.size() > 1) {
      node.set("label", Entities.decode(words.get(1)));
    }
    int at = 2;
    for (; at < Math.min(5, words.size()) && !Double.isNaN(number(words.get(at))); at++) {
      node.draw("xyz".substring(at - 2, at - 1), words.get(at).replace(',', '.'));
    }
    // Then come a shape, perhaps, and pairs of a key and a value.
    for (at += (words.size() - at) % 2;
        at >= 2 && at + 1 < words.size() && isKey(words.get(at));
        at += 2) {
      node.offer(words.get(at), words.get(at + 1));
    }
  }

  private int vertex(String word) {
    double number = Decimal.parse(word);
    if (!(number >= 1 && number <= size && number == Math.rint(number))) {
      throw error(Source.quote(word) + " is not a vertex; they are numbered from 1 to " + size);
    }
    return (int) number;
  }

  private void pair(boolean directed) {
    if (words.size() < 2) {
      throw error("a link needs two vertices; the file may be truncated");
    }
    // A drawing parameter or a time interval may stand where the weight would.
    boolean weighted =
        words.size() > 2 && "+-.0123456789".indexOf((words.get(2) + " ").charAt(0)) >= 0;
    double weight = weighted ? entry(words.get(2)) : Double.NaN;
    int from = reading.node(vertex(words.get(0)));
    int to = reading.node(vertex(words.get(1)));
    reading.edge(from, to, weight, directed, line);
    for (int at = weighted ? 3 : 2; at + 1 < words.size() && isKey(words.get(at)); at += 2) {
      reading.linkAttributes().add(words.get(at), from, to, directed, words.get(at + 1));
    }
  }

  private static boolean isKey(String word) {
    return !word.isEmpty() && Character.isLetter(word.charAt(0));
  }

  // A partition or vector has a value for each vertex, below a *Vertices line of its own.
  private void values() {
    String name =
        words.size() > 1
            ? String.join(" ", words.subList(1, words.size()))
            : heading().substring(1);
    List<String> values = new ArrayList<>();
    if (nextLine() && heading().equals("*vertices")) {
      while (nextRow()) {
        values.addAll(words);
      }
    }
    for (int vertex = 1; values.size() == size && vertex <= size; vertex++) {
      reading
          .nodeAttributes()
          .add(name, reading.node(vertex), values.get(vertex - 1).replace(',', '.'));
    }
  }

  private void list(boolean directed) {
    int from = reading.node(vertex(words.get(0)));
    for (String word : words.subList(1, words.size())) {
      // Pajek disregards a minus here.
      reading.edge(
          from,
          reading.node(vertex(word.startsWith("-") ? word.substring(1) : word)),
          Double.NaN,
          directed,
          line);
    }
  }

  // A two-mode matrix has the first mode in its rows and the second in its columns.
  private void matrix() {
    int columns = size - firstMode;
    long entries = (long) (firstMode > 0 ? firstMode : size) * columns;
    long at = 0;
    while (nextRow()) {
      for (String word : words) {
        if (at == entries) {
          throw error("the matrix has more than its " + entries + " entries");
        }
        boolean diagonal = firstMode == 0 && at / columns == at % columns;
        double entry = diagonal ? number(word) : entry(word);
        if (entry != 0) {
          int row = (int) (at / columns) + 1;
          int column = (int) (at % columns) + firstMode + 1;
          reading.entry(row, column, entry, line);
          if (firstMode > 0) {
            reading.entry(column, row, entry, line);
          }
        }
        at++;
      }
    }
    if (at < entries) {
      throw error(
          "the matrix ends after " + at + " of " + entries + " entries; the file may be truncated");
    }
  }

  private double entry(String word) {
    double entry = number(word);
    if (Double.isNaN(entry)) {
      throw error(Decimal.notFinite(Source.quote(word)));
    }
    return entry;
  }

  // Pajek never groups digits, so a comma can only be a decimal mark.
  private static double number(String word) {
    return Decimal.parse(word.replace(',', '.'));
  }

  private int count(int at, int limit) {
    String word = at < words.size() ? words.get(at) : "";
    if (!word.matches("\\d+")) {
      throw error("*Vertices needs the number of vertices");
    }
    if (!(Decimal.parse(word) <= limit)) {
      throw error(
          Source.quote(word) + " vertices are more than the limit of " + Text.count(limit, "node"));
    }
    return (int) Decimal.parse(word);
  }

  private String heading() {
    return words.get(0).toLowerCase(Locale.ROOT).replaceFirst("(?s):.*", "");
  }

  private boolean nextRow() {
    return nextLine() && !words.get(0).startsWith("*");
  }

  // Moves to the next line that is neither empty nor a comment. At the end there are no words.
  private boolean nextLine() {
    words.clear();
    while (words.isEmpty() && in.peek() != Chars.END) {
      line = in.line();
      String text = in.takeWhile(c -> c != '\n').trim();
      in.take();
      if (!text.startsWith("%") && !text.startsWith("#") && !text.startsWith("/*")) {
        split(text);
      }
    }
    return !words.isEmpty();
  }

  // A quoted word ends at a space outside quotes, so that a label may have quotes inside.
  private void split(String text) {
    int at = 0;
    while (at < text.length()) {
      boolean quoted = text.charAt(at) == '"';
      int end = at;
      for (boolean open = false; end < text.length() && (open || text.charAt(end) > ' '); end++) {
        open ^= quoted && text.charAt(end) == '"';
      }
      boolean closed = quoted && end > at + 1 && text.charAt(end - 1) == '"';
      if (quoted && !closed && size > 0 && words.size() == 1) {
        throw error("a quote opens here and never closes; the file may be truncated");
      }
      words.add(closed ? text.substring(at + 1, end - 1) : text.substring(at, end));
      at = end;
      while (at < text.length() && text.charAt(at) <= ' ') {
        at++;
      }
    }
  }

  private InputException error(String message) {
    return source.error(line, message);
  }
}
