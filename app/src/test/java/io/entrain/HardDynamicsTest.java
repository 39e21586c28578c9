package io.entrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.entrain.core.testing.Fixtures;
import io.entrain.testing.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models that researchers write, on which a fixed step and length give wrong answers. */
class HardDynamicsTest {
  private static final Path FOLDER = Fixtures.projectFile("app/src/test/resources/dynamics");
  private static final String FAN = "simulate %s --nodes a,b --sigma %s --json --model %s";

  @ParameterizedTest
  @CsvSource({
    "relay-tanh.toml, 0.05, -0.05, 5",
    "oregonator.toml, 1, -1.01, 2",
    "slow-fast.toml, 1, -0.00047, 3"
  })
  void steepStiffAndSlowModelsSynchronize(
      String model, String sigma, double exponent, double percent) {
    JsonNode cluster = fan(model, sigma).expect(0).json().at("/clusters/0");

    assertThat(cluster.get("transverseExponent").asDouble())
        .isCloseTo(exponent, withinPercentage(percent));
  }

  @Test
  void aRelaxationOscillatorGetsManyPeriodsAndNoBoxWithoutACertificate() {
    JsonNode result =
        Outcome.of(
                FAN + " --param mu=100 --coupling y", FOLDER.resolve("fan.csv"), 5, "van-der-pol")
            .expect(0)
            .json();

    assertThat(result.at("/clusters/0/transverseExponent").asDouble())
        .isCloseTo(-0.024, within(0.001));
    assertThat(result.get("time").asDouble()).isGreaterThan(10 * 162);
    assertThat(result.at("/clusters/0/boxExit").isNull()).isTrue();
    assertThat(result.get("method").asText()).isEqualTo("runge-kutta-chebyshev");
  }

  @Test
  void aRampIsFollowedAndTheVerdictSaysHowFar() {
    Outcome outcome = fan("ramp.toml", "0.3").expect(1);

    assertThat(outcome.json().at("/clusters/0/verdict").asText())
        .isIn("unstable", "not-synchronized");
    assertThat(outcome.err())
        .contains("depend on time", "t = " + outcome.json().get("time").asInt());
  }

  @Test
  void theMasterStabilityFunctionOfASteepLimitCycleStartsAtZero() {
    JsonNode msf = msf("relay-tanh.toml", "").json();

    assertThat(msf.at("/points/0/1").asDouble(1)).isCloseTo(0, within(1e-3));
    assertThat(msf.at("/points/1/1").asDouble()).isCloseTo(-0.1, within(1e-3));
  }

  @Test
  void msfSaysWhenAJumpOrAGivenStepSpoilsIt() {
    Outcome coarse = msf("relay-tanh.toml", "--dt 0.1");

    assertThat(coarse.json().get("dt").asDouble()).isEqualTo(0.1);
    assertThat(coarse.err()).contains("--dt 0.1 is too large");
    assertThat(msf("relay-abs.toml", "").err()).contains("jumps", "cannot be trusted");
  }

  @Test
  void msfRefusesAnInteraction() {
    assertThat(Outcome.of("msf --model kuramoto").expect(2).err())
        .contains("[interaction]", "simulate");
  }

  private static Outcome fan(String model, String sigma) {
    return Outcome.of(FAN, FOLDER.resolve("fan.csv"), sigma, FOLDER.resolve(model));
  }

  private static Outcome msf(String model, String options) {
    return Outcome.of(
            "msf --model %s --q 0:0.1 --points 2 --json " + options, FOLDER.resolve(model))
        .expect(0);
  }
}
