package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.core.CoupledSystem;
import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.Guarantee;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.Status;
import io.entrain.core.testing.Fixtures;
import io.entrain.io.ReadOptions;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.SimulationResult;
import io.entrain.simulation.SimulationSettings;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What greedy's balanced plans cost on real networks, and that they do what they promise. */
class BalancedCostsTest {
  private static final Entrain ENTRAIN = Entrain.create();
  private static final SimulationSettings QUICK = SimulationSettings.defaults().withExponent(false);

  // The bounds are those of an independent program. With equal weights on the nodes, milp proves
  // 255 and 1,263 optimal.
  @ParameterizedTest
  @CsvSource({
    "Cat53_cortex.txt, cat-systems.csv, false, 2, 250, 250",
    "Cat53_cortex.txt, cat-systems.csv, false, 0.5, 250, 255",
    "Cat53_cortex.txt, cat-systems.csv, true, 2, 353, 353",
    "herm_full_edgelist.csv, worm-left-right.csv, false, 2, 1247, 1247",
    "herm_full_edgelist.csv, worm-left-right.csv, false, 1, 1259, 1261",
    "herm_full_edgelist.csv, worm-left-right.csv, true, 2, 6660, 6660"
  })
  void reachesTheKnownCosts(
      String links, String table, boolean weighted, double sigma, double bound, double cost) {
    ReadOptions drives = ReadOptions.defaults().withDirection(Direction.DRIVES);
    Network network = ENTRAIN.read(Fixtures.publicData("networks/" + links), drives).network();
    List<List<String>> clusters =
        ENTRAIN.networks().readClusters(Fixtures.publicData("clusters/" + table), network, drives);

    Design design =
        proved(network, Request.ofClusters(clusters).withWeights(weighted).withSigma(sigma));

    assertThat(design.cost()).isEqualTo(cost);
    assertThat(design.lowerBound()).isEqualTo(bound);
    assertThat(design.status()).isEqualTo(cost == bound ? Status.OPTIMAL : Status.FEASIBLE);
  }

  @Property(seed = "16", tries = 12)
  void everyClusterOfAProvedPlanSynchronizes(@ForAll long seed) {
    Random random = new Random(seed);
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    for (int i = 0; i < 12; i++) {
      builder.node("" + i);
      for (int step : random.ints(1, 12).distinct().limit(random.nextInt(4)).toArray()) {
        builder.link("" + i, "" + (i + step) % 12, 0.1 + random.nextDouble());
      }
    }
    Network network = builder.build();
    List<List<String>> clusters =
        List.of(List.of("0", "1"), List.of("2", "3", "4"), List.of("5", "6", "7", "8"));
    Request request =
        Request.ofClusters(clusters)
            .withWeights(random.nextBoolean())
            .withSigma(1 + 2 * random.nextDouble());

    SimulationResult result =
        ENTRAIN
            .simulations()
            .simulate(proved(network, request).system(network), clusters, QUICK.withSeed(seed));

    assertThat(result.clusters()).hasSize(3).allMatch(SimulatedCluster::isSynchronized);
  }

  @ParameterizedTest
  @CsvSource({"false, 5", "true, 8.25"})
  void theExamplesLayersSynchronizeApartAndOnlyWithThePlan(boolean weighted, double cost) {
    ReadOptions plain = ReadOptions.defaults();
    Network network =
        ENTRAIN.read(Fixtures.projectFile("examples/balanced/links.csv"), plain).network();
    List<List<String>> layers =
        ENTRAIN
            .networks()
            .readClusters(Fixtures.projectFile("examples/balanced/clusters.csv"), network, plain);

    Design design = proved(network, Request.ofClusters(layers).withWeights(weighted).withSigma(2));
    CoupledSystem edited = design.system(network);
    SimulationResult with = ENTRAIN.simulations().simulate(edited, layers, QUICK);
    SimulationResult without =
        ENTRAIN.simulations().simulate(edited.withNetwork(network), layers, QUICK);

    assertThat(design.cost()).isEqualTo(cost);
    assertThat(with.clusters())
        .allMatch(layer -> layer.isSynchronized() && layer.mergedWith().isEmpty());
    assertThat(without.clusters()).noneMatch(SimulatedCluster::isSynchronized);
  }

  private static Design proved(Network network, Request request) {
    Design design = ENTRAIN.plans().design(network, request.withBalance(true));
    assertThat(ENTRAIN.plans().verify(network, design).failures()).isEmpty();
    assertThat(design.guarantee()).isEqualTo(Guarantee.GLOBAL);
    return design;
  }
}
