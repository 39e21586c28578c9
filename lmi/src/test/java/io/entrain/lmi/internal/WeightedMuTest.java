package io.entrain.lmi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.proof.spectrum.SpectrumCheck;
import io.entrain.core.internal.proof.spectrum.Tiers;
import io.entrain.lmi.internal.WeightedMu.Proof;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.junit.jupiter.api.Test;

class WeightedMuTest {
  /** Balanced clusters, with one node outside them. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Case(double[][] a, List<int[]> clusters) {
    static Case random(Random random, double density) {
      List<int[]> clusters = new ArrayList<>();
      int size = 0;
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        clusters.add(IntStream.range(size, size += 2 + random.nextInt(4)).toArray());
      }
      double[][] a = new double[size + 1][size + 1];
      for (int[] own : clusters) {
        double outside = random.nextInt(2);
        for (int[] other : clusters) {
          int links = own == other ? 0 : random.nextDouble() < density ? 2 : random.nextInt(2);
          boolean alike = random.nextInt(4) == 0;
          for (int i : own) {
            a[i][size] = outside;
            for (int link = 0; link < links; link++) {
              a[i][other[alike ? link : random.nextInt(other.length)]] += 0.75;
            }
          }
        }
        for (int i : own) {
          for (int j : own) {
            a[i][j] = i != j && random.nextDouble() < density ? random.nextDouble(0.5, 2) : 0;
          }
        }
      }
      return new Case(a, clusters);
    }

    Adjacency links() {
      NetworkBuilder builder = Network.builder(Direction.LISTENS);
      for (int i = 0; i < a.length; i++) {
        builder.node("" + i);
        for (int j = 0; j < a.length; j++) {
          if (a[i][j] > 0) {
            builder.link("" + i, "" + j, a[i][j]);
          }
        }
      }
      return NetworkAccess.rows(builder.build());
    }

    /** Returns QᵀSLS⁻¹Q for the whole network, with Helmert's basis under the weights. */
    DMatrixRMaj transverse(double[] d) {
      DMatrixRMaj q =
          new DMatrixRMaj(a.length, clusters.stream().mapToInt(nodes -> nodes.length - 1).sum());
      int column = 0;
      for (int[] nodes : clusters) {
        double before = d[nodes[0]];
        for (int j = 1; j < nodes.length; j++, column++) {
          double own = d[nodes[j]];
          for (int i = 0; i < j; i++) {
            q.set(nodes[i], column, Math.sqrt(d[nodes[i]] / before * own / (before + own)));
          }
          q.set(nodes[j], column, -Math.sqrt(before / (before + own)));
          before += own;
        }
      }
      DMatrixRMaj l =
          Matrices.of(
              a.length,
              a.length,
              (i, j) -> i == j ? Arrays.stream(a[i]).sum() : -a[i][j] * Math.sqrt(d[i] / d[j]));
      return CommonOps_DDRM.multTransA(q, CommonOps_DDRM.mult(l, q, null), null);
    }

    /** Returns μ by its definition. */
    double mu(double[] d) {
      return leastRealPart(Matrices.plusTranspose(transverse(d), 0), true) / 2;
    }

    double[] ones() {
      return IntStream.range(0, a.length).mapToDouble(node -> 1).toArray();
    }
  }

  private static double leastRealPart(DMatrixRMaj matrix, boolean symmetric) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(matrix.numRows, false, symmetric);
    assertThat(eigen.decompose(matrix)).isTrue();
    return IntStream.range(0, matrix.numRows)
        .mapToDouble(k -> eigen.getEigenvalue(k).real)
        .min()
        .orElseThrow();
  }

  private static Optional<Proof> prove(Adjacency links, List<int[]> clusters, double needed) {
    return new WeightedMu(needed, 20_000_000).prove(links, Tiers.of(links, clusters));
  }

  @Property(seed = "1", tries = 200)
  void isVerifiedAndLiesBetweenAnyWeightsAndTheLeastRealPart(@ForAll long seed) {
    Random random = new Random(seed);
    Case drawn = Case.random(random, random.nextDouble(0.1, 0.6));
    Adjacency links = drawn.links();
    double equal = drawn.mu(drawn.ones());
    Proof proof = prove(links, drawn.clusters(), equal - 1e-6).orElseThrow();

    assertThat(SpectrumCheck.weightedFault(links, drawn.clusters(), proof.weights(), proof.mu()))
        .isEmpty();
    // A repeated eigenvalue is computed only to a root of the rounding.
    assertThat(proof.mu()).isLessThan(leastRealPart(drawn.transverse(drawn.ones()), false) + 0.01);
    for (int trial = 0; trial < 10; trial++) {
      double mu = drawn.mu(random.doubles(links.size(), -1.5, 1.5).map(Math::exp).toArray());
      assertThat(proof.mu()).isGreaterThan(mu - 0.02);
      assertThat(WeightedMu.ceiling(Tiers.of(links, drawn.clusters()))).isGreaterThan(mu - 1e-9);
    }
  }

  @Property(seed = "1", tries = 100)
  void theVerifierProvesMuOfTheGivenWeightsAndNoMore(@ForAll long seed) {
    Random random = new Random(seed);
    Case drawn = Case.random(random, 1);
    Adjacency links = drawn.links();
    // One cluster with all its internal links has no followers, and no other group.
    Case one = new Case(drawn.a(), drawn.clusters().subList(0, 1));
    double[] d = random.doubles(links.size(), -6, 6).map(Math::exp).toArray();
    Map<String, Double> weights = new HashMap<>();
    Arrays.stream(one.clusters().get(0)).forEach(node -> weights.put("" + node, d[node]));
    double mu = one.mu(d);

    assertThat(SpectrumCheck.weightedFault(links, one.clusters(), weights, mu - 1e-7)).isEmpty();
    assertThat(SpectrumCheck.weightedFault(links, one.clusters(), weights, mu + 1e-10)).isPresent();
  }

  @Test
  void fallingWeightsApproachWhatTheTiersClaim() {
    // Two leaders that hear each other, a follower of theirs, and a pair that hears all unequally.
    double[][] a = {
      {0, 2, 0, 0, 0}, {1, 0, 0, 0, 0}, {0, 1.5, 0, 0, 0}, {2, 0, 0, 0, 0}, {0, 0, 2, 0, 0}
    };
    Case chain = new Case(a, List.of(new int[] {0, 1, 2}, new int[] {3, 4}));
    assertThat(prove(chain.links(), chain.clusters(), 1).orElseThrow().mu())
        .isCloseTo(1.5, within(1e-6));
    assertThat(chain.mu(chain.ones())).isLessThan(1.1);
    assertThat(chain.mu(new double[] {1, 1, 1e-4, 1e-8, 1e-8})).isBetween(1.499, 1.5 + 1e-9);
  }

  @Test
  void provesMoreFollowersThanFactorsCouldHold() {
    // Only the odd nodes hear the leader.
    int size = 4000;
    Random random = new Random(1);
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    for (int node = 1; node <= size; node++) {
      int own = node;
      builder.link("" + node, "0", node % 2);
      // Each hears two odd and two even nodes, so the least eigenvalue is that of a 2 × 2 matrix.
      for (int parity = 1; parity <= 2; parity++) {
        int offset = parity;
        random
            .ints(0, size / 2)
            .map(half -> 2 * half + offset)
            .filter(other -> other != own)
            .distinct()
            .limit(2)
            .forEach(other -> builder.link("" + own, "" + other, 1));
      }
    }
    Adjacency links = NetworkAccess.rows(builder.build());
    List<int[]> all = List.<int[]>of(IntStream.rangeClosed(0, size).toArray());
    double exact = (5 - Math.sqrt(17)) / 2;

    assertThat(prove(links, all, 0.4).orElseThrow().mu()).isBetween(exact - 1e-5, exact);
    assertThat(SpectrumCheck.weightedFault(links, all, Map.of(), exact + 1e-3)).isPresent();
  }

  @Test
  void refusesWeightsThatProveNothing() {
    double[][] a = {{0, 1, 0}, {1, 0, 0}, {0, 1, 0}};
    Case pair = new Case(a, List.<int[]>of(new int[] {0, 1, 2}));
    for (double weight : new double[] {0, -1, 1e31, Double.NaN}) {
      assertThat(SpectrumCheck.weightedFault(pair.links(), pair.clusters(), Map.of("0", weight), 0))
          .hasValueSatisfying(fault -> assertThat(fault).contains("must lie between"));
    }
    assertThat(SpectrumCheck.weightedFault(pair.links(), pair.clusters(), Map.of("2", 2.0), 0))
        .contains("the node 2 has a weight, but is no leader");
  }
}
