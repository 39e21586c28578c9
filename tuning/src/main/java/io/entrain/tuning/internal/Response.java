package io.entrain.tuning.internal;

import io.entrain.core.Network;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * How the errors e of a cluster, or of a part of a large one, answer extra forces f on its nodes:
 * roughly by a multiple K of (σL + κ)⁻¹ on the vectors that sum to 0, where L has the links' mean
 * slopes. Its share of the objective is ‖e + Kf‖².
 *
 * @param gram KᵀK
 * @param pulls Kᵀe, a series for each node
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Response(int[] nodes, double[][] gram, double[][] pulls) {
  // A node that drifts past its mates has no mean slope, but it does answer a force.
  private static final double LEAST_GRIP = 0.5;

  /** Returns σL. */
  static DMatrixRMaj stiffness(int[] nodes, Network coupling, double sigma, Signals signals) {
    DMatrixRMaj stiffness = new DMatrixRMaj(nodes.length, nodes.length);
    for (int i = 0; i < nodes.length; i++) {
      double leastGrip = LEAST_GRIP * signals.grip(nodes[i], nodes[i]);
      for (int index = 0; index < coupling.successorCount(nodes[i]); index++) {
        int successor = coupling.successor(nodes[i], index);
        int mate = Arrays.binarySearch(nodes, successor);
        double slope =
            sigma
                * coupling.successorWeight(nodes[i], index)
                * Math.max(signals.grip(nodes[i], successor), mate < 0 ? 0 : leastGrip);
        stiffness.add(i, i, slope);
        if (mate >= 0) {
          stiffness.set(i, mate, -slope);
        }
      }
    }
    return stiffness;
  }

  /**
   * Works out a response.
   *
   * @param whole whether the nodes are all of their cluster
   * @param damping κ
   * @param gain the multiple
   */
  static Response of(
      int[] nodes,
      boolean whole,
      DMatrixRMaj stiffness,
      double damping,
      double gain,
      double[][] errors) {
    int size = nodes.length;
    DMatrixRMaj centring = CommonOps_DDRM.identity(size);
    CommonOps_DDRM.subtract(centring, whole ? 1.0 / size : 0, centring);
    DMatrixRMaj centred =
        CommonOps_DDRM.mult(CommonOps_DDRM.mult(centring, stiffness, null), centring, null);
    CommonOps_DDRM.addEquals(centred, damping, CommonOps_DDRM.identity(size));
    DMatrixRMaj response = new DMatrixRMaj(size, size);
    CommonOps_DDRM.solve(centred, centring, response);
    CommonOps_DDRM.scale(gain, response);
    return new Response(
        nodes,
        CommonOps_DDRM.multTransA(response, response, null).get2DData(),
        CommonOps_DDRM.multTransA(response, new DMatrixRMaj(errors), null).get2DData());
  }
}
