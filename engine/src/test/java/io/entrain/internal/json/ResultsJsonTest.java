package io.entrain.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.entrain.Entrain;
import io.entrain.RandomComparison;
import io.entrain.RandomProblems;
import io.entrain.Request;
import io.entrain.RunResult;
import io.entrain.SweepGrid;
import io.entrain.SweepResult;
import io.entrain.core.Cluster;
import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.Imperfections;
import io.entrain.core.Interval;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.testing.Fixtures;
import io.entrain.io.NetworkFile;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.lmi.LyapunovForm;
import io.entrain.simulation.MasterStability;
import io.entrain.simulation.SimulationSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts depend on these keys, so each result's JSON is held to them. */
class ResultsJsonTest {
  private static final Entrain ENTRAIN = Entrain.create();
  private static final Network NETWORK = Fixtures.paper20();
  private static final Request PAIRS =
      Request.of(
          List.of(Cluster.of("left \"é\"", List.of("1", "4")), Cluster.of(List.of("5", "7"))));

  @Test
  void aSweep(@TempDir Path folder) throws IOException {
    SweepGrid grid = SweepGrid.of(List.of(2.0), List.of(3, 19));
    SweepResult sweep =
        ENTRAIN
            .sweeps()
            .sweep(
                NETWORK,
                PAIRS,
                grid,
                Imperfections.NONE,
                SimulationSettings.defaults().withTime(5),
                folder);
    JsonNode json = tree(SweepJson.of(sweep, Direction.DRIVES));

    assertKeys(
        json,
        "model qBar weighted balanced constraints imperfections clusters sigma k runs seed cells direction");
    assertKeys(json.at("/clusters/0"), "name nodes mu");
    assertKeys(json.at("/cells/0"), "sigma k status cost certified clusters");
    assertKeys(
        json.at("/cells/0/clusters/0"),
        "name successors total cost guarantee verdict fractionSynchronized transverseExponent timeToSynchronize relativeError leftBox");
    assertNames(json);
    assertNames(json.at("/cells/0"));
    assertThat(json.get("direction").asText()).isEqualTo("drives");
    assertThat(json.at("/cells/0/cost").asDouble())
        .isEqualTo(ENTRAIN.plans().design(NETWORK, PAIRS.withMinSuccessors(3)).cost());
    assertThat(json.at("/cells/1/cost").isNull()).isTrue();
  }

  @Test
  void aComparison() throws IOException {
    List<String> solvers = List.of("greedy", "paper");
    JsonNode shared =
        tree(
            ComparisonJson.of(
                ENTRAIN.comparisons().compare(NETWORK, PAIRS.withMinSuccessors(19), solvers),
                Direction.LISTENS));
    JsonNode balanced =
        tree(
            ComparisonJson.of(
                ENTRAIN
                    .comparisons()
                    .compare(NETWORK, PAIRS.withBalance(true).withSigma(2), solvers),
                Direction.LISTENS));

    assertKeys(shared, "agree direction clusters solvers");
    assertKeys(shared.at("/solvers/0"), "solver status cost gap seconds note");
    assertKeys(balanced.at("/solvers/0"), "solver status cost lowerBound gap seconds note");
    assertNames(shared);
    assertThat(shared.at("/solvers/0/status").asText()).isEqualTo("infeasible");
    assertThat(shared.at("/solvers/0/note").asText()).contains("19");
    assertThat(balanced.at("/solvers/1/status").asText()).isEqualTo("declined");
    assertThat(balanced.at("/solvers/1/seconds").isNull()).isTrue();
  }

  @Test
  void aRandomComparison() throws IOException {
    List<String> solvers = List.of("greedy", "milp");
    RandomComparison comparison =
        ENTRAIN.comparisons().random(RandomProblems.of(4).withSeed(9), solvers);
    JsonNode json = tree(ComparisonJson.of(comparison, List.of(Path.of("there"))));

    assertKeys(json, "agree problems seed weighted balanced disagreements saved solvers");
    assertKeys(
        json.at("/solvers/0"),
        "solver optimal feasible infeasible declined beaten worstGap seconds");
    assertThat(json.findValuesAsText("solver")).isEqualTo(solvers);
    assertThat(json.at("/solvers/1/optimal").asInt() + json.at("/solvers/1/infeasible").asInt())
        .isEqualTo(4);
    assertThat(json.at("/saved/0").asText()).isEqualTo("there");
  }

  @Test
  void whatCanBeChosenByName() throws IOException {
    JsonNode json = tree(ExtensionsJson.of(ENTRAIN));

    assertKeys(json, "solvers costModels models formats");
    assertKeys(
        json.at("/solvers/0"), "name description options exact features rules weighted balanced");
    assertKeys(json.at("/models/0"), "name description options");
    assertThat(json.get("models"))
        .extracting(model -> model.get("name").asText())
        .isEqualTo(ENTRAIN.modelNames());
    assertThat(json.get("solvers").findValuesAsText("exact"))
        .containsExactly("true", "true", "true", "false");
  }

  @Test
  void aThreshold() throws IOException {
    NodeModel chua = ENTRAIN.model("chua");
    JsonNode found = tree(ThresholdJson.of(ENTRAIN.thresholds().find(chua, LyapunovForm.DIAGONAL)));
    JsonNode none =
        tree(
            ThresholdJson.of(
                ENTRAIN.thresholds().find(chua.withParameter("gamma", 0), LyapunovForm.DIAGONAL)));

    assertKeys(found, "qBar status reason form model lowerBound tight proof");
    // The root of (q - 2.7)(q + 1) = 10.
    assertThat(found.get("qBar").asDouble())
        .isCloseTo(0.85 + Math.sqrt(0.85 * 0.85 + 12.7), within(1e-4));
    assertThat(found.get("reason").isNull()).isTrue();
    assertThat(none.get("qBar").isNull()).isTrue();
    assertThat(none.get("reason").asText()).contains("neither coupled nor damped");
  }

  @Test
  void aPlanItsVerificationAndTheLackOfOne() throws IOException {
    Design design = ENTRAIN.plans().design(NETWORK, PAIRS.withSigma(2));
    JsonNode plan = tree(PlanJson.of(design));
    JsonNode checked =
        tree(
            PlanJson.of(
                ENTRAIN.plans().verify(NETWORK, design, "constant:add=2"), Direction.LISTENS));
    JsonNode none = tree(PlanJson.none("out of time", Optional.empty(), Direction.LISTENS));

    for (JsonNode json : List.of(plan, none)) {
      assertKeys(json, "formatVersion status cost alreadyProved added removed clusters");
    }
    assertNames(plan);
    assertThat(plan.get("added")).hasSameSizeAs(design.added());
    assertThat(checked.get("valid").asBoolean(true)).isFalse();
    assertThat(checked.get("checks"))
        .filteredOn(check -> check.get("outcome").asText().equals("failed"))
        .extracting(check -> check.get("subject").asText())
        .startsWith("cost");
    assertThat(none.get("status").isNull()).as("nothing is proved impossible").isTrue();
    assertThat(none.get("reason").asText()).isEqualTo("out of time");
  }

  @Test
  void aNetworksShape(@TempDir Path folder) throws IOException {
    NetworkFile read =
        ENTRAIN.read(
            Files.writeString(
                folder.resolve("links.csv"), "source,target\na,b\nb,a\nb,c\nb,c\nd,d\n"));
    JsonNode json = tree(InfoJson.of(read, read.network(), true));

    assertKeys(
        json,
        "direction format encoding columns names weighted geometry lengths positioned notices");
    assertThat(
            Stream.of(
                    "nodes",
                    "links",
                    "selfLoops",
                    "duplicates",
                    "isolated",
                    "maxSuccessors",
                    "weakComponents",
                    "strongComponents")
                .map(key -> json.get(key).asInt()))
        .containsExactly(4, 3, 1, 1, 1, 2, 2, 3);
    assertThat(json.get("linkList")).hasSize(3);
    assertThat(tree(InfoJson.of(read, read.network(), false)).has("linkList")).isFalse();
  }

  @Test
  void aRunWithItsSimulations() throws IOException {
    RunResult run =
        ENTRAIN
            .runs()
            .run(
                NETWORK,
                PAIRS.withSigma(2),
                Imperfections.NONE,
                SimulationSettings.defaults().withTime(30));
    JsonNode json = tree(RunJson.of(run));

    for (JsonNode each :
        List.of(json, tree(RunJson.withoutRun(Optional.empty(), new JsonObject())))) {
      assertKeys(each, "threshold plan verification controlled uncontrolled errorCurve");
    }
    assertThat(json.get("controlled")).isEqualTo(tree(SimulationJson.of(run.controlled())));
    assertKeys(
        json.get("controlled"),
        "method dt steps startTime time seed runs tolerance relativeTolerance nodesIntegrated direction weighted uncovered caveats divergence orderParameter frequencyLocked merged");
    assertKeys(
        json.at("/controlled/clusters/0"),
        "nodes verdict atRest finalError relativeError coupledError errorBound errorBoundNote orderParameter frequencyLocked transverseExponent exponentUncertainty timeToSynchronize fractionSynchronized joined boxExit");
    assertNames(json.get("controlled"));
    assertNames(json.get("uncontrolled"));
    assertThat(json.get("controlled").findValuesAsText("synchronized"))
        .containsExactly("true", "true");
    assertThat(json.get("uncontrolled").findValuesAsText("synchronized")).contains("false");
  }

  @Test
  void aMasterStabilityFunction() throws IOException {
    NodeModel linear =
        new NodeModel("linear", "", Map.of("x", "-x"), Map.of(), List.of("x"), Map.of(), Map.of());
    MasterStability function =
        ENTRAIN.masterStability(linear, new Interval(0, 2), 2, SimulationSettings.defaults());
    JsonNode json = tree(MasterStabilityJson.of(function, OptionalDouble.empty()));

    assertKeys(json, "zeros qBar points standardErrors time dt seed");
    // The exponent is -1 - q.
    assertThat(json.at("/points/1/0").asDouble()).isEqualTo(2);
    assertThat(json.at("/points/1/1").asDouble()).isCloseTo(-3, within(1e-3));
    assertThat(json.get("qBar").isNull()).isTrue();
  }

  private static void assertNames(JsonNode owner) {
    assertThat(owner.at("/clusters/0/name").asText()).isEqualTo("left \"é\"");
    assertThat(owner.at("/clusters/1/name").isNull()).isTrue();
  }

  private static void assertKeys(JsonNode json, String keys) {
    assertThat(json.fieldNames()).toIterable().contains(keys.split(" ", -1));
  }

  private static JsonNode tree(JsonObject json) throws IOException {
    return new ObjectMapper().readTree(json.text());
  }
}
