package io.entrain.lmi.internal;

import io.entrain.core.Interval;
import io.entrain.core.Spectrum;
import io.entrain.core.internal.proof.spectrum.Laplacian;
import io.entrain.core.internal.proof.spectrum.SpectralProofs;
import io.entrain.core.internal.proof.spectrum.SymmetricMatrix;
import io.entrain.core.internal.proof.spectrum.TransverseForm;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Lower bounds on the spectrum of the Laplacian of a cluster's internal links. */
final class KeptSpectrum {
  private KeptSpectrum() {}

  /** Returns the bounds; past {@link SpectralProofs#MAX_CLUSTER} nodes, only the trivial ones. */
  static Spectrum of(Laplacian laplacian) {
    double trivial = laplacian.leastSymmetricRowSum();
    if (laplacian.size() > SpectralProofs.MAX_CLUSTER) {
      return new Spectrum(0, trivial, false);
    }
    double[] ones = new double[laplacian.size()];
    Arrays.fill(ones, 1);
    double symmetricMu = quadraticBound(laplacian, ones, trivial);
    return new Spectrum(Math.max(symmetricMu, mu(laplacian, symmetricMu)), symmetricMu, true);
  }

  private static double mu(Laplacian laplacian, double symmetricMu) {
    List<Laplacian> blocks = laplacian.blocks();
    if (blocks.stream().filter(Laplacian::closed).count() > 1) {
      return 0;
    }
    double mu = Double.POSITIVE_INFINITY;
    for (Laplacian block : blocks) {
      if (!block.closed()) {
        mu = openBound(block, mu);
      } else if (block.size() > 1) {
        double[] scales = block.balancingScales();
        boolean known = blocks.size() == 1 && Arrays.stream(scales).allMatch(scale -> scale == 1);
        double quadratic = known ? Math.max(0, symmetricMu) : quadraticBound(block, scales, 0);
        mu = Math.min(mu, quadratic < mu ? sharpened(block, quadratic) : quadratic);
      }
    }
    return mu;
  }

  private static double quadraticBound(Laplacian l, double[] scales, double floor) {
    double unit = l.meanWeight();
    double estimate =
        Lanczos.least(
            x -> l.symmetricTimes(scales, x),
            scales,
            unit,
            Lanczos.affordableSteps(l.size(), l.entries()));
    double rounding =
        SpectralProofs.rounding(l.size(), unit * l.entries() + l.size() * Math.abs(estimate));
    SymmetricMatrix form = TransverseForm.of(l, scales);
    DoublePredicate proved = mu -> SpectralProofs.atLeast(form, mu);
    double low = Margins.lowered(estimate, 1e-8 * Math.abs(estimate) + rounding, floor, proved);
    // Weights of very different sizes can leave the estimate far too high.
    return unit == 1 ? low : Margins.bisected(low, estimate, l.size(), proved);
  }

  // The quadratic bound is exact only for blocks such as undirected ones and directed rings.
  private static double sharpened(Laplacian block, double floor) {
    if (block.size() > SpectralProofs.MAX_LYAPUNOV) {
      return floor;
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(block.size(), false, false);
    if (!eigen.decompose(new DMatrixRMaj(block.deflated()))) {
      return floor;
    }
    double estimate =
        IntStream.range(0, block.size())
            .mapToDouble(k -> eigen.getEigenvalue(k).real)
            .min()
            .orElseThrow();
    return Margins.lowered(
        estimate, 1e-6 * estimate, floor, mu -> SpectralProofs.lyapunov(block, mu));
  }

  /** Returns the bound of a block that listens to others, or the ceiling if that is lower. */
  static double openBound(Laplacian block, double ceiling) {
    double floor = block.leastRowSum();
    if (floor >= ceiling) {
      return ceiling;
    }
    Interval bracket = perronBracket(block);
    DoublePredicate proved = mu -> SpectralProofs.positiveVector(block, mu);
    double high = Math.min(bracket.high(), ceiling);
    double low =
        Margins.lowered(Math.min(bracket.low(), 2 * ceiling), 1e-8 * bracket.high(), floor, proved);
    return Math.min(Margins.bisected(low, high, block.size(), proved), ceiling);
  }

  // For any positive x, the least eigenvalue lies between the least and greatest (Lx)_i / x_i.
  // The power method for that eigenvector closes the gap.
  private static Interval perronBracket(Laplacian block) {
    double[] x = new double[block.size()];
    Arrays.fill(x, 1);
    double low = 0;
    double high = IntStream.range(0, x.length).mapToDouble(block::degree).min().orElseThrow();
    double pace = 1.0 / (block.maxDegree() + block.meanWeight());
    long sweeps =
        block.size() <= Margins.MAX_BISECTED ? 200 : Lanczos.MAX_LINK_VISITS / 4 / block.entries();
    for (; sweeps > 0 && low < high * (1 - 1e-7); sweeps--) {
      double[] image = block.times(x);
      double least = Double.POSITIVE_INFINITY;
      double greatest = 0;
      for (int i = 0; i < x.length; i++) {
        least = Math.min(least, image[i] / x[i]);
        greatest = Math.max(greatest, image[i] / x[i]);
        x[i] = Math.max(1e-250, (x[i] - pace * image[i]) / (1 - pace * low));
      }
      low = Math.max(low, least);
      high = Math.min(high, greatest);
    }
    return new Interval(Math.min(low, high), high);
  }
}
