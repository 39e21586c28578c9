package io.entrain.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicsTest {
  private static final NodeModel DECAY =
      new NodeModel("decay", "", Map.of("x", "-x"), Map.of(), List.of("x"), Map.of(), Map.of());

  @ParameterizedTest
  @CsvSource({
    "4.5, 1.5, 0, 4",
    "0.3, 0.1, 0, 4",
    "4.5, 5, 0, 1",
    "4.5, 2, 0, 3",
    "0, 1, 0, 1",
    "4.5, 1.5, 1, 3",
    "4.5, 2, 2.25, 1",
    "4.5, 2, 2.3, 0",
    "4.5, 2, 90, 0",
    "4.5, 1e-300, 0, 2147483647"
  })
  void theInequalityIsStrictAndExact(double qBar, double sigma, double mu, int least) {
    assertThat(assumed(qBar, sigma).minSuccessors(mu)).isEqualTo(least);
  }

  @Property(seed = "1")
  void matchesIntegerDivisionOnHundredths(
      @ForAll @IntRange(max = 5000) int q, @ForAll @IntRange(min = 1, max = 500) int sigma) {
    assertThat(assumed(q / 100.0, sigma / 100.0).minSuccessors(0)).isEqualTo(q / sigma + 1);
  }

  @Test
  void keptLinksGiveAGlobalGuaranteeOnlyIfTheSymmetricBoundSuffices() {
    List<List<Double>> one = List.of(List.of(1.0));
    StabilityCertificate certificate = new StabilityCertificate(3, one, 1, List.of(one), Map.of());
    Dynamics dynamics = new Dynamics(DECAY, 1, OptionalDouble.empty(), Optional.of(certificate));
    Optional<Spectrum> spectrum = Optional.of(new Spectrum(1.5, -0.5, true));
    assertThat(IntStream.rangeClosed(1, 4).mapToObj(k -> dynamics.guarantee(k, spectrum)))
        .containsExactly(Guarantee.NONE, Guarantee.LOCAL, Guarantee.LOCAL, Guarantee.GLOBAL);
  }

  private static Dynamics assumed(double qBar, double sigma) {
    return new Dynamics(DECAY, sigma, OptionalDouble.of(qBar), Optional.empty());
  }
}
