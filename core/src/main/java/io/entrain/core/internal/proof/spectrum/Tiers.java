package io.entrain.core.internal.proof.spectrum;

import io.entrain.core.internal.network.Adjacency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The nodes of balanced clusters, split into parts whose μ is proved each by itself.
 *
 * <p>With weights d on the nodes, μ is the least yᵀDLy / yᵀDy over the y that vanish outside the
 * clusters and have Σ d_i·y_i = 0 on each. What a cluster's nodes hear alike adds only to their
 * degrees. Any other link that lies on no cycle drops out too, as its listener's weight shrinks
 * beside its successor's. So weights bring μ as close as one likes to the least μ of the parts.
 *
 * @param leaders for each group of {@link Ties}, its strongly connected components of nodes that
 *     hear no other. By balance each of its clusters has some, and they alone make up its mean. A
 *     group with one leader in each cluster has nothing to prove here
 * @param followers the block of each other component. There y is free, and weights exist that reach
 *     the block's least eigenvalue, so none need be given
 */
public record Tiers(List<Leaders> leaders, List<Laplacian> followers) {
  /** Takes clusters that are balanced in the network. */
  public static Tiers of(Adjacency network, List<int[]> clusters) {
    // By first node, so that the order in which clusters were listed changes nothing.
    List<int[]> ordered =
        clusters.stream()
            .map(cluster -> Arrays.stream(cluster).sorted().toArray())
            .sorted(Comparator.comparingInt(cluster -> cluster[0]))
            .toList();
    Ties ties = new Ties(network, ordered);
    int[] members = ordered.stream().flatMapToInt(Arrays::stream).toArray();
    Laplacian whole = Laplacian.block(network, ordered, ties::binds);
    int[] components = whole.components();
    boolean[] following = new boolean[members.length];
    for (int row = 0; row < members.length; row++) {
      for (int heard : whole.successors(row)) {
        following[components[row]] |= components[heard] != components[row];
      }
    }
    Map<Integer, IntStream.Builder> byGroup = new TreeMap<>();
    Map<Integer, IntStream.Builder> byComponent = new TreeMap<>();
    for (int row = 0; row < members.length; row++) {
      boolean follows = following[components[row]];
      int key = follows ? components[row] : ties.group(ties.clusterOf(members[row]));
      (follows ? byComponent : byGroup)
          .computeIfAbsent(key, unused -> IntStream.builder())
          .add(row);
    }
    List<Leaders> leaders = new ArrayList<>();
    for (IntStream.Builder group : byGroup.values()) {
      int[] rows = group.build().toArray();
      int[] nodes = Arrays.stream(rows).map(row -> members[row]).toArray();
      int[] sizes = clusterSizes(nodes, ties);
      if (sizes.length < nodes.length) {
        leaders.add(new Leaders(nodes, sizes, whole.rows(rows)));
      }
    }
    return new Tiers(
        List.copyOf(leaders),
        byComponent.values().stream().map(rows -> whole.rows(rows.build().toArray())).toList());
  }

  /** Returns true only if every part reaches the bound, given each leader's weight. */
  public boolean prove(IntToDoubleFunction weight, double mu) {
    return followers.stream().allMatch(block -> SpectralProofs.positiveVector(block, mu))
        && leaders.stream()
            .flatMap(group -> group.forms(weight).stream())
            .allMatch(form -> SpectralProofs.atLeast(form, mu));
  }

  private static int[] clusterSizes(int[] nodes, Ties ties) {
    Map<Integer, Integer> sizes = new LinkedHashMap<>();
    for (int node : nodes) {
      sizes.merge(ties.clusterOf(node), 1, Integer::sum);
    }
    return sizes.values().stream().mapToInt(Integer::intValue).toArray();
  }
}
