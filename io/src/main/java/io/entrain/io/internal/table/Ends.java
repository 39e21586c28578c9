package io.entrain.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two columns that hold the ends of a link. */
public record Ends(int source, int target) {
  // Words for the source, then words for the target that go with any of them.
  private static final List<List<Set<String>>> PAIRS =
      List.of(
          pair(
              "source src from origin orig tf regulator sender start",
              "target tgt trg dst dest destination to sink receiver recipient end"),
          pair("pre presynaptic presyn", "post postsynaptic postsyn"));
  private static final Pattern NUMBERED =
      Pattern.compile("(?=\\p{L})(.{1,100})((?<!\\d)1|(?<=[ _.-])[aA]|(?<=[a-z])A)");
  private static final Set<String> NOT_ALONE = Set.of("start", "end");

  /**
   * Returns the pairs of columns with the usual names, such as source and target. If there is none,
   * it returns those in which the usual names have the same companions, as in "pre_id, post_id".
   */
  public static List<Ends> named(List<String> header) {
    Map<List<String>, Integer> sources = new HashMap<>();
    Map<List<String>, Integer> targets = new LinkedHashMap<>();
    for (int column = 0; column < header.size(); column++) {
      List<String> words = Headers.words(header.get(column));
      for (int at = 0; at < words.size(); at++) {
        for (int pair = 0; pair < PAIRS.size(); pair++) {
          for (int end = 0; end < 2; end++) {
            if (PAIRS.get(pair).get(end).contains(words.get(at)) && isName(words)) {
              List<String> rest = new ArrayList<>(words);
              rest.set(at, pair + (NOT_ALONE.contains(words.get(at)) ? "!" : "?"));
              (end == 0 ? sources : targets).putIfAbsent(rest, column);
            }
          }
        }
      }
    }
    Map<Integer, List<Ends>> byRank = new TreeMap<>();
    targets.forEach(
        (words, target) -> {
          Integer source = sources.get(words);
          if (source != null) {
            int rank = (words.contains("0!") ? 2 : 0) + (words.size() > 1 ? 1 : 0);
            byRank.computeIfAbsent(rank, unused -> new ArrayList<>()).add(new Ends(source, target));
          }
        });
    return byRank.values().stream().findFirst().orElse(List.of());
  }

  /**
   * Returns the first two columns that are numbered alike, as "gene1, gene2" or "id_a, id_b" are.
   */
  public static Optional<Ends> numbered(List<String> header) {
    for (int column = 0; column < header.size(); column++) {
      Matcher first = NUMBERED.matcher(header.get(column));
      if (first.matches()) {
        String second = first.group(1) + (first.group(2).equals("1") ? "2" : "b");
        int other = Headers.named(header, second);
        if (other >= 0) {
          return Optional.of(new Ends(column, other));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns whether a header speaks of synapses, which drive their targets. */
  public boolean isSynaptic(List<String> header) {
    return source < header.size()
        && Headers.words(header.get(source)).stream().anyMatch(PAIRS.get(1).get(0)::contains);
  }

  // "source_1" is more likely a node than a column.
  private static boolean isName(List<String> words) {
    return words.stream().noneMatch(word -> word.chars().anyMatch(Character::isDigit));
  }

  private static List<Set<String>> pair(String sources, String targets) {
    return List.of(Set.of(sources.split(" ")), Set.of(targets.split(" ")));
  }
}
