package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.entrain.core.CoupledSystem;
import io.entrain.core.Design;
import io.entrain.core.Direction;
import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.expression.Interaction;
import io.entrain.lmi.LyapunovForm;
import io.entrain.simulation.Series;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.SimulationResult;
import io.entrain.simulation.SimulationSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldModelsTest {
  private static final Entrain ENTRAIN = Entrain.create();
  private static final SimulationSettings SETTINGS = SimulationSettings.defaults().withThreads(1);
  private static final Network PAIR =
      Network.builder(Direction.LISTENS).link("a", "b").link("b", "a").build();
  private static final List<List<String>> BOTH = List.of(List.of("a", "b"));

  @TempDir Path folder;

  @Test
  void aColumnHasTheAlphaRhythm() {
    Network alone = Network.builder(Direction.LISTENS).node("a").build();
    Series wave =
        ENTRAIN
            .simulations()
            .simulate(
                CoupledSystem.of(alone, ENTRAIN.model("jansen-rit"), 1),
                List.of(),
                SETTINGS.withTime(2000))
            .waveforms()
            .get(0)
            .series();

    double[] rises =
        IntStream.range(1, wave.size())
            .filter(i -> wave.value(i - 1) < 0.11 && wave.value(i) >= 0.11)
            .mapToDouble(wave::time)
            .toArray();
    // In Hz. SciPy gives 10.94 for the same equations.
    assertThat(1000.0 * (rises.length - 4) / (rises[rises.length - 1] - rises[3]))
        .isCloseTo(10.94, within(0.1));
  }

  @Test
  void aGeneratorAndALoadLockAtTheAngleThatCarriesTheirPower() {
    CoupledSystem grid =
        CoupledSystem.of(PAIR, ENTRAIN.model("swing"), 4)
            .withImperfections(
                Imperfections.NONE.withNodeParameter("P", Map.of("a", 1.2, "b", -0.8)));
    SimulationSettings settings = SETTINGS.withTime(400);

    SimulatedCluster cluster =
        ENTRAIN.simulations().simulate(grid, BOTH, settings).clusters().get(0);
    SimulationResult whole = ENTRAIN.simulations().simulate(grid, List.of(), settings);

    assertThat(cluster.isSynchronized()).isFalse();
    assertThat(cluster.frequencyLocked()).isTrue();
    assertThat(cluster.orderParameter().orElseThrow())
        .isCloseTo(Math.cos(Math.asin(0.25) / 2), within(1e-5));
    assertThat(whole.frequencyLocked()).isTrue();
    assertThat(whole.orderParameter().orElseThrow())
        .isCloseTo(cluster.orderParameter().orElseThrow(), within(1e-5));
  }

  // The difference obeys φ' = Δω − 2σ sin φ, which has a rest point only for Δω ≤ 2σ.
  @ParameterizedTest
  @CsvSource({
    "0.99, 0.5, 0, true",
    "1.01, 0.5, 0, false",
    "0.5, 0.5, 0.05, true",
    "0.001, 1e-9, 0, false"
  })
  void twoPhasesLockOnlyWhereTheyCan(double gap, double sigma, double noise, boolean locked) {
    CoupledSystem pair =
        CoupledSystem.of(PAIR, ENTRAIN.model("kuramoto"), sigma)
            .withImperfections(
                Imperfections.NONE
                    .withNodeParameter("omega", Map.of("a", 1 + gap))
                    .withNoise(noise));

    assertThat(
            ENTRAIN
                .simulations()
                .simulate(pair, BOTH, SETTINGS.withTime(400))
                .clusters()
                .get(0)
                .frequencyLocked())
        .isEqualTo(locked);
  }

  @Test
  void anInputGivesWhatTheSameInteractionDoesUnderEveryImperfection() throws IOException {
    NodeModel input =
        model(
            "[definitions]\nrate = 'tanh(x)'\nnet = 'u - y'\n[inputs]\nu = 'rate_j'\n[equations]\nx = 'net - x^3'\ny = 'x'");
    NodeModel added = model("[equations]\nx = '-y - x^3'\ny = 'x'\n[interaction]\nx = 'tanh(x_j)'");
    Network network =
        Network.builder(Direction.LISTENS).link("a", "b", 2).link("b", "a", 0.5).build();
    Imperfections noise = Imperfections.NONE.withNoise(0.1);

    for (Imperfections flaws : List.of(noise, noise.withDelay(0.3), noise.withSpeed(3))) {
      Function<NodeModel, double[]> end =
          model ->
              ENTRAIN
                  .simulations()
                  .simulate(
                      CoupledSystem.of(network.withLengths(network), model, 0.7)
                          .withWeights(true)
                          .withImperfections(flaws),
                      BOTH,
                      SETTINGS.withTime(5).withDt(0.002))
                  .finalState()
                  .toArray();
      assertThat(end.apply(input)).containsExactly(end.apply(added), within(1e-9));
    }
  }

  @Test
  void anInputCountsAsAnInteraction() throws IOException {
    NodeModel synaptic = model("[inputs]\nu = 'x_j'\n[equations]\nx = 'tanh(u) - x'");
    NodeModel electrical = model("[inputs]\nu = 'x_j - x'\n[equations]\nx = 'tanh(u) - x'");

    assertThat(Interaction.of(synaptic).vanishesBetweenEqualStates()).isFalse();
    assertThat(Interaction.of(electrical).vanishesBetweenEqualStates()).isTrue();
    assertThat(ENTRAIN.thresholds().find(electrical, LyapunovForm.DIAGONAL).certificate())
        .isEmpty();
    assertThat(synaptic.withCoupling(List.of("x")).describeCoupling())
        .isEqualTo("coupled on x and through the input u");
  }

  @Test
  void aPlanKeepsItsModelsInputs() throws IOException {
    Network network = Network.builder(Direction.LISTENS).link("a", "s").node("b").build();
    Design design =
        ENTRAIN
            .plans()
            .design(
                network,
                Request.of("a", "b")
                    .withModel(ENTRAIN.model("jansen-rit"))
                    .withSigma(1)
                    .withMinSuccessors(1));
    Path file = folder.resolve("plan.json");

    ENTRAIN.plans().write(design, file);

    assertThat(Files.readString(file)).contains("\"formatVersion\": 3");
    assertThat(ENTRAIN.plans().read(file).dynamics()).isEqualTo(design.dynamics());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "u = 'x_j' | x = '-x' | line 2: no equation uses the input 'u'",
        "x = 'x_j' | x = '-x' | line 2: the name 'x' is taken",
        "u = 'u + x_j' | x = 'u' | line 2: input u",
        "u = 'x_j' | x = 'u + x_j' | line 4: equation of x"
      })
  void aFaultyInputIsNamed(String input, String equation, String message) {
    assertThatThrownBy(() -> model("[inputs]\n" + input + "\n[equations]\n" + equation))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private NodeModel model(String text) throws IOException {
    return ENTRAIN.model(Files.writeString(folder.resolve("model.toml"), text).toString());
  }
}
