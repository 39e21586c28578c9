package io.entrain.tuning.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.Network;
import io.entrain.core.internal.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the links that small steps may change. */
final class TunableLinks {
  private static final int ABSENT_IN_ALL = 30_000;
  private static final int ABSENT_FOR_EACH = 8;

  private TunableLinks() {}

  /**
   * Returns all links by which a cluster's node listens, and the likeliest of the absent ones:
   * those within its cluster, then those that its cluster has most often, then any.
   */
  static List<TunableLink> of(DesignProblem problem, Predicate<TunableLink> usable) {
    Network network = problem.network();
    List<int[]> clusters = Problems.clusters(problem);
    int nodes = clusters.stream().mapToInt(cluster -> cluster.length).sum();
    int allowance = Math.max(ABSENT_FOR_EACH, ABSENT_IN_ALL / nodes);
    List<TunableLink> links = new ArrayList<>();
    Set<List<Integer>> taken = new HashSet<>();
    for (int[] cluster : clusters) {
      int[] heard = heard(network, cluster);
      for (int place = 0; place < cluster.length; place++) {
        int node = cluster[place];
        int first = place;
        // Each node begins with other mates, lest all of a large cluster get the same few.
        IntStream mates =
            IntStream.range(1, cluster.length).map(k -> cluster[(first + k) % cluster.length]);
        IntStream absent =
            IntStream.concat(
                    IntStream.concat(mates, Arrays.stream(heard)),
                    IntStream.range(0, network.size()))
                .filter(other -> other != node && !network.listens(node, other))
                .distinct()
                .limit(problem.newLinkCeiling() > 0 ? allowance : 0);
        IntStream.concat(Arrays.stream(network.successors(node)), absent)
            .mapToObj(other -> TunableLink.of(problem, node, other))
            .filter(link -> link.lowest() < link.highest() && usable.test(link))
            .filter(link -> !link.mirrored() || taken.add(ends(link)))
            .forEachOrdered(links::add);
      }
    }
    return links;
  }

  private static int[] heard(Network network, int[] cluster) {
    Map<Integer, Long> listeners =
        Arrays.stream(cluster)
            .flatMap(node -> Arrays.stream(network.successors(node)))
            .boxed()
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    return listeners.entrySet().stream()
        .sorted(
            Map.Entry.<Integer, Long>comparingByValue(Comparator.reverseOrder())
                .thenComparing(Map.Entry.comparingByKey()))
        .mapToInt(Map.Entry::getKey)
        .toArray();
  }

  private static List<Integer> ends(TunableLink link) {
    return Stream.of(link.node(), link.successor()).sorted().toList();
  }
}
