package io.entrain.lmi.internal;

import io.entrain.core.NodeModel;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.proof.ExactMatrix;
import io.entrain.lmi.LyapunovForm;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Reasons why no certificate exists. Each is established in exact arithmetic. */
record Obstruction(NodeModel model, LyapunovForm form, Inequalities inequalities) {
  /** Returns a reason that can be read off the matrices, without a search. */
  Optional<String> evident() {
    return inCoupling().or(this::inUncoupledPart);
  }

  /**
   * Returns a reason if the uncoupled variables have no P of their own. Vectors v_c at vertices J_c
   * prove that when W = Σ J_c v_c v_cᵀ has tr(PW) ≥ 0 for every P, as a certificate needs it below
   * 0.
   */
  Optional<String> byDuality() {
    int[] free = uncoupled();
    int size = free.length;
    if (size == 0) {
      return Optional.empty();
    }
    List<DMatrixRMaj> blocks = inequalities.vertices().stream().map(v -> block(v, free)).toList();
    DMatrixRMaj zero = new DMatrixRMaj(size, size);
    CuttingPlanes planes =
        new CuttingPlanes(new Inequalities(blocks, zero, LyapunovSpace.of(zero, form, false)));
    if (planes.find(0) != CuttingPlanes.Outcome.NO_ROOM) {
      return Optional.empty();
    }
    ExactMatrix sum = ExactMatrix.scalar(size, 0);
    boolean any = false;
    for (CuttingPlanes.Cut cut : planes.blockingCuts()) {
      DMatrixRMaj v = cut.vector();
      double length = Matrices.dot(v.data, v.data);
      if (cut.condition() >= Inequalities.FIRST_VERTEX && length > 0 && Double.isFinite(length)) {
        any = true;
        sum =
            sum.plus(
                ExactMatrix.of(size, blocks.get(cut.condition() - Inequalities.FIRST_VERTEX)::get)
                    .times(ExactMatrix.of(size, (i, j) -> j == 0 ? v.get(i) : 0))
                    .times(ExactMatrix.of(size, (i, j) -> i == 0 ? v.get(j) : 0)));
      }
    }
    ExactMatrix w = sum.plusTranspose();
    boolean diagonal = form == LyapunovForm.DIAGONAL;
    if (!any
        || !(diagonal
            ? IntStream.range(0, size).allMatch(i -> w.sign(i, i) >= 0)
            : w.semidefinite())) {
      return Optional.empty();
    }
    return Optional.of(
        names(free)
            + " are not coupled, and no "
            + (diagonal ? "diagonal" : "single")
            + " P shows that they contract at all vertices");
  }

  private Optional<String> inCoupling() {
    int n = model.dimension();
    DMatrixRMaj h = inequalities.h();
    String coupling = "the coupling " + String.join(",", model.coupling());
    ExactMatrix shifted = ExactMatrix.of(n, (i, j) -> -h.get(i, j) - (i == j ? 0x1p-30 : 0));
    if (!Matrices.isDiagonal(h) && !shifted.stable()) {
      return Optional.of(
          coupling + " has an eigenvalue with a negative real part, so it drives nodes apart");
    }
    DMatrixRMaj square = Matrices.times(h, h);
    List<double[]> rows =
        IntStream.range(0, n)
            .mapToObj(i -> Arrays.copyOfRange(square.data, i * n, i * n + n))
            .toList();
    if (Kernel.of(rows, n).basis().size() > inequalities.space().kernel().basis().size()) {
      return Optional.of(
          coupling + " passes on a difference that it does not damp, so no P has PH + HᵀP ≥ 0");
    }
    for (int i = 0; i < n; i++) {
      int variable = i;
      boolean crossed =
          IntStream.range(0, n).anyMatch(j -> h.get(variable, j) + h.get(j, variable) > 0);
      if (form == LyapunovForm.DIAGONAL && crossed && h.get(i, i) == 0) {
        return Optional.of(
            coupling
                + " involves "
                + names(i)
                + " without coupling it to itself, so no diagonal P has"
                + " PH + HᵀP ≥ 0");
      }
      if (inequalities.space().basis().stream().allMatch(p -> p.get(variable, variable) == 0)) {
        return Optional.of(coupling + " allows no positive definite P of the required form");
      }
    }
    return Optional.empty();
  }

  private Optional<String> inUncoupledPart() {
    int[] free = uncoupled();
    for (int i : form == LyapunovForm.DIAGONAL || free.length == 1 ? free : new int[0]) {
      if (inequalities.vertices().stream().anyMatch(vertex -> vertex.get(i, i) >= 0)) {
        return Optional.of(names(i) + " is neither coupled nor damped");
      }
    }
    for (DMatrixRMaj vertex : inequalities.vertices()) {
      if (free.length > 1 && !ExactMatrix.of(free.length, block(vertex, free)::get).stable()) {
        return Optional.of(
            names(free)
                + " are not coupled, and left to themselves they are not stable at some"
                + " vertex of the Jacobian's polytope");
      }
    }
    return Optional.empty();
  }

  /**
   * Returns variables whose block of P must be a certificate for their block of J, whatever q is.
   */
  private int[] uncoupled() {
    int n = model.dimension();
    DMatrixRMaj h = inequalities.h();
    return IntStream.range(0, n)
        .filter(j -> IntStream.range(0, n).allMatch(i -> h.get(i, j) == 0))
        .filter(j -> form == LyapunovForm.DIAGONAL || splits())
        .toArray();
  }

  // Whether every P is block diagonal between the variables that enter H and those that do not.
  private boolean splits() {
    int n = model.dimension();
    boolean[] enters = new boolean[n];
    for (int i = 0; i < n * n; i++) {
      enters[i % n] |= inequalities.h().get(i) != 0;
    }
    return inequalities.space().basis().stream()
        .allMatch(
            p ->
                IntStream.range(0, n * n)
                    .allMatch(i -> enters[i / n] == enters[i % n] || p.get(i) == 0));
  }

  private static DMatrixRMaj block(DMatrixRMaj matrix, int[] kept) {
    return Matrices.of(kept.length, kept.length, (i, j) -> matrix.get(kept[i], kept[j]));
  }

  private String names(int... variables) {
    return Text.list(Arrays.stream(variables).mapToObj(model.variables()::get).toList());
  }
}
