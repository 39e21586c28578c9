package io.entrain.report.internal;

import io.entrain.Comparison;
import io.entrain.Sweep;
import io.entrain.core.NodeModel;
import io.entrain.report.internal.compare.ComparePage;
import io.entrain.report.internal.compare.RandomComparePage;
import io.entrain.report.internal.msf.MsfPage;
import io.entrain.report.internal.run.RunPage;
import io.entrain.report.internal.sweep.SweepPage;
import io.entrain.simulation.MasterStability;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Writes reports: one page that needs nothing else, and each of its figures as an SVG file beside
 * it. The same input gives the same bytes.
 */
public final class Reports {
  /** The name of the page of a run. */
  public static final String RUN_PAGE = "report.html";

  /** The names of the files that {@link #run} writes. */
  public static final List<String> RUN_FILES =
      List.of(
          RUN_PAGE,
          "network.svg",
          "network-before.svg",
          "network-after.svg",
          "waveforms.svg",
          "error.svg",
          "cost.svg",
          "edits.svg");

  /** The figures of {@link #msf}. */
  public static final List<String> MSF_FIGURES = List.of("msf");

  /** The figures of {@link #compare} and of {@link #compareRandom}. */
  public static final List<String> COMPARE_FIGURES = List.of("cost", "time");

  /** The figures of {@link #sweep}. */
  public static final List<String> SWEEP_FIGURES =
      List.of("synchronized", "exponent", "time", "price");

  private Reports() {}

  /** Returns the files of a report: its page, then these figures. */
  public static List<Path> files(Path page, List<String> figures) {
    List<Path> files = new ArrayList<>(List.of(page));
    for (String figure : figures) {
      files.add(page.resolveSibling(prefix(page) + figure + ".svg"));
    }
    return files;
  }

  public static void run(Path folder, RunReport input) {
    RunPage.of(input).write(folder.resolve(RUN_PAGE), "");
  }

  public static void msf(
      Path file,
      NodeModel model,
      MasterStability function,
      OptionalDouble qBar,
      Provenance provenance) {
    MsfPage.of(model, function, qBar, provenance).write(file, prefix(file));
  }

  public static void compare(Path file, Comparison comparison, Provenance provenance) {
    ComparePage.of(comparison, provenance).write(file, prefix(file));
  }

  public static void compareRandom(Path file, List<Comparison> comparisons, Provenance provenance) {
    RandomComparePage.of(comparisons, provenance).write(file, prefix(file));
  }

  public static void sweep(Path file, Sweep sweep, Provenance provenance) {
    SweepPage.of(sweep, provenance).write(file, prefix(file));
  }

  private static String prefix(Path page) {
    String name = String.valueOf(page.getFileName());
    int dot = name.lastIndexOf('.');
    return (dot > 0 ? name.substring(0, dot) : name) + "-";
  }
}
