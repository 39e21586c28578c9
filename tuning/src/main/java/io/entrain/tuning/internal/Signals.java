package io.entrain.tuning.internal;

import io.entrain.core.CoupledSystem;
import io.entrain.core.InputException;
import io.entrain.core.internal.expression.Expr;
import io.entrain.core.internal.expression.Interaction;
import io.entrain.simulation.internal.kernel.Delays;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What links carry, or would carry, at some moments of some runs. A channel is a component of the
 * interaction g(xⱼ, xᵢ) that is not 0, and a series has the moments of each channel in turn.
 */
final class Signals {
  private static final int MOMENTS_OF_A_MEAN = 16;

  /** A sample of a run. */
  record Moment(Track track, int sample) {}

  final Interaction interaction;

  /** The component that each channel is. */
  final int[] channels;

  private final Delays delays;
  private final List<Expr> trees;
  private final List<Expr> ownSlopes = new ArrayList<>();
  private final List<Moment> moments = new ArrayList<>();
  private final double[] point;

  /** Takes the names of the parameters that differ among the nodes. */
  Signals(CoupledSystem system, List<String> varying) {
    interaction = Interaction.of(system.model(), varying);
    List<Expr> all = interaction.components();
    channels = IntStream.range(0, all.size()).filter(c -> !all.get(c).equals(Expr.ZERO)).toArray();
    trees = IntStream.of(channels).mapToObj(all::get).toList();
    for (int channel : channels) {
      for (int variable = 0; variable < interaction.dimension(); variable++) {
        ownSlopes.add(interaction.byOwn(channel, variable));
      }
    }
    delays = new Delays(system.network(), system.imperfections());
    point = new double[interaction.input(0)];
  }

  /** Returns whether a link can be simulated: with a speed, it needs a length. */
  boolean carries(int node, int successor) {
    try {
      return delays.of(node, successor) >= 0;
    } catch (InputException noLength) {
      return false;
    }
  }

  List<Moment> moments() {
    return moments;
  }

  /** Takes so many moments from these runs, in place of the last ones. */
  void lookAt(List<Track> tracks, int count) {
    moments.clear();
    for (int k = 0; k < count; k++) {
      Track track = tracks.get(k % tracks.size());
      moments.add(new Moment(track, track.pick(k / tracks.size())));
    }
  }

  /** Returns the series of a link of weight 1, with each channel multiplied by a factor. */
  float[] of(int node, int successor, double[] factors) {
    float[] series = new float[channels.length * moments.size()];
    double delay = delays.of(node, successor);
    for (int k = 0; k < moments.size(); k++) {
      double time = place(k, node, successor, delay);
      for (int c = 0; c < channels.length; c++) {
        series[c * moments.size() + k] = (float) (factors[c] * value(trees.get(c), point, time));
      }
    }
    return series;
  }

  /** Returns the mean of each channel. */
  double[] means(int node, int successor) {
    return means(trees, node, successor);
  }

  /** Returns the mean slopes of the first channel by each variable of the listener, and so on. */
  double[] slopes(int node, int successor) {
    return means(ownSlopes, node, successor);
  }

  /** Returns how firmly a link of weight 1 holds its listener, on average: 1 if it is diffusive. */
  double grip(int node, int successor) {
    return grip(slopes(node, successor));
  }

  double grip(double[] slopes) {
    double sum = 0;
    for (double slope : slopes) {
      sum -= slope;
    }
    return Math.max(0, sum / channels.length);
  }

  /** Evaluates a tree, and takes it to be 0 where it is not defined. */
  static double value(Expr tree, double[] point, double time) {
    double value = tree.evaluate(point, time);
    return Double.isFinite(value) ? value : 0;
  }

  private double[] means(List<Expr> some, int node, int successor) {
    int count = Math.min(MOMENTS_OF_A_MEAN, moments.size());
    double delay = node == successor ? 0 : delays.of(node, successor);
    double[] means = new double[some.size()];
    for (int k = 0; k < count; k++) {
      double time = place(k, node, successor, delay);
      for (int i = 0; i < means.length; i++) {
        means[i] += value(some.get(i), point, time) / count;
      }
    }
    return means;
  }

  private double place(int k, int node, int successor, double delay) {
    Moment moment = moments.get(k);
    moment.track().readListener(moment.sample(), node, point);
    moment.track().read(moment.sample(), delay, successor, point, interaction.firstOfSuccessor());
    return moment.track().time(moment.sample());
  }
}
