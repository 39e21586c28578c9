package io.entrain.report.internal;

import io.entrain.Comparison;
import io.entrain.RandomProblems;
import io.entrain.Sweep;
import io.entrain.core.CoupledSystem;
import io.entrain.core.Design;
import io.entrain.core.NodeModel;
import io.entrain.internal.run.RunData;
import io.entrain.report.internal.compare.RandomComparePage;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.Correlation;
import io.entrain.simulation.MasterStability;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The entry point that the commands are leaving for {@link io.entrain.report.Reports}. */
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
    Design design = input.plan().toDesign();
    CoupledSystem after = design.system(input.network());
    writer(input.provenance())
        .run(
            new RunData(
                design,
                input.verification(),
                new Result(after, input.controlled()),
                new Result(after.withNetwork(input.network()), input.uncontrolled()),
                input.costCurve().stream()
                    .map(
                        point ->
                            new RunData.Cost(
                                point.cluster(),
                                point.minSuccessors(),
                                point.cost(),
                                point.sigmaAbove()))
                    .toList(),
                List.of(),
                0.05),
            input.networkName(),
            folder);
  }

  public static void msf(
      Path file,
      NodeModel model,
      MasterStability function,
      OptionalDouble qBar,
      Provenance provenance) {
    writer(provenance).msf(model, function, qBar, file);
  }

  public static void compare(Path file, Comparison comparison, Provenance provenance) {
    writer(provenance).compare(comparison.toSolverComparison(), file);
  }

  public static void compareRandom(Path file, List<Comparison> comparisons, Provenance provenance) {
    RandomComparePage.of(
            RandomProblems.of(comparisons.size()),
            comparisons.stream().map(Comparison::toSolverComparison).toList(),
            provenance.command())
        .write(file, prefix(file), List.of());
  }

  public static void sweep(Path file, Sweep sweep, Provenance provenance) {
    writer(provenance).sweep(sweep, file);
  }

  private static io.entrain.report.Reports writer(Provenance provenance) {
    return io.entrain.report.Reports.madeBy(provenance.command());
  }

  private record Cluster(ClusterResult result) implements SimulatedCluster {
    @Override
    public double relativeError() {
      return Double.NaN;
    }

    @Override
    public OptionalDouble exponentUncertainty() {
      return OptionalDouble.empty();
    }

    @Override
    public List<Integer> mergedWith() {
      return List.of();
    }
  }

  private record Result(CoupledSystem system, Simulation simulation) implements SimulationResult {
    @Override
    public String method() {
      return "RK4";
    }

    @Override
    public List<SimulatedCluster> clusters() {
      return simulation.clusters().stream().<SimulatedCluster>map(Cluster::new).toList();
    }

    @Override
    public List<List<Integer>> merged() {
      return List.of();
    }

    @Override
    public List<String> caveats() {
      return List.of();
    }

    @Override
    public List<String> uncovered() {
      return List.of();
    }

    @Override
    public OptionalDouble relativeTolerance() {
      return OptionalDouble.empty();
    }

    @Override
    public Optional<Correlation> correlation() {
      return Optional.empty();
    }
  }

  private static String prefix(Path page) {
    String name = String.valueOf(page.getFileName());
    int dot = name.lastIndexOf('.');
    return (dot > 0 ? name.substring(0, dot) : name) + "-";
  }
}
