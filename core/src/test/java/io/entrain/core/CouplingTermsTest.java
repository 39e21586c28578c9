package io.entrain.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CouplingTermsTest {
  private static final Map<String, String> EQUATIONS = Map.of("a", "1");

  private static NodeModel fromText(List<String> coupling) {
    return new NodeModel("m", "", EQUATIONS, Map.of(), coupling, Map.of(), Map.of());
  }

  @Test
  void theTermsAndTheReleasedTextMakeOneModel() {
    CouplingTerms terms =
        new CouplingTerms(List.of(), Map.of("a", "sin(a_j - a)"), Map.of(), List.of("a"));
    List<String> text = List.of("a += sin(a_j - a)", "a mod 2pi");
    NodeModel model = new NodeModel("m", "", EQUATIONS, Map.of(), terms, Map.of(), Map.of());
    assertThat(model).isEqualTo(fromText(text)).hasSameHashCodeAs(fromText(text));
    assertThat(fromText(text).couplingTerms()).isEqualTo(terms);
    assertThat(model.coupling()).isEqualTo(text).hasToString(text.toString());
    assertThatThrownBy(() -> model.coupling().add("a"))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void textIsKeptAsItWasGiven() {
    List<String> text = List.of("a mod 2pi", "a+=a_j");
    assertThat(fromText(text).withBounds("a", new Interval(0, 1)).coupling()).isEqualTo(text);
  }
}
