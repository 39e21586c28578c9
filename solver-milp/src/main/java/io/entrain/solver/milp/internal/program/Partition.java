package io.entrain.solver.milp.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A program's variables in parts that nothing ties to each other, the smallest first. */
public final class Partition {
  private final List<int[]> members;
  private final int[] parts;
  private final int[] places;

  /** The variables of each tie end in one part. */
  public Partition(int size, Stream<int[]> ties) {
    int[] leaders = IntStream.range(0, size).toArray();
    ties.forEach(
        tie ->
            Arrays.stream(tie).forEach(i -> leaders[leader(leaders, i)] = leader(leaders, tie[0])));
    members =
        IntStream.range(0, size)
            .boxed()
            .collect(
                Collectors.groupingBy(i -> leader(leaders, i), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(part -> part.stream().mapToInt(i -> i).toArray())
            .sorted(Comparator.comparingInt(part -> part.length))
            .toList();
    parts = new int[size];
    places = new int[size];
    for (int part = 0; part < members.size(); part++) {
      for (int place = 0; place < members.get(part).length; place++) {
        parts[members.get(part)[place]] = part;
        places[members.get(part)[place]] = place;
      }
    }
  }

  private static int leader(int[] leaders, int variable) {
    int at = variable;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }

  public int count() {
    return members.size();
  }

  /** Returns a part's variables in ascending order. */
  public int[] members(int part) {
    return members.get(part);
  }

  /** Returns each variable's place within its part. */
  public int[] places() {
    return places;
  }

  /** Returns the ties of each part. One without variables goes to the first, if there is one. */
  public <T> List<List<T>> sort(List<T> ties, Function<T, int[]> variables) {
    List<List<T>> sorted = Stream.<List<T>>generate(ArrayList::new).limit(count()).toList();
    for (int i = 0; i < ties.size() && count() > 0; i++) {
      int[] tied = variables.apply(ties.get(i));
      sorted.get(tied.length == 0 ? 0 : parts[tied[0]]).add(ties.get(i));
    }
    return sorted;
  }
}
