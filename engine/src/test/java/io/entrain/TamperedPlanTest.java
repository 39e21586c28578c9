package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.NetworkBuilder;
import io.entrain.core.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every single change to what a plan of any kind claims is caught. */
class TamperedPlanTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Entrain ENTRAIN = Entrain.create();
  private static final List<String> CLAIMS =
      List.of(
          "cost",
          "weighted",
          "balanced",
          "lowerBound",
          "mu",
          "minMu",
          "unedited",
          "added",
          "removed",
          "changed",
          "clusters");

  @TempDir Path folder;

  private Network network = Fixtures.paper20();
  private JsonNode plan = JSON.nullNode();
  private int changes;

  @ParameterizedTest
  @CsvSource({
    "true, false, REMOVE, 0.5",
    "true, false, KEEP, 3",
    "false, true, REMOVE, 1",
    "true, true, REMOVE, 0.3",
    "true, true, REMOVE, 3"
  })
  void noClaimCanBeChanged(boolean weighted, boolean balanced, InternalLinks internal, double sigma)
      throws IOException {
    network = randomNetwork();
    Request request =
        Request.ofClusters(List.of(List.of("0", "1", "2"), List.of("3", "4")))
            .withWeights(weighted)
            .withBalance(balanced)
            .withInternal(internal)
            .withSigma(sigma);
    plan = JSON.readTree(write(ENTRAIN.plans().design(network, request)).toFile());
    assertThat(accepted()).isTrue();
    for (String key : CLAIMS) {
      tamper("/" + key, plan.get(key), value -> ((ObjectNode) plan).set(key, value));
    }
    assertThat(changes).isGreaterThan(40);
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void aFalseClaimThatNoEditIsNeededIsRejectedWithoutTheChecksum(boolean weighted)
      throws IOException {
    network = randomNetwork();
    Request request = Request.of("0", "1").withWeights(weighted);
    JsonNode strong =
        JSON.readTree(write(ENTRAIN.plans().design(network, request.withSigma(5))).toFile());
    assertThat(strong.get("alreadyProved").asBoolean()).isTrue();
    Design weak = ENTRAIN.plans().design(network, request.withSigma(weighted ? 0.2 : 0.9));
    assertThat(weak.alreadyProved()).hasValue(false);
    ObjectNode forged = (ObjectNode) JSON.readTree(write(weak).toFile());
    plan = forged.put("checksum", "");
    assertThat(accepted()).isTrue();
    forged.put("alreadyProved", true);
    assertThat(accepted()).as("without evidence").isFalse();
    forged.set("unedited", strong.get("unedited"));
    assertThat(accepted()).as("with a true μ that is too small").isFalse();
    ((ObjectNode) forged.get("unedited")).put("mu", 100);
    assertThat(accepted()).as("with a false μ").isFalse();
  }

  @Test
  void aBalancedPlanAboveItsBoundCannotCallItselfOptimal() throws IOException {
    network = Fixtures.network("3>1 4>1 4>3 2 5");
    Request request = Request.of("1", "2", "3", "4", "5").withBalance(true).withSigma(5);
    Design design = ENTRAIN.plans().design(network, request);
    assertThat(design.cost()).isGreaterThan(design.lowerBound());
    plan = JSON.readTree(Files.readString(write(design)).replace("\"feasible\"", "\"optimal\""));
    assertThat(accepted()).isFalse();
    ((ObjectNode) plan).put("lowerBound", design.cost());
    assertThat(accepted()).isFalse();
  }

  private void tamper(String place, JsonNode original, Consumer<JsonNode> put) throws IOException {
    for (JsonNode forged : forgeries(place, original)) {
      put.accept(forged);
      assertThat(accepted()).as("%s: %s in place of %s", place, forged, original).isFalse();
      changes++;
    }
    put.accept(original);
    if (original instanceof ArrayNode array) {
      for (int i = 0; i < Math.min(2, array.size()); i++) {
        int index = i;
        tamper(place + "/" + i, array.get(i), value -> array.set(index, value));
      }
      if (array.size() == 4 && array.get(3).isNumber() && array.get(0).isTextual()) {
        tamper(place + "/2", array.get(2), value -> array.set(2, value));
        tamper(place + "/3", array.get(3), value -> array.set(3, value));
      }
    } else if (original instanceof ObjectNode object) {
      for (Map.Entry<String, JsonNode> member : List.copyOf(object.properties())) {
        tamper(
            place + "/" + member.getKey(),
            member.getValue(),
            value -> object.set(member.getKey(), value));
      }
    }
  }

  private static List<JsonNode> forgeries(String place, JsonNode original) {
    if (original.isNumber()) {
      return List.of(
          new DoubleNode(original.asDouble() * (1 + 1e-7) + 1e-7),
          new DoubleNode(original.asDouble() - 1));
    }
    if (original.isBoolean() && !place.endsWith("muComputed")) {
      return List.of(BooleanNode.valueOf(!original.asBoolean()));
    }
    if (original.isTextual()) {
      return List.of(
          new TextNode(
              place.endsWith("guarantee")
                  ? "within-box"
                  : original.asText().equals("7") ? "6" : "7"));
    }
    if (original instanceof ArrayNode array && !array.isEmpty()) {
      ArrayNode shorter = array.deepCopy();
      shorter.remove(0);
      return List.of(shorter, array.deepCopy().add(array.get(0)));
    }
    return List.of();
  }

  private boolean accepted() throws IOException {
    Path file = folder.resolve("tampered.json");
    JSON.writeValue(file.toFile(), plan);
    try {
      return ENTRAIN.plans().verify(network, ENTRAIN.plans().read(file)).valid();
    } catch (InputException unreadable) {
      return false;
    }
  }

  private Path write(Design design) {
    Path file = folder.resolve("plan.json");
    ENTRAIN.plans().write(design, file);
    return file;
  }

  private static Network randomNetwork() {
    Random random = new Random(16);
    NetworkBuilder builder = Network.builder(Direction.LISTENS);
    for (int source = 0; source < 9; source++) {
      for (int target = 0; target < 9; target++) {
        if (source != target && random.nextInt(3) > 0) {
          builder.link("" + source, "" + target, 0.5 + 2 * random.nextDouble());
        }
      }
    }
    return builder.build();
  }
}
