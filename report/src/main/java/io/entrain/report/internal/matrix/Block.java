package io.entrain.report.internal.matrix;

import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.Box;
import io.entrain.report.internal.svg.ColourScale;
import io.entrain.report.internal.svg.Font;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Outline;
import io.entrain.report.internal.svg.Svg;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;

/** Some rows and columns of a matrix, and the box that they fill. */
record Block(Svg svg, Box box, List<Header> rows, List<Header> columns) {
  /** A matrix's entries, by the ids of row and column; NaN where there is none. */
  @FunctionalInterface
  interface Values {
    double at(int row, int column);
  }

  private static final String UNSCALED = "#c9ced4";

  private static final double VALUE_SIZE = 10.5;

  double pitch() {
    return box.width() / columns.size();
  }

  double rowPitch() {
    return box.height() / rows.size();
  }

  double x(double column) {
    return box.left() + pitch() * column;
  }

  double y(double row) {
    return box.top() + rowPitch() * row;
  }

  /** Colours each entry, and writes it too if all of them fit. Zero is grey, and not written. */
  void shade(Values values, ColourScale scale) {
    shade(
        values,
        scale,
        value -> value == 0 ? UNSCALED : scale.colour(value),
        value -> value == 0 ? "" : Prose.number(value, 3));
  }

  /** Colours each entry, zero included, and writes it to so many decimals if all of them fit. */
  void shade(Values values, ColourScale scale, int decimals) {
    shade(
        values,
        scale,
        scale::colour,
        value ->
            BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString()
                .replace('-', '−'));
  }

  private void shade(
      Values values,
      ColourScale scale,
      DoubleFunction<String> colours,
      DoubleFunction<String> texts) {
    svg.fill(box, Ink.PLATE.colour());
    fill(values, colours);
    if (Math.min(pitch(), rowPitch()) < 18) {
      return;
    }
    Svg numbers = new Svg();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        double value = values.at(rows.get(row).id(), columns.get(column).id());
        if (!Double.isNaN(value) && !texts.apply(value).isEmpty()) {
          Label label = Label.plain(texts.apply(value));
          if (label.width(VALUE_SIZE) > pitch() - 3) {
            return;
          }
          numbers.text(
              x(column + 0.5),
              y(row + 0.5),
              label,
              new Font(VALUE_SIZE, scale.textOn(value), Font.Anchor.MIDDLE));
        }
      }
    }
    svg.include(numbers);
  }

  /** Fills the cells, with one path for each colour and one rectangle for equal neighbours. */
  void fill(Values values, DoubleFunction<String> colours) {
    Map<String, Outline> areas = new TreeMap<>();
    for (int row = 0; row < rows.size(); row++) {
      int from = 0;
      String running = "";
      for (int column = 0; column <= columns.size(); column++) {
        double value =
            column < columns.size()
                ? values.at(rows.get(row).id(), columns.get(column).id())
                : Double.NaN;
        String colour = Double.isNaN(value) ? "" : colours.apply(value);
        if (!colour.equals(running)) {
          if (!running.isEmpty()) {
            areas.computeIfAbsent(running, unused -> new Outline()).cells(from, row, column - from);
          }
          running = colour;
          from = column;
        }
      }
    }
    svg.grid(box, rows.size(), columns.size());
    areas.forEach((colour, area) -> svg.fill(area, colour));
    svg.endGroup();
  }
}
