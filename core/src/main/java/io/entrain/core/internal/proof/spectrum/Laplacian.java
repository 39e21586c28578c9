package io.entrain.core.internal.proof.spectrum;

import io.entrain.core.internal.StrongComponents;
import io.entrain.core.internal.network.Adjacency;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A diagonal block of a Laplacian L. L_ij is minus the weight with which node i listens to j, and
 * L_ii is its degree, the sum of those weights. A link of weight 0 is no link.
 */
public final class Laplacian {
  private static final int MAX_SWEEPS = 20_000;
  private static final long MAX_LINK_VISITS = 100_000_000;

  private final int[][] successors;
  private final double[][] weights;

  /** What each node hears from outside the block, which is its row's sum. */
  private final double[] outside;

  private final double[] degrees;
  private final double degreeError;

  private interface Weight {
    double of(int node, int index);
  }

  private record Links(IntFunction<int[]> successors, Weight weight) {}

  /** Says whether a link between two members is an entry, or counts as heard from outside. */
  interface Kept {
    Kept ALL = (node, successor) -> true;

    boolean test(int node, int successor);
  }

  /** Takes the rows of the members. {@code place} gives a link's column; negative for none. */
  private Laplacian(
      int[] members,
      IntBinaryOperator place,
      Links links,
      double[] outside,
      boolean countOthers,
      double inheritedError) {
    this.successors = new int[members.length][];
    this.weights = new double[members.length][];
    this.outside = outside;
    this.degrees = new double[members.length];
    boolean whole = true;
    int terms = 0;
    for (int i = 0; i < members.length; i++) {
      int[] all = links.successors().apply(members[i]);
      int count = all.length;
      int[] row = new int[Math.min(count, members.length)];
      double[] rowWeights = new double[row.length];
      int length = 0;
      for (int index = 0; index < count; index++) {
        int j = place.applyAsInt(members[i], all[index]);
        double weight = links.weight().of(members[i], index);
        if (j >= 0 && weight > 0) {
          row[length] = j;
          rowWeights[length++] = weight;
          degrees[i] += weight;
        } else if (countOthers) {
          outside[i] += weight;
        }
        whole &= weight == Math.rint(weight);
      }
      successors[i] = Arrays.copyOf(row, length);
      weights[i] = Arrays.copyOf(rowWeights, length);
      degrees[i] += outside[i];
      whole &= degrees[i] < 0x1p30;
      terms = Math.max(terms, count);
    }
    this.degreeError = inheritedError + (whole ? 0 : 2.0 * (terms + 2) * Dense.ROUNDOFF);
  }

  /** Returns the Laplacian of the links among two or more distinct nodes, in any order. */
  public static Laplacian inside(Adjacency network, int[] cluster) {
    return of(network, List.of(cluster), Kept.ALL, false);
  }

  /** Returns the clusters' block of the whole network's Laplacian, one cluster after another. */
  public static Laplacian block(Adjacency network, List<int[]> clusters) {
    return block(network, clusters, Kept.ALL);
  }

  static Laplacian block(Adjacency network, List<int[]> clusters, Kept kept) {
    return of(network, clusters, kept, true);
  }

  private static Laplacian of(
      Adjacency network, List<int[]> clusters, Kept kept, boolean countOthers) {
    int[] members =
        clusters.stream().flatMapToInt(cluster -> Arrays.stream(cluster).sorted()).toArray();
    int[] sorted = members.clone();
    Arrays.sort(sorted);
    if (clusters.stream().anyMatch(cluster -> cluster.length < 2)
        || IntStream.range(1, sorted.length).anyMatch(i -> sorted[i] == sorted[i - 1])) {
      throw new IllegalArgumentException("a cluster needs two or more nodes, all distinct");
    }
    int[] places = new int[members.length];
    for (int i = 0; i < members.length; i++) {
      places[Arrays.binarySearch(sorted, members[i])] = i;
    }
    IntBinaryOperator place =
        (node, successor) -> {
          int rank = Arrays.binarySearch(sorted, successor);
          return rank < 0 || !kept.test(node, successor) ? -1 : places[rank];
        };
    Links links = new Links(network::successors, network::successorWeight);
    return new Laplacian(members, place, links, new double[members.length], countOthers, 0);
  }

  public int size() {
    return degrees.length;
  }

  public double degree(int node) {
    return degrees[node];
  }

  /** Returns the rows to which one listens, which nobody may change. */
  public int[] successors(int node) {
    return successors[node];
  }

  public double weight(int node, int index) {
    return weights[node][index];
  }

  /**
   * Returns a bound on the relative error of a degree: 0 if the weights are small whole numbers.
   */
  double degreeError() {
    return degreeError;
  }

  public double maxDegree() {
    return Arrays.stream(degrees).max().orElseThrow();
  }

  /** Returns the mean weight of a link, or 1 if there is none. It is the scale of the entries. */
  public double meanWeight() {
    return Arrays.stream(weights).flatMapToDouble(Arrays::stream).average().orElse(1);
  }

  /** Returns the number of nonzero entries, which is the cost of a product. */
  public long entries() {
    return size() + Arrays.stream(successors).mapToLong(row -> row.length).sum();
  }

  /** Returns whether no node of this block listens to the rest of the cluster. */
  public boolean closed() {
    return Arrays.stream(outside).allMatch(weight -> weight == 0);
  }

  /** Returns the least row sum, below which no eigenvalue has its real part (Gershgorin). */
  public double leastRowSum() {
    return Arrays.stream(outside).min().orElseThrow() * (1 - degreeError);
  }

  /** Returns the least row sum of (L + Lᵀ)/2, below which xᵀLx cannot fall for a unit vector. */
  public double leastSymmetricRowSum() {
    double[] ones = new double[size()];
    Arrays.fill(ones, 1);
    double[] sums = symmetricTimes(ones, ones);
    double error = degreeError == 0 ? 0 : 2 * degreeError + 2.0 * size() * Dense.ROUNDOFF;
    return IntStream.range(0, size())
        .mapToDouble(i -> sums[i] - error * 2 * (degrees[i] + Math.abs(sums[i])))
        .min()
        .orElseThrow();
  }

  /** Returns Lx. */
  public double[] times(double[] x) {
    double[] product = new double[size()];
    for (int i = 0; i < product.length; i++) {
      double heard = 0;
      for (int k = 0; k < successors[i].length; k++) {
        heard += weights[i][k] * x[successors[i][k]];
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
      for (int k = 0; k < successors[i].length; k++) {
        back[successors[i][k]] -= weights[i][k] * scaled;
      }
    }
    Arrays.setAll(forth, i -> (scales[i] * forth[i] + back[i] / scales[i]) / 2);
    return forth;
  }

  /**
   * Returns the symmetric part of SLS⁻¹, where S is the diagonal matrix of the scales, each known
   * to a relative error.
   */
  SymmetricMatrix symmetricPart(double[] scales, double scaleError) {
    SymmetricMatrix.Builder matrix = new SymmetricMatrix.Builder(size());
    for (int i = 0; i < size(); i++) {
      matrix.setDiagonal(i, degrees[i], degreeError * degrees[i]);
      for (int k = 0; k < successors[i].length; k++) {
        int j = successors[i][k];
        double half = weights[i][k] * (scales[i] / scales[j]) / 2;
        matrix.add(i, j, -half, 3 * (Dense.ROUNDOFF + scaleError) * half);
      }
    }
    return matrix.build();
  }

  /** Returns L with the given value added on its diagonal. */
  public double[][] dense(double shift) {
    double[][] matrix = new double[size()][size()];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] = degrees[i] + shift;
      for (int k = 0; k < successors[i].length; k++) {
        matrix[i][successors[i][k]] = -weights[i][k];
      }
    }
    return matrix;
  }

  /**
   * For a closed block, returns L plus a constant in every entry, which rounds no whole weight.
   * That moves the eigenvalue 0 to the right of all the others and leaves those in place (Brauer).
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
    double[] w = new double[size()];
    Arrays.fill(w, 1);
    double change = 1;
    for (long sweep = Math.min(MAX_SWEEPS, MAX_LINK_VISITS / entries());
        sweep > 0 && change > 1e-13;
        sweep--) {
      double[] inflow = new double[size()];
      for (int i = 0; i < inflow.length; i++) {
        for (int k = 0; k < successors[i].length; k++) {
          inflow[successors[i][k]] += weights[i][k] * w[i];
        }
      }
      change = 0;
      for (int i = 0; i < inflow.length; i++) {
        double next = Math.max(1e-200, (w[i] + inflow[i] / degrees[i]) / 2);
        change = Math.max(change, Math.abs(next / w[i] - 1));
        w[i] = next;
      }
    }
    return Arrays.stream(w).map(Math::sqrt).toArray();
  }

  /**
   * Returns the blocks of the strongly connected components. L is block triangular, so their
   * eigenvalues together are its own.
   */
  public List<Laplacian> blocks() {
    int[] labels = components();
    return IntStream.range(0, size())
        .boxed()
        .collect(Collectors.groupingBy(node -> labels[node], TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(component -> rows(component.stream().mapToInt(Integer::intValue).toArray()))
        .toList();
  }

  /** Returns the block of some rows, given in ascending order. */
  Laplacian rows(int[] members) {
    return new Laplacian(
        members,
        (row, other) -> Arrays.binarySearch(members, other),
        new Links(node -> successors[node], (node, index) -> weights[node][index]),
        Arrays.stream(members).mapToDouble(i -> outside[i]).toArray(),
        true,
        degreeError);
  }

  /** Returns the number of each row's strongly connected component. */
  int[] components() {
    return StrongComponents.labels(
        size(), node -> successors[node].length, (node, i) -> successors[node][i]);
  }
}
