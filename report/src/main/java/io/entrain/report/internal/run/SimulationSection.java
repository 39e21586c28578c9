package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.matrix.CorrelationFigure;
import io.entrain.report.internal.page.ClusterNames;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.PageTable;
import io.entrain.report.internal.page.Panels;
import io.entrain.report.internal.page.Precision;
import io.entrain.report.internal.page.Prose;
import io.entrain.simulation.Correlation;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.SimulationResult;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The motion with and without control: figures, and a table of what was measured. */
final class SimulationSection {
  private static final int MOST_CLUSTERS = 12;

  private SimulationSection() {}

  static void write(Page page, RunResult run, ClusterNames names) {
    page.heading("Simulation");
    page.figure(WaveformFigure.draw(run, names));
    page.figure(ErrorFigure.draw(run, names));
    if (run.controlled().clusters().get(0).orderParameters().isPresent()) {
      page.figure(OrderFigure.draw(run, names));
    }
    if (run.design().clusters().size() > Panels.MOST) {
      page.figure(RelativeErrorFigures.byCluster(run, names));
    }
    results(page, run, names);
    if (!run.controlled().system().imperfections().isNone()) {
      imperfections(page, run, names);
    }
  }

  private static void results(Page page, RunResult run, ClusterNames names) {
    List<SimulatedCluster> controlled = run.controlled().clusters();
    int clusters = controlled.size();
    boolean ensemble = run.controlled().runs() > 1;
    PageTable table =
        new PageTable(
            names.named() ? "Cluster" : "#Cluster",
            "Control",
            "Result",
            "#Relative error",
            "#Final error",
            "#Transverse exponent",
            "#Time to synchronize");
    for (int i : shown(run)) {
      row(table, names.brief(i), "with", run.controlled(), i, run.tolerance());
      row(table, names.brief(i), "without", run.uncontrolled(), i, run.tolerance());
    }
    page.table(table);
    page.paragraph(
        (clusters > MOST_CLUSTERS
                ? "The table has "
                    + MOST_CLUSTERS
                    + " of the "
                    + Text.count(clusters, "cluster")
                    + ": any that failed with control, and then those with the largest relative error in either case. "
                : "")
            + "The relative error is the root-mean-square distance of the nodes from their mean, over that of the mean from its own average in time, both in the second half of the run."
            + (run.controlled().system().model().angles().isEmpty()
                ? ""
                : " An angle counts as a point on the unit circle.")
            + (Stream.concat(controlled.stream(), run.uncontrolled().clusters().stream())
                    .anyMatch(SimulatedCluster::atRest)
                ? " Nodes at rest are measured against the motion of a free node."
                : "")
            + " A negative transverse exponent means that small differences between the nodes die out. It exists only where they can move exactly as one."
            + (run.design().balanced()
                    && clusters > 1
                    && controlled.get(0).transverseExponent().isPresent()
                ? " Balanced clusters disturb each other, so theirs is measured jointly."
                : "")
            + (ensemble
                ? " Over the runs, the result and the errors are the worst, and the exponent and the time are means."
                : ""));
    List<String> joined = controlled.get(0).joined();
    if (clusters == 1 && !joined.isEmpty()) {
      page.paragraph(
          "With control, "
              + (joined.size() == 1 ? "node " : "nodes ")
              + Prose.list(joined, 8)
              + " also ended equal to "
              + names.all()
              + ".");
    } else if (clusters > 1
        && run.controlled().isSynchronized()
        && run.controlled().merged().isEmpty()) {
      page.paragraph("With control, no two clusters ended within the tolerance of each other.");
    }
  }

  private static List<Integer> shown(RunResult run) {
    List<SimulatedCluster> with = run.controlled().clusters();
    List<SimulatedCluster> without = run.uncontrolled().clusters();
    Comparator<Integer> worstFirst =
        Comparator.<Integer, Boolean>comparing(i -> with.get(i).isSynchronized())
            .thenComparingDouble(
                i -> -Math.max(with.get(i).relativeError(), without.get(i).relativeError()));
    return IntStream.range(0, with.size())
        .boxed()
        .sorted(worstFirst)
        .limit(MOST_CLUSTERS)
        .sorted()
        .toList();
  }

  private static void row(
      PageTable table,
      String name,
      String control,
      SimulationResult result,
      int index,
      double tolerance) {
    SimulatedCluster cluster = result.clusters().get(index);
    table.row(
        name,
        control,
        Prose.verdict(cluster.verdict())
            + (cluster.atRest() ? ", at rest" : "")
            + (result.runs() > 1
                ? " (" + Prose.percent(cluster.fractionSynchronized()) + " of runs synchronized)"
                : ""),
        Precision.beside(2, cluster.relativeError(), tolerance),
        Precision.beside(2, cluster.finalError(), result.tolerance()),
        Precision.measured(cluster.transverseExponent(), cluster.exponentUncertainty()),
        new Precision(3).text(cluster.timeToSynchronize().orElse(Double.NaN)));
  }

  private static void imperfections(Page page, RunResult run, ClusterNames names) {
    Optional<Correlation> before = run.uncontrolled().correlation();
    Optional<Correlation> after = run.controlled().correlation();
    boolean correlated =
        before.isPresent() && after.isPresent() && (moves(before.get()) || moves(after.get()));
    if (correlated || !run.errorCurve().isEmpty()) {
      page.heading("Imperfections");
    }
    if (!run.errorCurve().isEmpty()) {
      page.figure(RelativeErrorFigures.bySize(run, names));
    }
    List<SimulatedCluster> clusters = run.controlled().clusters();
    if (clusters.size() > 1
        && clusters.stream().anyMatch(cluster -> cluster.errorBound().isPresent())) {
      PageTable table =
          new PageTable(
              names.named() ? "Cluster" : "#Cluster",
              "#Coupled error with control",
              "#Proved bound");
      for (int i : shown(run)) {
        OptionalDouble bound = clusters.get(i).errorBound();
        table.row(
            names.brief(i),
            new Precision(3).text(clusters.get(i).coupledError()),
            bound.isPresent() ? new Precision(3).ceiling(bound.getAsDouble()) : "none");
      }
      page.table(table);
    }
    if (correlated) {
      page.figure(
          CorrelationFigure.draw(
              before.get(),
              after.get(),
              WaveformFigure.signal(run.controlled().system().model()),
              names));
    }
  }

  private static boolean moves(Correlation correlation) {
    return IntStream.range(0, correlation.size())
        .anyMatch(node -> !Double.isNaN(correlation.value(node, node)));
  }
}
