package io.entrain.io.internal.model;

import com.fasterxml.jackson.core.JsonLocation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the line of a key in TOML text, for a message. The parser does not keep them. */
final class KeyLines {
  private KeyLines() {}

  /** Returns the line of the key, else that of its table, else 0. The top table has no name. */
  static int find(String text, String table, String key) {
    String wanted = table.isEmpty() ? key : table + "." + key;
    List<String> lines = text.lines().toList();
    String prefix = "";
    int lineOfTable = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceAll("[\\s\"']", "");
      String path;
      if (line.startsWith("[") && line.contains("]")) {
        path = line.substring(0, line.indexOf(']')).replace("[", "");
        prefix = path + ".";
      } else if (line.contains("=")) {
        path = prefix + line.substring(0, line.indexOf('='));
      } else {
        continue;
      }
      if (path.equals(wanted) || path.startsWith(wanted + ".")) {
        return i + 1;
      }
      lineOfTable = path.equals(table) ? i + 1 : lineOfTable;
    }
    return lineOfTable;
  }

  /** Returns the line of the last entry before a place: the parser reports some faults late. */
  static int lastEntryUpTo(String text, @Nullable JsonLocation place) {
    int end = place == null ? 0 : (int) Math.max(0, Math.min(text.length(), place.getCharOffset()));
    List<String> lines = text.substring(0, end).lines().toList();
    int line = lines.size();
    while (line > 0
        && (!lines.get(line - 1).contains("=") || lines.get(line - 1).strip().startsWith("#"))) {
      line--;
    }
    return line;
  }
}
