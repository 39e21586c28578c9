package io.entrain.solver.milp.internal.lever;

import io.entrain.core.DesignProblem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The links from some listeners to one node, and back if edits go both ways. They end with one
 * weight.
 */
public final class Lever {
  /** The link by which a node listens to another, with its weight before any edit. */
  public record Strand(int node, int successor, double weight) {}

  private final List<Strand> strands;

  public Lever(DesignProblem problem, int[] listeners, int other) {
    this.strands =
        Arrays.stream(listeners)
            .boxed()
            .flatMap(
                node -> {
                  Strand there = new Strand(node, other, problem.weight(node, other));
                  return problem.symmetric()
                      ? Stream.of(there, new Strand(other, node, there.weight()))
                      : Stream.of(there);
                })
            .toList();
  }

  public List<Strand> strands() {
    return strands;
  }

  /** Returns what the links pay for ending with a weight, whether or not the rules allow it. */
  public double cost(DesignProblem prices, double after) {
    double sum = 0;
    for (Strand strand : strands) {
      sum += strand.weight() == after ? 0 : prices.cost(strand.node(), strand.successor(), after);
    }
    return sum;
  }
}
