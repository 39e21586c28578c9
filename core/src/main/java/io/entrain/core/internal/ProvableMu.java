package io.entrain.core.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import io.entrain.core.NoAnswerException;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.proof.spectrum.SpectralProofs;
import io.entrain.core.internal.proof.spectrum.SymmetricMatrix;
import io.entrain.core.internal.proof.spectrum.Tiers;
import io.entrain.core.internal.proof.spectrum.TransverseForm;
import java.util.List;

/**
 * A solver's one way to the proof of μ. A balanced problem asks for a μ that can be proved, so a
 * solver must be able to ask whether it can. No answer here is trusted: the verifier proves it
 * anew.
 */
public final class ProvableMu {
  /** The largest cluster whose internal links can be proved to help. */
  public static final int MAX_CLUSTER = SpectralProofs.MAX_CLUSTER;

  /** Up to this dimension a solver keeps to equal weights, so that solvers can be compared. */
  public static final int MAX_EQUAL = 600;

  private final SymmetricMatrix form;

  private ProvableMu(SymmetricMatrix form) {
    this.form = form;
  }

  /** Returns the matrix whose least eigenvalue is μ of these clusters after the edits. */
  public static ProvableMu of(DesignProblem problem, List<Edit> edits, List<int[]> clusters) {
    return new ProvableMu(TransverseForm.of(edited(problem, edits), clusters));
  }

  /**
   * Returns whether the verifier will accept that the edits reach the least μ with equal weights.
   */
  public static boolean reached(DesignProblem problem, List<Edit> edits) {
    return of(problem, edits, Problems.clusters(problem)).atLeast(problem.minMu());
  }

  /**
   * Returns whether some clusters reach the problem's least μ in the order in which their nodes
   * hear each other, with equal weights on the leaders. The edits must balance them. Whatever
   * {@link #reached} accepts, this does too, so a solver's proofs for that do not cover this.
   */
  public static boolean reachedInTiers(
      DesignProblem problem, List<Edit> edits, List<int[]> clusters) {
    return Tiers.of(edited(problem, edits), clusters).prove(node -> 1, problem.minMu());
  }

  /** Returns whether a solver may answer the problem with edits that reach μ only in tiers. */
  public static boolean mayNeedTiers(DesignProblem problem) {
    return problem.balanced()
        && !problem.structureAlone()
        && Problems.clusters(problem).stream().mapToInt(nodes -> nodes.length - 1).sum()
            > MAX_EQUAL;
  }

  /**
   * Refuses a whole network as one cluster, if it is too large and its links are symmetric. Then no
   * node only follows, and there is nothing outside to hear.
   */
  public static void requireWithinReach(DesignProblem problem) {
    int size = problem.network().size();
    if (problem.symmetric()
        && problem.minMu() > 0
        && size > MAX_CLUSTER
        && problem.cluster(0).length == size) {
      throw new NoAnswerException(
          Message.of(
              "with %s, μ cannot be proved for a whole network of more than %s; choose smaller clusters, or leave nodes outside for the cluster to listen to",
              Setting.SYMMETRIC, Text.count(MAX_CLUSTER, "node")));
    }
  }

  private static Adjacency edited(DesignProblem problem, List<Edit> edits) {
    return NetworkAccess.rows(Views.apply(Problems.goal(problem), problem.coupling(), edits));
  }

  /**
   * Returns about how far above the least μ a solver must aim, to allow for the proof's rounding.
   */
  public static double margin(int size, double trace) {
    return SpectralProofs.rounding(size, trace);
  }

  /**
   * Returns how many rows of the matrix a cluster has. The rows follow the order of the clusters.
   */
  public static int rows(int clusterSize) {
    return TransverseForm.rows(clusterSize);
  }

  public boolean atLeast(double mu) {
    return form.groups().stream().allMatch(group -> SpectralProofs.atLeast(group, mu));
  }

  /** Returns the matrix whose diagonal dominance proves μ at any size. */
  public ProvableMu comparison() {
    return new ProvableMu(form.comparison());
  }

  public int size() {
    return form.size();
  }

  public double diagonal(int row) {
    return form.diagonal(row);
  }

  public double[] times(double[] vector) {
    return form.times(vector);
  }
}
