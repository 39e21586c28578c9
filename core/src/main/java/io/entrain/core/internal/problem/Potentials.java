package io.entrain.core.internal.problem;

import java.util.Arrays;
import java.util.List;

/**
 * The certificate of one block: what a cluster hears from another, or from itself. Each line gives
 * a lower bound on the block's cost that is linear in its total. With symmetric edits it serves the
 * mirror block too.
 *
 * @param cluster the index of the cluster that listens
 * @param other the index of the cluster that it hears
 */
public record Potentials(int cluster, int other, List<Line> lines) {
  /**
   * A price for what each node receives in the block.
   *
   * @param rows one for each node of the cluster, in ascending order
   * @param columns one for each node of the other if edits are symmetric, and else none
   */
  public record Line(List<Double> rows, List<Double> columns) {
    public Line {
      rows = List.copyOf(rows);
      columns = List.copyOf(columns);
    }

    public static Line of(double[] rows, double[] columns) {
      // Adding zero makes -0.0 and 0.0 one value, as they are after a trip through JSON.
      return new Line(
          Arrays.stream(rows).mapToObj(price -> price + 0.0).toList(),
          Arrays.stream(columns).mapToObj(price -> price + 0.0).toList());
    }
  }

  public Potentials {
    lines = List.copyOf(lines);
  }
}
