package io.entrain.internal.cli.frame;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A result for people: labelled lines and tables, aligned. */
public final class Summary {
  private static final int WIDTH = 100;
  private static final int LABEL_WIDTH = 14;
  private static final int LIST_WIDTH = 130;

  private final List<String> lines = new ArrayList<>();

  /** Adds a labelled line, which wraps at spaces. */
  public Summary line(String label, String text) {
    StringBuilder line = new StringBuilder(padded(label, LABEL_WIDTH - 1));
    for (String word : text.split("(?<!->) (?!->)", -1)) {
      if (line.length() > LABEL_WIDTH && line.length() + 1 + word.length() > WIDTH) {
        lines.add(line.toString());
        line = new StringBuilder(padded("", LABEL_WIDTH - 1));
      }
      line.append(' ').append(word);
    }
    return text(line.toString());
  }

  /** Adds a labelled list, cut short after about two lines. */
  public Summary list(String label, List<?> items) {
    StringJoiner shown = new StringJoiner(", ").setEmptyValue("none");
    int count = 0;
    while (count < items.size() && (shown.length() < LIST_WIDTH || count == items.size() - 1)) {
      shown.add(items.get(count++).toString());
    }
    return line(
        label,
        count < items.size()
            ? shown + " and " + (items.size() - count) + " more"
            : shown.toString());
  }

  /** Adds the files that were written, if any, naming their folder once if they share it. */
  public Summary written(List<Path> files) {
    if (files.isEmpty()) {
      return this;
    }
    Path folder = files.get(0).getParent();
    if (files.size() > 1
        && folder != null
        && files.stream().allMatch(file -> folder.equals(file.getParent()))) {
      return line(
          "Wrote",
          files.stream()
              .map(file -> String.valueOf(file.getFileName()))
              .collect(joining(", ", folder + File.separator + ": ", "")));
    }
    return list("Wrote", files);
  }

  public Summary text(String text) {
    lines.add(text.stripTrailing());
    return this;
  }

  /** Adds rows of cells, with each column as wide as its widest cell. */
  public Summary table(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], i < row.size() ? width(row.get(i)) : 0));
    }
    for (List<String> row : rows) {
      text(
          IntStream.range(0, row.size())
              .mapToObj(i -> padded(row.get(i), widths[i]))
              .collect(joining("  ")));
    }
    return this;
  }

  public void print(PrintWriter out) {
    lines.forEach(line -> out.println(Console.printable(line)));
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  // The bar of q̄ is a character without a width.
  private static int width(String text) {
    return (int)
        text.codePoints().filter(c -> Character.getType(c) != Character.NON_SPACING_MARK).count();
  }
}
