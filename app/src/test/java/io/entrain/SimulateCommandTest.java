package io.entrain;

import static io.entrain.testing.Outcome.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.entrain.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
  @TempDir Path folder;

  @Test
  void aGridIsToldThatItsFrequenciesAgree() throws IOException {
    Path power = Files.writeString(folder.resolve("power.csv"), "node,P\na,1\nb,-1\n");
    String grid = "simulate - --undirected --model swing --sigma 2 --time 300 --node-params %s";

    assertThat(Outcome.piped("a b\n", grid, power).expect(0).words())
        .contains("the network's frequencies agree; order parameter 0.9659");
    assertThat(Outcome.piped("a b\n", grid + " --nodes a,b", power).expect(1).words())
        .contains("not synchronized in angle, but locked in frequency")
        .doesNotContain("has died");
  }

  @Test
  void aRunResumesFromItsFinalStateToTheLastBit() throws IOException {
    Path half = folder.resolve("half.csv");
    Path resumed = folder.resolve("resumed.csv");
    Path whole = folder.resolve("whole.csv");
    String command = "simulate %s --sigma 2 --dt 0.0078125 --final-state %s --time ";
    JsonNode first = Outcome.of(command + "4 --json", EXAMPLE, half).expect(0).json();
    Outcome.of(command + "4 --initial %s", EXAMPLE, resumed, half).expect(0);
    Outcome.of(command + "8", EXAMPLE, whole).expect(0);
    assertThat(first.get("steps").asInt()).isEqualTo(512);
    assertThat(first.get("clusters")).isEmpty();
    assertThat(resumed).hasSameTextualContentAs(whole);
  }

  @Test
  void aPlanBringsItsClustersModelAndCoupling() {
    Path plan = folder.resolve("plan.json");
    Outcome.of("design %s --nodes 1,4,16 --sigma 8 --model lorenz --plan %s", EXAMPLE, plan)
        .expect(0);
    JsonNode result =
        Outcome.of("simulate %s --plan %s --runs 4 --json", EXAMPLE, plan).expect(0).json();
    assertThat(result.at("/clusters/0/fractionSynchronized").asDouble()).isEqualTo(1);
    assertThat(result.get("nodesIntegrated").asInt()).isLessThan(20);
    assertThat(Outcome.piped("1 4\n4 16\n", "simulate - --plan %s", plan).expect(2).err())
        .contains("another network");
  }

  @Test
  void equalStartsOnAnUnstableStateDoNotPass() throws IOException {
    Path start =
        Files.writeString(
            folder.resolve("start.csv"), "node,x,y,z\na,0.1,0,0\nb,0.1,0,0\nc,0.3,0.1,0\n");
    JsonNode result =
        Outcome.piped(
                "source,target\na,c\nb,c\n",
                "simulate - --nodes a,b --sigma 0.01 --initial %s --json",
                start)
            .expect(1)
            .json();
    assertThat(result.at("/clusters/0/finalError").asDouble(1)).isZero();
    assertThat(result.at("/clusters/0/transverseExponent").asDouble()).isPositive();
  }

  @Test
  void aDivergenceSaysWhenAndWhatToTry() {
    Outcome outcome = Outcome.of("simulate %s --sigma 2 --dt 0.5", EXAMPLE).expect(1);
    assertThat(outcome.err()).contains("--dt 0.5 is too large");
    assertThat(outcome.words()).contains("diverged at t =", "--dt");
  }

  @Test
  void theMasterStabilityFunctionOfALinearNodeIsALine() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("spiral.toml"),
            "name = \"decay\"\ncoupling = [\"x\"]\n[equations]\nx = \"-x\"\n");
    JsonNode msf = Outcome.of("msf --model %s --q -3:1 --points 5 --json", model).expect(0).json();
    assertThat(msf.get("points"))
        .hasSize(5)
        .allSatisfy(
            point ->
                assertThat(point.get(1).asDouble())
                    .isCloseTo(-1 - point.get(0).asDouble(), within(1e-3)));
    assertThat(msf.at("/zeros/0").asDouble()).isCloseTo(-1, within(1e-3));
  }

  @Test
  void infoCountsWhatItDroppedAndFindsTheComponents() {
    JsonNode info =
        Outcome.piped("from,to\na,b\nb,a\nb,c\nb,c\nd,d\n", "info - --links --json")
            .expect(0)
            .json();
    assertThat(
            Stream.of(
                    "nodes",
                    "links",
                    "selfLoops",
                    "duplicates",
                    "weakComponents",
                    "strongComponents",
                    "isolated")
                .map(key -> info.get(key).asInt()))
        .containsExactly(4, 3, 1, 1, 2, 3, 1);
    assertThat(Outcome.texts(info.get("linkList"))).containsExactly("a>b", "b>a", "b>c");
  }

  @Test
  void aFailureAfterAShortTimeIsFlaggedAsPerhapsATransient() {
    String command = "simulate %s --nodes 1,4,16 --sigma 2 --time %s";

    assertThat(Outcome.of(command, EXAMPLE, 0.5).expect(1).err()).contains("--time 0.5 is short");
    assertThat(Outcome.of(command, EXAMPLE, 100).expect(1).err()).isEmpty();
  }
}
