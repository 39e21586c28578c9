package io.entrain.report;

import io.entrain.RandomComparison;
import io.entrain.RunResult;
import io.entrain.SolverComparison;
import io.entrain.SweepResult;
import io.entrain.TuneResult;
import io.entrain.core.InputException;
import io.entrain.core.NodeModel;
import io.entrain.report.internal.compare.ComparePage;
import io.entrain.report.internal.compare.RandomComparePage;
import io.entrain.report.internal.msf.MsfPage;
import io.entrain.report.internal.run.RunPage;
import io.entrain.report.internal.run.TunePage;
import io.entrain.report.internal.sweep.SweepPage;
import io.entrain.simulation.MasterStability;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Writes the pages that the commands write. A page needs no other file, and each of its figures is
 * also saved beside it as SVG. The same result gives the same bytes.
 *
 * <pre>{@code
 * RunResult result = entrain.runs().run(network, request, Imperfections.NONE, settings);
 * Reports.create().run(result, "links.csv", Path.of("out"));
 * }</pre>
 *
 * A file that cannot be written gives an {@link InputException}.
 */
public final class Reports {
  private static final String RUN_PAGE = "report.html";

  private final String command;

  private Reports(String command) {
    this.command = command;
  }

  /** Returns a writer of pages that end with Entrain's version and the settings. */
  public static Reports create() {
    return new Reports("");
  }

  /** Returns a writer of pages that also show this command, by which they can be made again. */
  public static Reports madeBy(String command) {
    return new Reports(command);
  }

  /** Writes {@code report.html} into a folder, naming the network in its title. */
  public void run(RunResult result, String networkName, Path folder) {
    RunPage.of(result, networkName, command).write(folder.resolve(RUN_PAGE), "", runFiles(folder));
  }

  /** Writes {@code report.html} for a search, with a run of its {@link TuneResult#worstRun}. */
  public void tune(TuneResult result, RunResult worst, String networkName, Path folder) {
    TunePage.of(result, worst, networkName, command)
        .write(folder.resolve(RUN_PAGE), "", runFiles(folder));
  }

  /**
   * Writes the page of a model's master stability function, with the threshold q̄ if there is one.
   */
  public void msf(NodeModel model, MasterStability function, OptionalDouble qBar, Path page) {
    MsfPage.of(model, function, qBar, command).write(page, prefix(page), msfFiles(page));
  }

  /** Writes the page of several solvers on one problem. */
  public void compare(SolverComparison comparison, Path page) {
    ComparePage.of(comparison, command).write(page, prefix(page), compareFiles(page));
  }

  /** Writes the page of several solvers on random problems. */
  public void compareRandom(RandomComparison comparison, Path page) {
    RandomComparePage.of(comparison.problems(), comparison.comparisons(), command)
        .write(page, prefix(page), compareFiles(page));
  }

  /** Writes the page of a sweep. */
  public void sweep(SweepResult sweep, Path page) {
    SweepPage.of(sweep, command).write(page, prefix(page), sweepFiles(page));
  }

  /** Returns every file that {@link #run} or {@link #tune} may write or replace, the page first. */
  public static List<Path> runFiles(Path folder) {
    return files(
        folder.resolve(RUN_PAGE),
        "",
        "tuning",
        "network",
        "network-before",
        "network-after",
        "clusters",
        "waveforms",
        "error",
        "relative-error",
        "order",
        "robustness",
        "correlation",
        "cost",
        "weights",
        "edits");
  }

  /** Returns every file that {@link #msf} may write or replace, the page first. */
  public static List<Path> msfFiles(Path page) {
    return files(page, prefix(page), "msf");
  }

  /** Returns every file that a comparison's report may write or replace, the page first. */
  public static List<Path> compareFiles(Path page) {
    return files(page, prefix(page), "cost", "time");
  }

  /** Returns every file that {@link #sweep} may write or replace, the page first. */
  public static List<Path> sweepFiles(Path page) {
    return files(page, prefix(page), "synchronized", "relative-error", "exponent", "time", "price");
  }

  private static List<Path> files(Path page, String prefix, String... figures) {
    return Stream.concat(
            Stream.of(page),
            Stream.of(figures).map(figure -> page.resolveSibling(prefix + figure + ".svg")))
        .toList();
  }

  private static String prefix(Path page) {
    String name = String.valueOf(page.getFileName());
    int dot = name.lastIndexOf('.');
    return (dot > 0 ? name.substring(0, dot) : name) + "-";
  }
}
