package io.entrain.solver.greedy.internal.successors;

import io.entrain.core.DesignProblem;
import io.entrain.core.internal.Tariff;
import io.entrain.core.internal.problem.SharedPrice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Shared weights under a cost that is not linear. Each outside node gets the weight at which its
 * cost less λ for each unit is least, and halving finds the λ at which these weights make up the
 * total.
 *
 * <p>It ends with the weights just below that λ, and the pieces that lead to those just above. A
 * piece is long only where a cost is straight, or jumps by a charge.
 */
final class EqualSlopes {
  private static final int MAX_HALVINGS = 200;
  private static final double MAX_PRICE = 1e250;

  /** Outside nodes that cost the same. */
  private record Column(SharedPrice price, List<Integer> nodes) {}

  private final List<Column> columns = new ArrayList<>();
  private final double total;
  private double low;
  private double high;

  /** The known nodes are the cluster's and all that it hears, in ascending order. */
  EqualSlopes(DesignProblem problem, int cluster, int[] known, double least, double most) {
    Tariff tariff = Tariff.of(problem);
    boolean alike = tariff.alike();
    int[] nodes = problem.cluster(cluster);
    List<Integer> strangers = new ArrayList<>();
    IntStream others =
        problem.newLinkCeiling() == 0
            ? Arrays.stream(known)
            : IntStream.range(0, problem.network().size());
    for (int other : others.filter(node -> problem.clusterOf(node) != cluster).toArray()) {
      List<Integer> same =
          alike && Arrays.binarySearch(known, other) < 0 ? strangers : new ArrayList<>(1);
      if (same.isEmpty()) {
        columns.add(
            new Column(
                new SharedPrice(
                    Arrays.stream(nodes).mapToObj(node -> tariff.link(node, other)).toList(),
                    least),
                same));
      }
      same.add(other);
    }
    double free = sum(0);
    this.total = free > most ? most : least;
    if (free < least || free > most) {
      narrow(free > most ? -1 : 1);
    }
  }

  /** Returns the total that is to be made up. */
  double total() {
    return total;
  }

  /** Returns the weights above 0 to start from. */
  Map<Integer, Double> weights() {
    Map<Integer, Double> weights = new HashMap<>();
    for (Column column : columns) {
      double weight = column.price().best(low);
      if (weight > 0) {
        column.nodes().forEach(node -> weights.put(node, weight));
      }
    }
    return weights;
  }

  /** Returns the longest piece first, so that few nodes get a weight of next to nothing. */
  List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    for (Column column : columns) {
      double from = column.price().best(low);
      double to = column.price().best(high);
      if (to > from) {
        column.nodes().forEach(node -> pieces.add(new Piece(node, from, to, high, false)));
      }
    }
    pieces.sort(Comparator.comparingDouble(piece -> piece.from() - piece.to()));
    return pieces;
  }

  private void narrow(int sign) {
    double far = sign;
    while (Math.abs(far) < MAX_PRICE && (sign > 0) == (sum(far) < total)) {
      far *= 16;
    }
    low = Math.min(0, far);
    high = Math.max(0, far);
    for (int halving = 0; halving < MAX_HALVINGS && Math.nextUp(low) < high; halving++) {
      double middle = low + (high - low) / 2;
      if (sum(middle) < total) {
        low = middle;
      } else {
        high = middle;
      }
    }
    // The exact sum at the upper end must not fall short by the rounding of this one.
    high += 1e-12 * Math.abs(high);
  }

  private double sum(double price) {
    return columns.stream()
        .mapToDouble(column -> column.nodes().size() * column.price().best(price))
        .sum();
  }
}
