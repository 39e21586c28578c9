package io.entrain.report.internal.svg;

import java.util.List;

/**
 * The colours of all figures. The hues are Okabe and Ito's, which colour-blind readers can tell
 * apart. A figure is drawn in the light colours, and a page swaps them for the dark ones.
 */
public enum Ink {
  PAPER("#ffffff", "#15181d"),
  TEXT("#1b1f24", "#e6e9ed"),
  MUTED("#59626d", "#a3acb7"),
  FAINT("#a9b1ba", "#5d6773"),
  GRID("#e7eaee", "#2a3038"),
  WASH("#e8f2f9", "#1b2c3b"),
  BLUE("#0072b2", "#58aee8"),
  ORANGE("#e69f00", "#eeb134"),
  SAND("#fbdf9d", "#5c4410"),
  GREEN("#009e73", "#2fc79b"),
  RED("#d55e00", "#f5823a"),
  PURPLE("#a8508a", "#dc94c1"),
  /** The ground of a colour scale, and the text on its dark end. A scale is the same by night. */
  PLATE("#fffffe", "#fffffe"),
  /** The text on the light end of a colour scale. */
  PLATE_TEXT("#000000", "#000000");

  private final String light;
  private final String dark;

  Ink(String light, String dark) {
    this.light = light;
    this.dark = dark;
  }

  /** Returns the colour on white paper. */
  public String colour() {
    return light;
  }

  /** Returns the CSS rules that repaint figures for a dark page. */
  public static String darkRules() {
    StringBuilder rules = new StringBuilder();
    for (Ink ink : values()) {
      for (String paint : List.of("fill", "stroke")) {
        rules.append("[" + paint + "=\"" + ink.light + "\"]{" + paint + ":" + ink.dark + "}");
      }
    }
    return rules.toString();
  }
}
