package io.entrain.core.internal.proof.spectrum;

import io.entrain.core.internal.network.Adjacency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The symmetric part of QᵀLQ, whose least eigenvalue is μ. The columns of Q are an orthonormal
 * basis of the vectors that sum to 0 on each cluster.
 *
 * <p>The basis is Haar's: one half of a cluster against the other, and so on within each half. A
 * node is then in few of the vectors, and the matrix stays sparse. A cluster of more than {@link
 * SpectralProofs#MAX_CLUSTER} nodes gets its nodes' unit vectors instead. They span more, which can
 * only lower μ.
 */
public final class TransverseForm {
  /** Is {@code left} times the scales from {@code from}, and {@code right} from {@code middle}. */
  private record Column(int from, int middle, int to, double left, double right) {}

  private final double[] scales;
  private final List<Column> basis = new ArrayList<>();

  /** For each node the first vector that it is in, and for each vector the next; -1 for none. */
  private final int[] first;

  private final int[] next;
  private int largest = 1;

  private TransverseForm(double[] scales, int[] sizes) {
    this.scales = scales;
    this.first = new int[scales.length];
    this.next = new int[scales.length];
    Arrays.fill(first, -1);
    Arrays.fill(next, -1);
    int from = 0;
    for (int size : sizes) {
      if (rows(size) < size) {
        halve(from, from + size);
        largest = Math.max(largest, size);
      } else {
        for (int node = from; node < from + size; node++) {
          first[node] = basis.size();
          basis.add(new Column(node, node + 1, node + 1, 1 / scales[node], 0));
        }
      }
      from += size;
    }
  }

  /** Returns the form of disjoint clusters in their network. */
  public static SymmetricMatrix of(Adjacency network, List<int[]> clusters) {
    Laplacian laplacian = Laplacian.block(network, clusters);
    double[] ones = new double[laplacian.size()];
    Arrays.fill(ones, 1);
    int[] sizes = clusters.stream().mapToInt(cluster -> cluster.length).toArray();
    return of(laplacian, ones, 0, sizes);
  }

  /**
   * Returns the form of SLS⁻¹ on the vectors orthogonal to the positive scales, which are the
   * diagonal of S. For a closed block, its eigenvalues bound the real part of every eigenvalue of L
   * but the one of the all-ones vector.
   */
  public static SymmetricMatrix of(Laplacian l, double[] scales) {
    return of(l, scales, 0, new int[] {l.size()});
  }

  /**
   * Returns the form of SLS⁻¹ on the vectors that are orthogonal to the scales on each run of rows.
   * A scale is known to a relative error.
   */
  static SymmetricMatrix of(Laplacian l, double[] scales, double scaleError, int[] sizes) {
    return new TransverseForm(scales, sizes)
        .restrict(l.symmetricPart(scales, scaleError), scaleError);
  }

  /**
   * Returns how many rows a cluster of this size has. The rows follow the order of the clusters.
   */
  public static int rows(int clusterSize) {
    return clusterSize <= SpectralProofs.MAX_CLUSTER ? clusterSize - 1 : clusterSize;
  }

  /** Adds the vectors within a range, the one that spans it last. Returns its sum of squares. */
  private double halve(int from, int to) {
    if (to - from == 1) {
      return scales[from] * scales[from];
    }
    int middle = (from + to) >>> 1;
    double left = halve(from, middle);
    int leftTop = basis.size() - 1;
    double right = halve(middle, to);
    attach(from, middle, leftTop);
    attach(middle, to, basis.size() - 1);
    double both = left + right;
    basis.add(
        new Column(
            from,
            middle,
            to,
            Math.sqrt(right / both) / Math.sqrt(left),
            -Math.sqrt(left / both) / Math.sqrt(right)));
    return both;
  }

  private void attach(int from, int to, int top) {
    if (to - from == 1) {
      first[from] = basis.size();
    } else {
      next[top] = basis.size();
    }
  }

  private double entry(int vector, int node) {
    Column column = basis.get(vector);
    return scales[node] * (node < column.middle() ? column.left() : column.right());
  }

  private SymmetricMatrix restrict(SymmetricMatrix s, double scaleError) {
    int longest = 0;
    for (int[] row : s.columns) {
      longest = Math.max(longest, row.length);
    }
    // An entry is a sum of sums, and each of Q's own has been rounded on every level of halving.
    int levels = Integer.SIZE - Integer.numberOfLeadingZeros(largest);
    // The scales enter it four times through each of its two factors from Q.
    double error = (longest + largest + 3.0 * levels + 16) * Dense.ROUNDOFF + 9 * scaleError;
    SymmetricMatrix.Builder form = new SymmetricMatrix.Builder(basis.size());
    Sums image = new Sums(scales.length);
    Sums column = new Sums(basis.size());
    for (int c = 0; c < basis.size(); c++) {
      image.clear();
      column.clear();
      for (int j = basis.get(c).from(); j < basis.get(c).to(); j++) {
        double q = entry(c, j);
        image.add(j, q, s.diagonal[j], Math.abs(s.diagonal[j]));
        for (int k = 0; k < s.columns[j].length; k++) {
          image.add(s.columns[j][k], q, s.values[j][k], Math.abs(s.values[j][k]));
        }
      }
      for (int k = 0; k < image.count; k++) {
        int i = image.places[k];
        for (int r = first[i]; r >= 0 && r <= c; r = next[r]) {
          column.add(r, entry(r, i), image.values[i], image.magnitudes[i]);
        }
      }
      for (int k = 0; k < column.count; k++) {
        int r = column.places[k];
        double value = column.values[r];
        double doubt = error * column.magnitudes[r];
        if (r == c) {
          form.setDiagonal(c, value, doubt);
        } else if (Math.abs(value) <= doubt) {
          // What cancels must not join two groups.
          form.add(r, c, 0, 2 * doubt);
        } else {
          form.add(r, c, value, doubt);
        }
      }
    }
    return form.build();
  }

  /** A sparse vector of sums, each with the sum of its terms' magnitudes. */
  private static final class Sums {
    final double[] values;
    final double[] magnitudes;
    final int[] places;
    private final boolean[] used;
    int count;

    Sums(int size) {
      values = new double[size];
      magnitudes = new double[size];
      places = new int[size];
      used = new boolean[size];
    }

    void add(int place, double factor, double value, double magnitude) {
      if (!used[place]) {
        used[place] = true;
        places[count++] = place;
        values[place] = 0;
        magnitudes[place] = 0;
      }
      values[place] += factor * value;
      magnitudes[place] += Math.abs(factor) * magnitude;
    }

    void clear() {
      while (count > 0) {
        used[places[--count]] = false;
      }
    }
  }
}
