package io.entrain.tuning.internal;

import io.entrain.core.Network;
import io.entrain.core.internal.expression.Expr;
import io.entrain.core.internal.expression.Interaction;
import io.entrain.core.internal.expression.VectorField;
import io.entrain.simulation.internal.model.Oscillator;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Turns a node's error e, its distance from its cluster's mean, into the error that its links can
 * act on. A link may drive another variable than the one that is off, and at another phase, as in a
 * neural mass. So it follows λ' = −(A − κ)ᵀλ − e backwards along the run, where A is the node's
 * Jacobian with its links' mean slopes. A force f then changes ‖e‖² by 2λᵀf. For a phase oscillator
 * or under strong diffusion, the result is about e itself.
 */
final class Adjoint {
  // In chaos λ would grow without end; it is held to so many times its usual size.
  private static final double MOST = 10;

  /**
   * A cluster's errors as its links see them.
   *
   * @param series one for each node
   * @param squares the sum of the squares of the true errors at the same moments
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Errors(double[][] series, double squares) {}

  private final Oscillator oscillator;
  private final Signals signals;
  private final Interaction interaction;
  private final double sigma;
  private final double damping;
  private final int dimension;
  // The field's slopes by the variables, and then by the inputs.
  private final Expr[][] jacobian;
  private final double[] units;

  Adjoint(Laboratory laboratory, Signals signals, double damping) {
    this.signals = signals;
    this.damping = damping;
    oscillator = laboratory.oscillator;
    interaction = signals.interaction;
    sigma = laboratory.system.sigma();
    dimension = interaction.dimension();
    VectorField field = VectorField.driven(oscillator.model(), laboratory.parameters.names());
    jacobian = new Expr[dimension][interaction.components().size()];
    for (int row = 0; row < dimension; row++) {
      for (int column = 0; column < jacobian[row].length; column++) {
        jacobian[row][column] =
            field.jacobian(
                row, column < dimension ? column : interaction.input(column - dimension));
      }
    }
    units = new double[dimension];
    Arrays.setAll(units, oscillator.scales().units()::of);
  }

  /** Returns κ, the rate at which a force is taken to be forgotten. */
  double damping() {
    return damping;
  }

  Errors of(int[] cluster, Network coupling) {
    List<Signals.Moment> moments = signals.moments();
    Map<Track, double[][]> means = new HashMap<>();
    double[][] series = new double[cluster.length][signals.channels.length * moments.size()];
    double squares = 0;
    for (int i = 0; i < cluster.length; i++) {
      Node node = new Node(cluster[i], coupling);
      Map<Track, double[][]> seen = new HashMap<>();
      for (int k = 0; k < moments.size(); k++) {
        Track track = moments.get(k).track();
        int sample = moments.get(k).sample();
        double[][] mean = means.computeIfAbsent(track, run -> run.lateMeans(cluster));
        double[] felt = seen.computeIfAbsent(track, run -> node.follow(run, mean))[sample];
        for (int c = 0; c < felt.length; c++) {
          series[i][c * moments.size() + k] = felt[c];
        }
        squares += norm(node.error(track, sample, mean));
      }
    }
    return new Errors(series, squares);
  }

  private static double norm(double[] vector) {
    double squares = 0;
    for (double value : vector) {
      squares += value * value;
    }
    return squares;
  }

  /** One node, with the mean of what its links do to it. All vectors are in the model's units. */
  private final class Node {
    private final int node;
    private final double[] point = new double[interaction.input(interaction.inputs())];
    private final double[] slopes = new double[signals.channels.length * dimension];
    // How the field answers each channel, at the point.
    private final double[][] gains = new double[signals.channels.length][dimension];

    Node(int node, Network coupling) {
      this.node = node;
      for (int index = 0; index < coupling.successorCount(node); index++) {
        int successor = coupling.successor(node, index);
        double strength = sigma * coupling.successorWeight(node, index);
        double[] own = signals.slopes(node, successor);
        Arrays.setAll(slopes, i -> slopes[i] + strength * own[i]);
        double[] means = interaction.inputs() > 0 ? signals.means(node, successor) : new double[0];
        for (int c = 0; c < means.length; c++) {
          if (signals.channels[c] >= dimension) {
            point[interaction.input(signals.channels[c] - dimension)] += strength * means[c];
          }
        }
      }
    }

    /** Moves to a sample, and returns the error there. */
    double[] error(Track track, int sample, double[][] means) {
      track.readListener(sample, node, point);
      double[] error = new double[dimension];
      Arrays.setAll(error, v -> oscillator.difference(v, point[v], means[sample][v]) / units[v]);
      return error;
    }

    /** Returns the error in each channel, at each sample of the run's second half. */
    double[][] follow(Track track, double[][] means) {
      int first = track.middle();
      int last = means.length - 1;
      double squares = 0;
      for (int sample = first; sample <= last; sample++) {
        squares += norm(error(track, sample, means));
      }
      double most = MOST * Math.sqrt(squares / (last - first + 1)) / damping;
      double rate = damping + signals.grip(slopes);
      double[][] felt = new double[means.length][gains.length];
      DMatrixRMaj lambda = new DMatrixRMaj(dimension, 1);
      DMatrixRMaj implicit = new DMatrixRMaj(dimension, dimension);
      // At the last sample, the run is taken to stay as it is for a while.
      double step = 1 / damping;
      for (int sample = last; sample >= first; sample--) {
        // The midpoint rule about each sample, which turns into implicit Euler if they are far
        // apart.
        double theta = Math.max(0.5, Math.min(1, step * oscillator.scales().typical()));
        DMatrixRMaj source = DMatrixRMaj.wrap(dimension, 1, error(track, sample, means));
        transposedSlopes(track.time(sample), implicit);
        CommonOps_DDRM.scale(-theta * step, implicit);
        CommonOps_DDRM.addEquals(implicit, CommonOps_DDRM.identity(dimension));
        CommonOps_DDRM.add(lambda, theta * step, source, source);
        DMatrixRMaj here = new DMatrixRMaj(dimension, 1);
        CommonOps_DDRM.solve(implicit, source, here);
        double size = Math.sqrt(norm(here.data));
        if (!(size <= most)) {
          Arrays.setAll(here.data, v -> Double.isFinite(size) ? here.data[v] * most / size : 0);
        }
        CommonOps_DDRM.add(1 / theta, here, 1 - 1 / theta, lambda, lambda);
        for (int c = 0; c < gains.length; c++) {
          for (int row = 0; row < dimension; row++) {
            felt[sample][c] += rate * here.data[row] * gains[c][row] / units[row];
          }
        }
        if (sample == last) {
          lambda.setTo(here);
        }
        step = sample > 0 ? track.time(sample) - track.time(sample - 1) : 0;
      }
      return felt;
    }

    // (A − κ)ᵀ at the point. It also brings the gains up to date.
    private void transposedSlopes(double time, DMatrixRMaj into) {
      for (int row = 0; row < dimension; row++) {
        for (int c = 0; c < gains.length; c++) {
          int channel = signals.channels[c];
          gains[c][row] =
              channel >= dimension
                  ? Signals.value(jacobian[row][channel], point, time)
                  : channel == row ? 1 : 0;
        }
        for (int column = 0; column < dimension; column++) {
          double slope = Signals.value(jacobian[row][column], point, time);
          for (int c = 0; c < gains.length; c++) {
            slope += gains[c][row] * slopes[c * dimension + column];
          }
          into.set(column, row, slope * units[column] / units[row] - (row == column ? damping : 0));
        }
      }
    }
  }
}
