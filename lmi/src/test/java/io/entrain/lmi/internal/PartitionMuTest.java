package io.entrain.lmi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Spectrum;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.plan.Evidence.Unedited;
import io.entrain.core.internal.proof.spectrum.SpectrumCheck;
import io.entrain.lmi.internal.ClusterSpectrum.Bound;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.junit.jupiter.api.Test;

class PartitionMuTest {
  private static NetworkBuilder nodes(int size) {
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    IntStream.range(0, size).forEach(i -> builder.node("" + i));
    return builder;
  }

  private static Network random(Random random, int size, double density, double scale) {
    NetworkBuilder builder = nodes(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (i != j && random.nextDouble() < density) {
          builder.link(
              "" + i, "" + j, random.nextInt(8) == 0 ? 0 : scale * Math.exp(random.nextGaussian()));
        }
      }
    }
    return builder.build();
  }

  private static List<int[]> pairs(int count) {
    return IntStream.range(0, count).mapToObj(c -> new int[] {2 * c, 2 * c + 1}).toList();
  }

  private static DMatrixRMaj laplacian(Network network) {
    DMatrixRMaj l = new DMatrixRMaj(network.size(), network.size());
    for (int i = 0; i < network.size(); i++) {
      for (int j : network.successors(i)) {
        l.add(i, i, network.listeningWeight(i, j));
        l.add(i, j, -network.listeningWeight(i, j));
      }
    }
    return l;
  }

  private static double[] realParts(DMatrixRMaj matrix, boolean symmetric) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(matrix.numRows, false, symmetric);
    assertThat(eigen.decompose(matrix)).isTrue();
    return IntStream.range(0, matrix.numRows)
        .mapToDouble(k -> eigen.getEigenvalue(k).real)
        .sorted()
        .toArray();
  }

  /** Uses Helmert's basis and dense eigenvalues. */
  private static double denseMu(Network network, List<int[]> clusters) {
    int size = clusters.stream().mapToInt(cluster -> cluster.length - 1).sum();
    DMatrixRMaj q = new DMatrixRMaj(network.size(), size);
    int column = 0;
    for (int[] cluster : clusters) {
      for (int j = 1; j < cluster.length; j++, column++) {
        for (int i = 0; i <= j; i++) {
          q.set(cluster[i], column, (i < j ? 1 : -j) / Math.sqrt(j * (j + 1.0)));
        }
      }
    }
    DMatrixRMaj form =
        CommonOps_DDRM.multTransA(q, CommonOps_DDRM.mult(laplacian(network), q, null), null);
    return realParts(CommonOps_DDRM.add(form, CommonOps_DDRM.transpose(form, null), null), true)[0]
        / 2;
  }

  private static Bound verified(
      Network network, List<int[]> clusters, double exact, double tolerance) {
    Bound bound = ClusterSpectrum.mu(network, clusters, 0);
    assertThat(bound.mu()).isBetween(exact - tolerance, exact + 1e-6 * tolerance);
    assertThat(SpectrumCheck.partitionFault(NetworkAccess.rows(network), clusters, bound.mu()))
        .isEmpty();
    assertThat(
            SpectrumCheck.partitionFault(
                NetworkAccess.rows(network), clusters, exact + 1e-4 * tolerance))
        .isPresent();
    return bound;
  }

  @Property(seed = "1", tries = 150)
  void agreesWithDenseEigenvaluesAtEveryScale(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(random.nextInt(10) == 0 ? 150 : 20);
    double scale = Math.pow(10, random.nextInt(14) - 6);
    Network network =
        random(random, size, random.nextBoolean() ? 2.0 / size : random.nextDouble(), scale);
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    List<int[]> clusters = new ArrayList<>();
    for (int from = 0; from + 2 <= size; from += random.nextInt(2)) {
      int to = Math.min(size, from + 2 + random.nextInt(6));
      clusters.add(order.subList(from, to).stream().mapToInt(Integer::intValue).toArray());
      from = to;
    }
    verified(network, clusters, denseMu(network, clusters), 1e-5 * scale);
  }

  @Property(seed = "1", tries = 100)
  void keptLinksUseTheWeights(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(10);
    double scale = Math.pow(10, random.nextInt(14) - 6);
    Network network = random(random, size, random.nextDouble(), scale);
    int[] all = IntStream.range(0, size).toArray();
    double mu = realParts(laplacian(network), false)[1];
    double symmetricMu = denseMu(network, List.of(all));

    Spectrum spectrum = ClusterSpectrum.of(network, all);

    assertThat(spectrum.mu()).isCloseTo(mu, within(1e-3 * scale));
    assertThat(spectrum.symmetricMu()).isCloseTo(symmetricMu, within(1e-5 * scale));
    assertThat(SpectrumCheck.faults(NetworkAccess.rows(network), all, spectrum)).isEmpty();
    Spectrum overstated = new Spectrum(mu + 1e-6 * scale, symmetricMu + 1e-9 * scale, true);
    assertThat(SpectrumCheck.faults(NetworkAccess.rows(network), all, overstated)).hasSize(2);
  }

  @Test
  void aRingOfPairsWithATwistIsFactoredSparsely() {
    int count = 5000;
    NetworkBuilder builder = nodes(2 * count);
    for (int node = 0; node < 2 * count; node++) {
      builder.link("" + node, "" + (node ^ 1), 1);
      // Triangles, each twisted once: dominance would prove only μ = 2.
      builder.link("" + node, "" + (node + 2) % (2 * count), 1);
      builder.link("" + node, "" + ((node + 4) % (2 * count) ^ 1), 1);
    }
    Network network = builder.build();
    // The eigenvalues are 4 − cos t + cos 2t, whose least is 2.875.
    assertThat(SpectrumCheck.partitionFault(NetworkAccess.rows(network), pairs(count), 2.8749))
        .isEmpty();
    assertThat(SpectrumCheck.partitionFault(NetworkAccess.rows(network), pairs(count), 2.8751))
        .isPresent();
  }

  @Test
  void twoCopiesOfARandomNetworkAreProvedByDominance() {
    int count = 400;
    Random random = new Random(1);
    NetworkBuilder builder = nodes(2 * count);
    for (int c = 0; c < count; c++) {
      for (int other : random.ints(0, count).distinct().limit(3).toArray()) {
        builder.link("" + 2 * c, "" + (2 * other + (other == c ? 1 : 0)), 1);
        builder.link("" + (2 * c + 1), "" + (2 * other + (other == c ? 0 : 1)), 1);
      }
    }
    Network network = builder.build();
    assertThat(verified(network, pairs(count), denseMu(network, pairs(count)), 1e-6).sharp())
        .isTrue();
  }

  @Test
  void triesWhatIsNeededInsideTheUsualMargin() {
    Network network = nodes(4).link("0", "1", 1).link("1", "2", 1).link("2", "3", 1).build();
    List<int[]> all = List.<int[]>of(new int[] {0, 1, 2, 3});
    double needed = denseMu(network, all) - 1e-11;
    assertThat(ClusterSpectrum.mu(network, all, needed).mu()).isEqualTo(needed);
  }

  @Test
  void noEditIsNeededWhereTheWholeUpstreamSetSynchronizes() {
    // A complete triple, whose μ is 3, and a listener that influences nobody.
    NetworkBuilder builder = nodes(4).link("3", "0", 1);
    for (int i = 0; i < 3; i++) {
      builder.link("" + i, "" + (i + 1) % 3, 2).link("" + i, "" + (i + 2) % 3, 2);
    }
    Network network = builder.build();
    Unedited proved = unedited(network.unweighted(), 1, pairs(1), 2.9);
    assertThat(proved.proved()).isTrue();
    assertThat(proved.others()).isEqualTo(1);
    assertThat(proved.mu()).isBetween(2.999, 3.0);
    assertThat(proved.weights()).isEmpty();
    assertThat(unedited(network.unweighted(), 1, pairs(1), 3.1).proved()).isFalse();
    assertThat(unedited(network, Double.POSITIVE_INFINITY, pairs(1), 5.9).proved()).isTrue();
    assertThat(unedited(network, Double.POSITIVE_INFINITY, pairs(1), 6.1).proved()).isFalse();
    assertThat(unedited(network.unweighted(), 1, pairs(2), 2.9).proved()).isFalse();
  }

  private static Unedited unedited(
      Network network, double heaviest, List<int[]> clusters, double needed) {
    return new UneditedSearch(network, clusters, needed).find(heaviest, () -> false).orElseThrow();
  }
}
