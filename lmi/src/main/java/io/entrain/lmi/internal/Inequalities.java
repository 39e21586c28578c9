package io.entrain.lmi.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.ejml.data.DMatrixRMaj;

/**
 * The conditions on P at a coupling q, numbered: P &gt; 0; PH + HᵀP &gt; 0 apart from the kernel of
 * H; then (qH - J)ᵀP + P(qH - J) &gt; 0 for each vertex J. A search may append vertices.
 *
 * <p>For infinite q the last need hold only on the kernel of H. By Finsler's lemma, such a P works
 * for some finite q.
 */
record Inequalities(List<DMatrixRMaj> vertices, DMatrixRMaj h, LyapunovSpace space) {
  static final int FIRST_VERTEX = 2;

  int dimension() {
    return h.numRows;
  }

  /** Returns the matrix A of the condition AᵀP + PA &gt; 0. */
  DMatrixRMaj matrix(int condition, double q) {
    if (condition < FIRST_VERTEX) {
      return condition == 0 ? Matrices.identity(dimension()) : h;
    }
    return Matrices.sum(Double.isFinite(q) ? q : 0, h, -1, vertices.get(condition - FIRST_VERTEX));
  }

  List<Condition> at(double q, Frame frame) {
    int n = dimension();
    List<Integer> pivots = space.kernel().pivots();
    DMatrixRMaj all = Matrices.over(Matrices.identity(n), frame.root());
    DMatrixRMaj coupled = Matrices.of(n, pivots.size(), (i, j) -> pivots.get(j) == i ? 1 : 0);
    DMatrixRMaj span =
        Double.isFinite(q)
            ? all
            : orthonormal(LyapunovSpace.columns(space.kernel().basis(), n), frame);
    List<Condition> conditions = new ArrayList<>();
    conditions.add(Condition.of(matrix(0, q), all, frame));
    conditions.add(Condition.of(h, orthonormal(coupled, frame), frame));
    for (int k = 0; k < vertices.size(); k++) {
      conditions.add(Condition.of(matrix(FIRST_VERTEX + k, q), span, frame));
    }
    return conditions;
  }

  /** Returns about the least q at which the frame's own P works, or infinity. */
  double leastCoupling(Frame frame, double guess) {
    DMatrixRMaj identity = Matrices.identity(dimension());
    DMatrixRMaj all = Matrices.over(identity, frame.root());
    double least = 0;
    for (int k = 0; k < vertices.size() && Double.isFinite(least); k++) {
      int condition = FIRST_VERTEX + k;
      DoublePredicate holds = q -> Condition.of(matrix(condition, q), all, frame).holds(identity);
      if (!holds.test(least)) {
        least = leastAbove(least, Math.max(guess, least), holds);
      }
    }
    return least;
  }

  /** Returns about the least q that passes, given one that fails; infinity if none does. */
  private static double leastAbove(double failing, double guess, DoublePredicate holds) {
    double low = failing;
    double high = guess;
    while (!holds.test(high)) {
      low = high;
      high *= 4;
      if (Double.isInfinite(high)) {
        return high;
      }
    }
    for (int step = 0; step < 100 && high - low > 1e-8 * high; step++) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private static DMatrixRMaj orthonormal(DMatrixRMaj columns, Frame frame) {
    DMatrixRMaj seen = Matrices.times(frame.root(), columns);
    return Matrices.root(Matrices.inner(seen, seen))
        .map(t -> Matrices.over(columns, t))
        .orElse(columns);
  }
}
