package io.entrain.tuning.internal;

import io.entrain.core.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A quadratic model of the objective, the weighted sum of the clusters' squared errors, near the
 * weights that were simulated. Changing a weight by δ adds δ times the link's signal to the force
 * on its listener.
 */
final class Forecast {
  private static final int LARGEST_PART = 200;

  /** A link's signal, and its listener as a place in a response. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record End(Response response, int part, int place, float[] signal) {}

  private final Signals signals;
  private final Network coupling;
  private final double sigma;
  private final double[] sizes;
  private final Map<Integer, Integer> parts = new HashMap<>();
  private final List<Response> responses = new ArrayList<>();
  private final End[][] ends;
  private final double[] curvatures;
  private double objective;

  /**
   * Builds the model.
   *
   * @param shares each cluster's part of the objective
   */
  Forecast(
      Laboratory laboratory,
      List<TunableLink> links,
      Network coupling,
      Signals signals,
      Adjoint adjoint,
      double[] shares) {
    this.signals = signals;
    this.coupling = coupling;
    sigma = laboratory.system.sigma();
    List<Adjoint.Errors> errors =
        laboratory.clusters.stream().map(cluster -> adjoint.of(cluster, coupling)).toList();
    sizes = sizes(errors);
    for (int index = 0; index < shares.length; index++) {
      int[] cluster = laboratory.clusters.get(index);
      // A whole link is no small step: it damps the force that it brings.
      double grip = laboratory.problem.weighted() ? 0 : signals.grip(cluster[0], cluster[0]);
      addResponses(cluster, errors.get(index), shares[index], adjoint.damping() + sigma * grip);
    }
    ends = new End[links.size()][];
    curvatures = new double[ends.length];
    for (int index = 0; index < ends.length; index++) {
      TunableLink link = links.get(index);
      List<End> both = new ArrayList<>();
      addEnd(both, link.node(), link.successor());
      if (link.mirrored()) {
        addEnd(both, link.successor(), link.node());
      }
      ends[index] = both.toArray(End[]::new);
      curvatures[index] = curvature(ends[index]);
    }
  }

  /** Returns the objective at the weights that were simulated. */
  double objective() {
    return objective;
  }

  /** Returns the objective's second derivative by a link. */
  double curvature(int link) {
    return curvatures[link];
  }

  /** Returns a position that starts at the weights that were simulated. */
  Position start() {
    return new Position();
  }

  /** The model after some moves. */
  final class Position {
    private final double[][][] pulls =
        responses.stream()
            .map(part -> Arrays.stream(part.pulls()).map(double[]::clone).toArray(double[][]::new))
            .toArray(double[][][]::new);
    private double value = objective;

    double objective() {
      return value;
    }

    /** Returns the objective's derivative by a link. */
    double slope(int link) {
      double sum = 0;
      for (End end : ends[link]) {
        double[] pull = pulls[end.part()][end.place()];
        float[] signal = end.signal();
        for (int k = 0; k < pull.length; k++) {
          sum += pull[k] * signal[k];
        }
      }
      return 2 * sum;
    }

    void move(int link, double slope, double change) {
      value += change * (slope + change * curvatures[link] / 2);
      for (End end : ends[link]) {
        double[] gram = end.response().gram()[end.place()];
        float[] signal = end.signal();
        for (int i = 0; i < gram.length; i++) {
          double[] pull = pulls[end.part()][i];
          double factor = change * gram[i];
          for (int k = 0; k < pull.length; k++) {
            pull[k] += factor * signal[k];
          }
        }
      }
    }
  }

  // Channels differ in their units. Each is scaled to have errors of one size, and its signals
  // inversely.
  private double[] sizes(List<Adjoint.Errors> errors) {
    int moments = signals.moments().size();
    double[] sizes = new double[signals.channels.length];
    for (Adjoint.Errors cluster : errors) {
      for (double[] series : cluster.series()) {
        for (int k = 0; k < series.length; k++) {
          sizes[k / moments] += series[k] * series[k];
        }
      }
    }
    double all = errors.stream().mapToDouble(Adjoint.Errors::squares).sum();
    Arrays.setAll(sizes, c -> sizes[c] > 0 ? Math.sqrt(sizes[c] / all) : 1);
    return sizes;
  }

  private void addResponses(int[] cluster, Adjoint.Errors errors, double share, double damping) {
    int moments = signals.moments().size();
    double[][] series = errors.series();
    for (double[] own : series) {
      Arrays.setAll(own, k -> own[k] / sizes[k / moments]);
    }
    double felt = Arrays.stream(series).flatMapToDouble(Arrays::stream).map(e -> e * e).sum();
    if (!(Math.min(felt, errors.squares()) > Double.MIN_NORMAL)) {
      return;
    }
    objective += share;
    double scale = Math.sqrt(share / felt);
    for (double[] own : series) {
      Arrays.setAll(own, k -> own[k] * scale);
    }
    // This gain gives the model the slope that the adjoint has found.
    double gain = sigma * scale * felt / errors.squares();
    for (int from = 0; from < cluster.length; from += LARGEST_PART) {
      int to = Math.min(cluster.length, from + LARGEST_PART);
      int[] nodes = Arrays.copyOfRange(cluster, from, to);
      Arrays.stream(nodes).forEach(node -> parts.put(node, responses.size()));
      responses.add(
          Response.of(
              nodes,
              cluster.length <= LARGEST_PART,
              Response.stiffness(nodes, coupling, sigma, signals),
              damping,
              gain,
              Arrays.copyOfRange(series, from, to)));
    }
  }

  private void addEnd(List<End> both, int node, int successor) {
    Integer part = parts.get(node);
    if (part != null) {
      Response response = responses.get(part);
      both.add(
          new End(
              response,
              part,
              Arrays.binarySearch(response.nodes(), node),
              signals.of(node, successor, sizes)));
    }
  }

  private static double curvature(End[] both) {
    double sum = 0;
    for (End one : both) {
      for (End other : both) {
        double product = 0;
        for (int k = 0; one.part() == other.part() && k < one.signal().length; k++) {
          product += (double) one.signal()[k] * other.signal()[k];
        }
        sum += product == 0 ? 0 : one.response().gram()[one.place()][other.place()] * product;
      }
    }
    return 2 * sum;
  }
}
