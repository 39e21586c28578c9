package io.entrain.core.internal.proof.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The leaders of one group of clusters; see {@link Tiers}. Nobody may change the arrays. */
public final class Leaders {
  private final int[] nodes;
  private final int[] sizes;
  private final Laplacian laplacian;

  Leaders(int[] nodes, int[] sizes, Laplacian laplacian) {
    this.nodes = nodes;
    this.sizes = sizes;
    this.laplacian = laplacian;
  }

  /** Returns the nodes, one cluster after another. */
  public int[] nodes() {
    return nodes;
  }

  /** Returns how many of them each cluster has. */
  public int[] sizes() {
    return sizes;
  }

  public int dimension() {
    return nodes.length - sizes.length;
  }

  /** Returns their block of L, in the order of the nodes. */
  public Laplacian laplacian() {
    return laplacian;
  }

  /** Returns the matrices whose least eigenvalue is their μ, given each node's weight. */
  public List<SymmetricMatrix> forms(IntToDoubleFunction weight) {
    double[] scales = Arrays.stream(nodes).mapToDouble(weight).map(Math::sqrt).toArray();
    return TransverseForm.of(laplacian, scales, Dense.ROUNDOFF, sizes).groups();
  }
}
