package io.entrain.simulation.internal.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Small differences from the trajectory of one row, δᵢ' = (J − qᵢH)δᵢ − σ Σⱼ Lᵢⱼ H δⱼ. They form a
 * network of linear nodes, which the same kernel integrates stage by stage beside the real one.
 */
public final class Tangent {
  private final CompiledModel model;
  private final int followed;
  private final Integrator differences;
  private final boolean linked;
  private final double[] exactDecay;
  private final double[] logScale;
  private final double[][] point;
  private final double[] clock = new double[1];
  private double elapsed;

  private Tangent(CompiledModel model, int followed, Layout links, double sigma, double[] q) {
    this.model = model;
    this.followed = followed;
    differences = new Integrator(model.linearized(), links, sigma, 1);
    linked = links.rows().linkCount() > 0;
    // With H = I the term −qδ only multiplies δ by exp(−qt), which RK4 need not approximate.
    exactDecay = model.couplesAll() ? q : new double[q.length];
    logScale = new double[q.length];
    point = new double[model.dimension() + model.varyingEntries()][1];
    SplittableRandom random = new SplittableRandom(0);
    for (int variable = 0; variable < model.dimension(); variable++) {
      double shared = random.nextDouble(0.5, 1);
      for (int row = 0; row < q.length; row++) {
        differences.set(row, variable, linked ? random.nextDouble(-1, 1) : shared);
      }
    }
    for (int row = 0; row < q.length; row++) {
      differences.addLoad(row, q[row] - exactDecay[row]);
    }
    normalize();
    Arrays.fill(logScale, 0);
  }

  /** Returns independent differences, one for each q. */
  public static Tangent independent(CompiledModel model, int followed, double[] q) {
    return new Tangent(model, followed, new Layout(Rows.isolated(q.length)), 0, q.clone());
  }

  /** Returns the differences among a cluster's nodes, which have links and share one q. */
  public static Tangent transverse(
      CompiledModel model, int followed, Layout internalLinks, double sigma, double q) {
    double[] loads = new double[internalLinks.rows().size()];
    Arrays.fill(loads, q);
    return new Tangent(model, followed, internalLinks, sigma, loads);
  }

  /** Returns the logarithm of a difference's growth up to the last {@link #normalize()}. */
  public double logGrowth(int index) {
    return logScale[index] - exactDecay[index] * elapsed;
  }

  /** Scales the differences back to length 1. Call it every few steps, before they overflow. */
  public void normalize() {
    if (linked) {
      removeCommonPart();
      logScale[0] += rescale(0, differences.size());
    } else {
      for (int row = 0; row < logScale.length; row++) {
        logScale[row] += rescale(row, row + 1);
      }
    }
  }

  void follow(Integrator network, int lane, int stage, double time, double dt) {
    int dimension = model.dimension();
    for (int variable = 0; variable < dimension; variable++) {
      point[variable][0] = network.atStage(stage, followed, variable, lane);
    }
    clock[0] = Integrator.stageTime(stage, time, dt);
    model.jacobian().run(point, clock, 1);
    for (int entry = 0; entry < model.varyingEntries(); entry++) {
      differences.setCoefficient(entry, point[dimension + entry][0]);
    }
    differences.stage(stage, time, dt);
    elapsed = time + dt;
  }

  // What all nodes have in common lies along the synchronous state, not across it.
  private void removeCommonPart() {
    int size = differences.size();
    for (int variable = 0; variable < model.dimension(); variable++) {
      double sum = 0;
      for (int row = 0; row < size; row++) {
        sum += differences.get(row, variable);
      }
      for (int row = 0; row < size; row++) {
        differences.set(row, variable, differences.get(row, variable) - sum / size);
      }
    }
  }

  private double rescale(int from, int to) {
    double squares = 0;
    for (int row = from; row < to; row++) {
      for (int variable = 0; variable < model.dimension(); variable++) {
        double value = differences.get(row, variable);
        squares += value * value;
      }
    }
    double length = Math.max(Math.sqrt(squares), Double.MIN_NORMAL);
    for (int row = from; row < to; row++) {
      for (int variable = 0; variable < model.dimension(); variable++) {
        double value = differences.get(row, variable) / length;
        // A part that dies faster than the rest would end as a subnormal number, which is slow.
        differences.set(row, variable, Math.abs(value) < 1e-200 ? 0 : value);
      }
    }
    return Math.log(length);
  }
}
