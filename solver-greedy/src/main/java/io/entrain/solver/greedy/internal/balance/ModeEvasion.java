package io.entrain.solver.greedy.internal.balance;

import java.util.List;

/**
 * How readily the weak modes evade an edit by changing their shape. A link to a node that hears
 * little promises much and gives almost nothing, so a search by first derivatives alone circles.
 *
 * <p>The evasion is governed by W, the inverse of L − aim on the directions above the aim. Its
 * diagonal is estimated from the known modes and the degrees.
 */
final class ModeEvasion {
  /**
   * A change δ·abᵀ to L adds {@code both}·αβ − {@code first}·α² − {@code second}·β² to a mode's
   * value, where α = aᵀy and β = bᵀy (Woodbury).
   */
  record Response(double both, double first, double second) {
    double to(double alphaSquared, double alphaBeta, double betaSquared) {
      return both * alphaBeta - first * alphaSquared - second * betaSquared;
    }
  }

  final double step;

  private final Group group;

  /** The roots of W's diagonal. */
  private final double[] roots;

  /** Creates the evasion of modes that keep their shape. */
  ModeEvasion(Group group, List<Mode> modes) {
    this.step = group.step(modes);
    this.group = group;
    this.roots = new double[group.size()];
  }

  ModeEvasion(Group group, Coupling coupling, List<Mode> modes, double aim) {
    this(group, modes);
    for (int i = 0; i < roots.length; i++) {
      double unknown = 1 - 1.0 / group.clusterSize(i);
      double known = 0;
      for (Mode mode : modes) {
        double share = mode.y[i] * mode.y[i];
        unknown -= share;
        known += mode.value < aim ? 0 : share / Math.max(mode.value - aim, step / 2);
      }
      roots[i] =
          Math.sqrt(known + Math.max(0, unknown) / Math.max(coupling.degrees[i] - aim, 2 * step));
    }
  }

  /** Returns the response to an amount of a change. */
  Response to(RankOne change, double size) {
    double amount = size * change.scale();
    double aa = form(change.aPlus(), change.aMinus(), change.aPlus(), change.aMinus());
    double ab = form(change.aPlus(), change.aMinus(), change.bPlus(), change.bMinus());
    double bb = form(change.bPlus(), change.bMinus(), change.bPlus(), change.bMinus());
    double stretch = 1 + amount * ab / 2;
    double quarter = amount * amount / 4;
    // Near 0, the edit makes a weak mode of its own.
    double determinant = Math.max(0.1, stretch * stretch - quarter * aa * bb);
    return new Response(
        amount * stretch / determinant, quarter * bb / determinant, quarter * aa / determinant);
  }

  /** Returns (e_i − e_j)ᵀW(e_k − e_l). */
  private double form(int i, int j, int k, int l) {
    return at(i, k) + at(j, l) - (at(i, l) + at(j, k));
  }

  private double at(int i, int j) {
    if (i < 0 || j < 0) {
      return 0;
    }
    double product = roots[i] * roots[j];
    return i == j ? product : group.together(i, j) ? -product / (group.clusterSize(i) - 1) : 0;
  }
}
