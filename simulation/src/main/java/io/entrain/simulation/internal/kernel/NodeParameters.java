package io.entrain.simulation.internal.kernel;

import static java.util.Objects.requireNonNull;

import io.entrain.core.CoupledSystem;
import io.entrain.core.Imperfections;
import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.proof.error.ParameterValues;
import io.entrain.core.internal.proof.interval.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The parameters that differ among the nodes: their own values, and the spread around those. */
public final class NodeParameters {
  // A draw beyond this many deviations is rare even among a million nodes.
  private static final double FAR = 4;

  private final NodeModel model;
  private final Imperfections imperfections;
  private final List<String> names;
  private final int[] nodes;
  // By parameter and row, before the spread.
  private final double[][] centres;

  /** The nodes are those that are integrated, in ascending order. */
  public NodeParameters(CoupledSystem system, int[] nodes) {
    this.nodes = nodes;
    model = system.model();
    imperfections = system.imperfections();
    names =
        model.parameters().keySet().stream()
            .filter(
                name -> imperfections.nodeParameters().containsKey(name) || deviation(name, 1) > 0)
            .toList();
    centres = new double[names.size()][nodes.length];
    for (int parameter = 0; parameter < centres.length; parameter++) {
      String name = names.get(parameter);
      Arrays.fill(centres[parameter], requireNonNull(model.parameters().get(name)));
      for (Map.Entry<String, Double> own :
          imperfections.nodeParameters().getOrDefault(name, Map.of()).entrySet()) {
        int row = Arrays.binarySearch(nodes, system.network().node(own.getKey()));
        if (row >= 0) {
          centres[parameter][row] = own.getValue();
        }
      }
    }
  }

  public List<String> names() {
    return names;
  }

  /** Returns whether the values are drawn anew for each run. */
  boolean random() {
    return names.stream().anyMatch(name -> deviation(name, 1) > 0);
  }

  /** Returns whether these rows have the same values in every run. */
  boolean equalOn(int[] rows) {
    for (int parameter = 0; parameter < centres.length; parameter++) {
      double[] values = centres[parameter];
      if (deviation(names.get(parameter), values[rows[0]]) > 0
          || Arrays.stream(rows).anyMatch(row -> values[row] != values[rows[0]])) {
        return false;
      }
    }
    return true;
  }

  /** Returns one run's value of any parameter at any node that is integrated. */
  ParameterValues values(Draws draws) {
    return (name, node) -> {
      int parameter = names.indexOf(name);
      return Range.of(
          parameter < 0
              ? requireNonNull(model.parameters().get(name))
              : drawn(parameter, Arrays.binarySearch(nodes, node), draws));
    };
  }

  /** Returns the values by parameter and row in the first run from a seed. */
  public double[][] draw(long seed) {
    return draw(new Draws(seed, 0), new int[0]);
  }

  /** Returns the values by parameter and row, and then those of further rows that copy others. */
  double[][] draw(Draws draws, int[] copied) {
    double[][] all = new double[centres.length][];
    for (int parameter = 0; parameter < centres.length; parameter++) {
      double[] values = new double[nodes.length + copied.length];
      for (int row = 0; row < nodes.length; row++) {
        values[row] = drawn(parameter, row, draws);
      }
      for (int i = 0; i < copied.length; i++) {
        values[nodes.length + i] = values[copied[i]];
      }
      all[parameter] = values;
    }
    return all;
  }

  /**
   * Returns the least and the greatest value that a parameter is likely to take in the whole
   * network.
   */
  Interval range(int parameter) {
    String name = names.get(parameter);
    List<Double> all =
        new ArrayList<>(imperfections.nodeParameters().getOrDefault(name, Map.of()).values());
    all.add(requireNonNull(model.parameters().get(name)));
    double low = all.stream().mapToDouble(c -> c - FAR * deviation(name, c)).min().orElseThrow();
    double high = all.stream().mapToDouble(c -> c + FAR * deviation(name, c)).max().orElseThrow();
    return new Interval(low, high);
  }

  private double drawn(int parameter, int row, Draws draws) {
    String name = names.get(parameter);
    double centre = centres[parameter][row];
    double deviation = deviation(name, centre);
    return centre + (deviation == 0 ? 0 : deviation * draws.spread(name, nodes[row]));
  }

  private double deviation(String name, double centre) {
    return imperfections.spreads().getOrDefault(name, 0.0)
        + Math.abs(centre) * imperfections.relativeSpreads().getOrDefault(name, 0.0);
  }
}
