package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.Network;
import io.entrain.core.Rule;
import io.entrain.core.Status;
import io.entrain.core.testing.Fixtures;
import io.entrain.io.ReadOptions;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** milp on real networks, against optima that other programs have found. */
class ReferenceOptimaTest {
  private static final Entrain ENTRAIN = Entrain.create();
  private static final ReadOptions DRIVES = ReadOptions.defaults().withDirection(Direction.DRIVES);

  @ParameterizedTest
  @CsvSource({
    "1, 16, 2, 2, 0, 741.375, 1e-6",
    "1, 16, 0.1, 2, 0, 1271.46, 5e-3",
    "17, 23, 0.2, 1, 2, 356.979, 5e-4"
  })
  void theCatUnderCostsThatAreNotLinear(
      int first, int last, double sigma, double power, double charge, double least, double digits) {
    Request request =
        Request.ofClusters(
                List.of(IntStream.rangeClosed(first, last).mapToObj(i -> "" + i).toList()))
            .withWeights(true)
            .withSigma(sigma)
            .withCostPower(power)
            .withLinkCharge(charge);
    assertThat(optimum(read("networks/Cat53_cortex.txt"), request))
        .isCloseTo(least, within(digits));
  }

  @ParameterizedTest
  @CsvSource({"1, 12524081.2, 0.05", "2, 3.110072e11, 5e4"})
  void theHumanLobesUnderSymmetricEdits(double power, double least, double digits) {
    Network network = read("binary/tvboptim_dk_average.npz");
    Request request =
        structure(network, "clusters/human-lobes.csv")
            .withWeights(true)
            .withRules(List.of(Rule.symmetric()))
            .withCostPower(power);
    assertThat(optimum(network, request)).isCloseTo(least, within(digits));
  }

  static Stream<Arguments> repairs() {
    return Stream.of(
        Arguments.of("language", "rest", List.of(Rule.removeOnly()), 10),
        Arguments.of("language", "task", List.of(Rule.removeOnly()), 14),
        Arguments.of(
            "worm-gap-backward-9", "clusters", List.of(Rule.addOnly(), Rule.symmetric()), 16),
        Arguments.of("genes-small", "clusters", List.of(), 1496));
  }

  @ParameterizedTest
  @MethodSource("repairs")
  void theMakseGroupsRepairs(String folder, String table, List<Rule> rules, double edits) {
    Network network = read("published/" + folder + "/links.csv");
    Request request =
        structure(network, "published/" + folder + "/" + table + ".csv")
            .withRules(rules)
            .withRules(List.of(Rule.equitable()));
    assertThat(optimum(network, request)).isEqualTo(edits);
  }

  private static Network read(String file) {
    return ENTRAIN.read(Fixtures.publicData(file), DRIVES).network();
  }

  private static Request structure(Network network, String table) {
    return Request.ofClusters(
            ENTRAIN.networks().readClusters(Fixtures.publicData(table), network, DRIVES))
        .withBalance(true)
        .withMinSuccessors(0);
  }

  private static double optimum(Network network, Request request) {
    Design design =
        ENTRAIN
            .plans()
            .design(network, request.withSolver("milp").withTimeLimit(Duration.ofMinutes(10)));
    assertThat(design.status()).isEqualTo(Status.OPTIMAL);
    return design.cost();
  }
}
