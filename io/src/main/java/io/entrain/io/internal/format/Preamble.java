package io.entrain.io.internal.format;

import io.entrain.io.internal.table.DelimitedTable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the comments above a KONECT or SNAP edge list declare.
 *
 * @param rows how many rows there should be, or -1
 */
record Preamble(boolean konect, boolean directed, boolean bipartite, long rows) {
  static Preamble of(DelimitedTable table) {
    List<String> comments = table.comments();
    if (comments.isEmpty()) {
      return new Preamble(false, true, false, -1);
    }
    Matcher konect = Pattern.compile("%\\s*(asym|sym|bip)(\\s+\\w+)*+").matcher(comments.get(0));
    if (konect.matches()) {
      String kind = konect.group(1);
      long rows =
          count(
              comments.subList(1, Math.min(2, comments.size())),
              "^%\\s*(\\d{1,18})\\s+\\d+\\s+\\d+$");
      return new Preamble(true, kind.equals("asym"), kind.equals("bip"), rows);
    }
    boolean undirected = comments.get(0).matches("(?is)#\\s*undirected graph\\b.*");
    return new Preamble(
        false, !undirected, false, count(comments, "^#\\s*Nodes: \\d+ Edges: (\\d{1,18})$"));
  }

  private static long count(List<String> comments, String regex) {
    Pattern pattern = Pattern.compile(regex);
    for (String comment : comments) {
      Matcher count = pattern.matcher(comment);
      if (count.find()) {
        return Long.parseLong(count.group(1));
      }
    }
    return -1;
  }
}
