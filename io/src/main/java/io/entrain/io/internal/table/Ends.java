package io.entrain.io.internal.table;

import java.util.ArrayList;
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
  private static final int MOST_CANDIDATES = 500;
  private static final int MOST_WORDS = 20;

  /** A column whose name has the word for an end, among these companions. */
  private record Candidate(int column, int family, int end, String word, List<String> companions) {
    boolean leadsTo(Candidate target) {
      return end == 0
          && target.end == 1
          && column != target.column
          && family == target.family
          && companions.equals(target.companions)
          && NOT_ALONE.contains(word) == NOT_ALONE.contains(target.word);
    }

    // Start and end are often dates. Beside "from, to", a "source" is where the data came from.
    int doubt(Candidate target) {
      return (NOT_ALONE.contains(word) ? 4 : 0)
          + (companions.size() > 1 ? 2 : 0)
          + (word.equals("from") == target.word.equals("to") ? 0 : 1);
    }
  }

  /**
   * Returns the pairs of columns with the usual names, such as source and target. If there is none,
   * it returns those in which the usual names have the same companions, as in "pre_id, post_id".
   */
  public static List<Ends> named(List<String> header) {
    List<Candidate> candidates = candidates(header);
    Map<Integer, List<Ends>> byDoubt = new TreeMap<>();
    for (Candidate source : candidates) {
      for (Candidate target : candidates) {
        if (source.leadsTo(target)) {
          byDoubt
              .computeIfAbsent(source.doubt(target), unused -> new ArrayList<>())
              .add(new Ends(source.column(), target.column()));
        }
      }
    }
    return byDoubt.values().stream().findFirst().orElse(List.of());
  }

  private static List<Candidate> candidates(List<String> header) {
    List<Candidate> candidates = new ArrayList<>();
    for (int column = 0; column < header.size() && candidates.size() < MOST_CANDIDATES; column++) {
      List<String> words = Headers.words(header.get(column));
      for (int at = 0; at < words.size() && isName(words); at++) {
        for (int family = 0; family < PAIRS.size(); family++) {
          for (int end = 0; end < 2; end++) {
            if (PAIRS.get(family).get(end).contains(words.get(at))) {
              List<String> companions = new ArrayList<>(words);
              companions.set(at, "");
              candidates.add(new Candidate(column, family, end, words.get(at), companions));
            }
          }
        }
      }
    }
    return candidates;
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

  /** Returns the headings under which an edge list has an attribute of its sources and targets. */
  public static List<String> headings(String nodeAttribute) {
    return List.of("source." + nodeAttribute, "target." + nodeAttribute);
  }

  /** Returns the attribute that this is one of the {@link #headings} of, if any. */
  public static Optional<String> nodeAttribute(String heading) {
    return headings("").stream()
        .filter(heading::startsWith)
        .findFirst()
        .map(prefix -> heading.substring(prefix.length()));
  }

  /** Returns whether a column of this name could be taken for an end, beside source and target. */
  public static boolean isEnd(String name) {
    return candidates(List.of(name)).stream()
        .anyMatch(each -> each.companions().size() == 1 && !NOT_ALONE.contains(each.word()));
  }

  /** Returns whether a header speaks of synapses, which drive their targets. */
  public boolean isSynaptic(List<String> header) {
    return source < header.size()
        && Headers.words(header.get(source)).stream().anyMatch(PAIRS.get(1).get(0)::contains);
  }

  // "source_1" is more likely a node than a column.
  private static boolean isName(List<String> words) {
    return words.size() <= MOST_WORDS
        && words.stream().noneMatch(word -> word.chars().anyMatch(Character::isDigit));
  }

  private static List<Set<String>> pair(String sources, String targets) {
    return List.of(Set.of(sources.split(" ")), Set.of(targets.split(" ")));
  }
}
