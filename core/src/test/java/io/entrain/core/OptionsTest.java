package io.entrain.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  @Test
  void readsOptionsAndKeepsPunctuationInFileNames() {
    Options options = Options.parse("table:file=C:\\a,b.csv, add=2.5");
    assertThat(options.name()).isEqualTo("table");
    assertThat(options.text("file")).isEqualTo("C:\\a,b.csv");
    assertThat(options.number("add", 1)).isEqualTo(2.5);
    assertThat(options.number("remove", 1)).isEqualTo(1);
    assertThat(Options.parse(options.toString()).values()).isEqualTo(options.values());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c:add",
        "c:add=1,add=2",
        "c:add=-1",
        "c:add=NaN",
        "c:add=1,5",
        "c:add=2d",
        "c:add=1e999",
        "c:"
      })
  void refusesWhatIsNotANumber(String text) {
    assertThatThrownBy(() -> Options.parse(text).number("add", 1))
        .isInstanceOf(InputException.class);
  }
}
