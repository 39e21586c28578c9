package io.entrain.core.internal.proof;

import io.entrain.core.Network;
import io.entrain.core.internal.StrongComponents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The Laplacian L of the links inside a cluster, or one of its diagonal blocks. L_ii is the number
 * of successors that node i has in the cluster, and L_ij is -1 if it listens to j.
 */
public final class Laplacian {
  private static final int MAX_SWEEPS = 20_000;
  private static final long MAX_LINK_VISITS = 100_000_000;

  private final int[][] successors;
  private final int[] degrees;

  private Laplacian(int[][] successors, int[] degrees) {
    this.successors = successors;
    this.degrees = degrees;
  }

  /** Returns the Laplacian of two or more distinct nodes, whose order does not matter. */
  public static Laplacian of(Network network, int[] cluster) {
    int[] members = Arrays.stream(cluster).sorted().distinct().toArray();
    if (members.length != cluster.length || members.length < 2) {
      throw new IllegalArgumentException("a cluster needs two or more nodes, all distinct");
    }
    int[][] successors = new int[members.length][];
    int[] degrees = new int[members.length];
    for (int i = 0; i < members.length; i++) {
      successors[i] = among(members, network.successors(members[i]));
      degrees[i] = successors[i].length;
    }
    return new Laplacian(successors, degrees);
  }

  private static int[] among(int[] members, int[] nodes) {
    int[] places = new int[nodes.length];
    int count = 0;
    for (int node : nodes) {
      places[count] = Arrays.binarySearch(members, node);
      count += places[count] >= 0 ? 1 : 0;
    }
    return Arrays.copyOf(places, count);
  }

  public int size() {
    return degrees.length;
  }

  public int degree(int node) {
    return degrees[node];
  }

  public int maxDegree() {
    return Arrays.stream(degrees).max().orElseThrow();
  }

  /** Returns the number of nonzero entries, which is the cost of a product. */
  public long entries() {
    return size() + Arrays.stream(successors).mapToLong(row -> row.length).sum();
  }

  /** Returns whether no node of this block listens to the rest of the cluster. */
  public boolean closed() {
    return IntStream.range(0, size()).allMatch(i -> degrees[i] == successors[i].length);
  }

  /** Returns the least row sum, below which no eigenvalue has its real part (Gershgorin). */
  public int leastRowSum() {
    return IntStream.range(0, size())
        .map(i -> degrees[i] - successors[i].length)
        .min()
        .orElseThrow();
  }

  /** Returns the least row sum of (L + Lᵀ)/2, below which xᵀLx cannot fall for a unit vector. */
  public double leastSymmetricRowSum() {
    double[] ones = new double[size()];
    Arrays.fill(ones, 1);
    return Arrays.stream(symmetricTimes(ones, ones)).min().orElseThrow();
  }

  /** Returns Lx. */
  public double[] times(double[] x) {
    double[] product = new double[size()];
    for (int i = 0; i < product.length; i++) {
      double heard = 0;
      for (int j : successors[i]) {
        heard += x[j];
      }
      product[i] = degrees[i] * x[i] - heard;
    }
    return product;
  }

  /** Returns the symmetric part of SLS⁻¹ times x, where S is the diagonal matrix of the scales. */
  public double[] symmetricTimes(double[] scales, double[] x) {
    double[] divided = new double[size()];
    Arrays.setAll(divided, i -> x[i] / scales[i]);
    double[] forth = times(divided);
    double[] back = new double[size()];
    for (int i = 0; i < back.length; i++) {
      double scaled = scales[i] * x[i];
      back[i] += degrees[i] * scaled;
      for (int j : successors[i]) {
        back[j] -= scaled;
      }
    }
    Arrays.setAll(forth, i -> (scales[i] * forth[i] + back[i] / scales[i]) / 2);
    return forth;
  }

  /** Returns L with the given value added on its diagonal. */
  public double[][] dense(double shift) {
    double[][] matrix = new double[size()][size()];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] = degrees[i] + shift;
      for (int j : successors[i]) {
        matrix[i][j] = -1;
      }
    }
    return matrix;
  }

  /**
   * For a closed block, returns L plus a constant in every entry, without rounding. That moves the
   * eigenvalue 0 to the right of all the others and leaves those in place (Brauer).
   */
  public double[][] deflated() {
    double constant = Math.scalb(2.0, Math.getExponent(2.0 * maxDegree() / size()));
    double[][] matrix = dense(0);
    for (double[] row : matrix) {
      for (int j = 0; j < row.length; j++) {
        row[j] += constant;
      }
    }
    return matrix;
  }

  /** For a closed block, returns roughly the square roots of the positive w with wᵀL = 0. */
  public double[] balancingScales() {
    double[] weights = new double[size()];
    Arrays.fill(weights, 1);
    double change = 1;
    for (long sweep = Math.min(MAX_SWEEPS, MAX_LINK_VISITS / entries());
        sweep > 0 && change > 1e-13;
        sweep--) {
      double[] inflow = new double[size()];
      for (int i = 0; i < inflow.length; i++) {
        for (int j : successors[i]) {
          inflow[j] += weights[i];
        }
      }
      change = 0;
      for (int i = 0; i < inflow.length; i++) {
        double next = Math.max(1e-200, (weights[i] + inflow[i] / degrees[i]) / 2);
        change = Math.max(change, Math.abs(next / weights[i] - 1));
        weights[i] = next;
      }
    }
    return Arrays.stream(weights).map(Math::sqrt).toArray();
  }

  /**
   * Returns the blocks of the strongly connected components. L is block triangular, so their
   * eigenvalues together are its own.
   */
  public List<Laplacian> blocks() {
    List<Laplacian> blocks = new ArrayList<>();
    for (List<Integer> component : components()) {
      int[] members = component.stream().mapToInt(Integer::intValue).toArray();
      int[][] inside = new int[members.length][];
      Arrays.setAll(inside, i -> among(members, successors[members[i]]));
      blocks.add(new Laplacian(inside, Arrays.stream(members).map(i -> degrees[i]).toArray()));
    }
    return blocks;
  }

  private Collection<List<Integer>> components() {
    int[] labels =
        StrongComponents.labels(
            size(), node -> successors[node].length, (node, i) -> successors[node][i]);
    return IntStream.range(0, size())
        .boxed()
        .collect(Collectors.groupingBy(node -> labels[node], TreeMap::new, Collectors.toList()))
        .values();
  }
}
