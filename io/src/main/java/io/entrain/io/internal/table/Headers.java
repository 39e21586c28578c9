package io.entrain.io.internal.table;

import io.entrain.core.internal.Text;
import io.entrain.io.internal.text.Source;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares column names regardless of letter case, spacing, punctuation and a unit in brackets. */
public final class Headers {
  /** The keys of a column that holds weights, whatever is in it. */
  public static final List<String> WEIGHTS = List.of("weight", "weights", "edgeweight");

  private static final int MAX_LENGTH = 200;
  private static final Pattern UNIT = Pattern.compile("(?<=\\S)\\s*[(\\[][^()\\[\\]]*[)\\]]$");
  private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private Headers() {}

  /** Splits a name into lower-case words: "FromNodeId" is from, node, id. */
  public static List<String> words(String name) {
    if (name.length() > MAX_LENGTH || name.chars().noneMatch(Character::isLetter)) {
      return List.of();
    }
    return BREAK
        .splitAsStream(UNIT.matcher(name).replaceFirst(""))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Returns the name as it is compared: "Node_ID" is nodeid. */
  public static String key(String name) {
    return String.join("", words(name));
  }

  /** Returns the first cell with one of the keys, best key first, or else -1. */
  public static int find(List<String> header, List<String> keys) {
    List<String> present = header.stream().map(Headers::key).toList();
    for (String key : keys) {
      if (present.contains(key)) {
        return present.indexOf(key);
      }
    }
    return -1;
  }

  /** Returns the cell with this very name, else the only one that differs in case, or else -1. */
  public static int named(List<String> header, String name) {
    if (header.contains(name)) {
      return header.indexOf(name);
    }
    int[] alike =
        IntStream.range(0, header.size())
            .filter(i -> header.get(i).equalsIgnoreCase(name))
            .toArray();
    return alike.length == 1 ? alike[0] : -1;
  }

  /** Returns whether this heads the row numbers that pandas, R and spreadsheets add. */
  public static boolean isIndex(String name) {
    return List.of("", "unnamed0", "index", "idx", "row", "rownames", "no", "nr")
            .contains(key(name))
        && !Numbers.isNumber(name);
  }

  /** Lists the names for a message. */
  public static String list(List<String> header) {
    return Text.list(header.stream().map(Source::quote).toList());
  }
}
