package io.entrain;

import static io.entrain.testing.Outcome.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.testing.Fixtures;
import io.entrain.testing.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightedDesignTest {
  // a and b hear p with 4 and 1, only a hears q, and b hears a.
  private static final String LINKS = "source,target,weight\na,p,4\nb,p,1\na,q,0.5\nb,a,2\n";
  private static final String DESIGN = "design - --weighted --nodes a,b ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    // Any shared weight from 1 to 4 costs 3 at p, any up to 0.5 costs 0.5 at q, and more costs 2 a
    // unit.
    "--k 1, 5.5",
    "--k 4.5, 5.5",
    "--k 5.75, 8",
    "--k 5.75 --internal keep, 6",
    "--k 4.5 --max-weight 3, 7.5",
    "--k 1 --cost constant:add=3, 5.5",
    "--k 2 --cost constant:add=3, 7.5",
    "--k 0 --add-only --internal keep, 3.5",
    "--sigma 2 --q-bar 11, 7.5",
    // The kept link gives μ = 2.
    "--sigma 2 --q-bar 15 --internal keep, 5.5"
  })
  void theCostIsTheOneWorkedOutByHand(String options, double cost) {
    Path plan = folder.resolve("plan.json");
    JsonNode json =
        Outcome.piped(LINKS, DESIGN + options + " --json --plan %s", plan).expect(0).json();
    assertThat(json.get("cost").asDouble()).isCloseTo(cost, within(1e-5));
    assertThat(json.get("status").asText()).isEqualTo("optimal");
    assertThat(json.get("formatVersion").asInt()).isEqualTo(2);
    Outcome.piped(LINKS, "verify - %s", plan).expect(0);
  }

  @Test
  void theSummaryGivesTheShareAndTheLargestChangesFirst() {
    assertThat(Outcome.piped(LINKS, DESIGN + "--k 1").expect(0).words())
        .contains("5.5 in total, 73% of the 7.5 that the cluster received")
        .contains("Largest b -> p (1 to 4), b -> a (2 to 0), b -> q (0 to 0.5)");
  }

  @Test
  void otherWeightsAreAnotherNetwork() {
    Path plan = folder.resolve("plan.json");
    Outcome.piped(LINKS + "p,q,7\n", DESIGN + "--k 1 --plan %s", plan).expect(0);
    assertThat(Outcome.piped(LINKS + "p,q,7.000001\n", "verify - %s", plan).expect(1).words())
        .contains("their weights");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--k 2 --remove-only | --remove-only leaves it only 1",
        "--k 7 --max-weight 3 | --max-weight leaves it only 6",
        "--k 1 --add-only --internal keep --max-weight 3 | listen to p with weight 4, but --max-weight rules that out for b -> p",
        "--sigma 1 --q-bar 2 --remove-only | any σ above 2 would"
      })
  void anInfeasibleProblemNamesItsLimit(String options, String reason) {
    assertThat(Outcome.piped(LINKS, DESIGN + options).expect(1).words()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--k 1.5 | must be a whole number",
        "--k 1e10 | must be at most",
        "--k 1 --max-weight 2 | needs --weighted",
        "--k 1 --weighted --max-weight -1 | --max-weight must be",
        "--k -0.5 --weighted | --k must be",
        "--sigma 1e-300 --weighted | too small",
        "--k 1 --weighted --max-successors 2 | --max-successors counts links",
        "--sigma 2 --balanced --max-edits-per-node 2 | --max-edits-per-node counts links",
        "--sigma 2 --balanced --internal remove | leave out --internal remove",
        "--k 1 --balanced | --balanced needs the coupling strength",
        "--k 1 --weighted --solver paper | the solver paper declines: it does not support --weighted",
        "--sigma 2 --balanced --solver paper | the solver paper declines: it does not support --balanced"
      })
  void whatCannotBeDoneIsRefusedByName(String options, String message) {
    assertThat(Outcome.of("design %s --nodes 1,4 " + options, EXAMPLE).expect(2).err())
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Cat53_cortex.txt | 1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16 | 0.1 | 824.188",
        "Cat53_cortex.txt | 17,18,19,20,21,22,23 | 2 | 115.257",
        "herm_full_edgelist.csv | AVAL,AVAR,PVCL | 0.005 | 1642.73"
      })
  void realNetworksCostWhatALinearProgramSays(
      String file, String nodes, double sigma, double cost) {
    JsonNode plan =
        Outcome.of(
                "design %s --direction drives --weighted --nodes %s --sigma %s --json",
                Fixtures.publicData("networks/" + file), nodes, sigma)
            .expect(0)
            .json();
    assertThat(plan.get("cost").asDouble()).isCloseTo(cost, within(0.01));
  }

  @Test
  void aDesignFromJavaSurvivesItsFileAndTheReleasedMethodsPointToIt() {
    Entrain entrain = Entrain.create();
    Network network =
        Network.builder(Direction.DRIVES).link("p", "a", 0.1).link("p", "b", 1e7 / 3).build();
    Request request = Request.of("a", "b").withWeights(true).withSigma(2);
    Design design = entrain.plans().design(network, request);
    Path file = folder.resolve("plan.json");
    entrain.plans().write(design, file);
    assertThat(entrain.plans().read(file)).isEqualTo(design);
    assertThat(design.system(network).network().listeningWeight(0, 2)).isEqualTo(1e7 / 3);
    Dynamics dynamics = design.dynamics().orElseThrow();
    assertThat(design.guarantee(dynamics.withSigma(1.4e-6))).isEqualTo(Guarantee.GLOBAL);
    assertThat(design.guarantee(dynamics.withSigma(1.3e-6))).isEqualTo(Guarantee.NONE);
    Design unexamined =
        entrain
            .plans()
            .design(
                network, request.withoutSigma().withMinTotal(1).withInternal(InternalLinks.KEEP));
    assertThat(unexamined.guarantee(dynamics))
        .as("kept links without their μ")
        .isEqualTo(Guarantee.NONE);
    assertThatThrownBy(() -> entrain.design(network, request))
        .hasMessageContaining("Entrain.plans()");
    assertThatThrownBy(() -> entrain.readPlan(file)).hasMessageContaining("Entrain.plans()");
  }
}
