package io.entrain.internal.cli.simulation;

import io.entrain.core.Interval;
import io.entrain.core.internal.Text;
import io.entrain.internal.BoundAccount;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.simulation.ClusterResult.BoxExit;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.Divergence;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.SimulationResult;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A simulation as the commands show it. */
public final class SimulationView {
  // Of more clusters than this, only a count and the first few that failed are shown.
  private static final int MOST_LISTED = 8;
  private static final int FAILURES_LISTED = 3;
  private static final double NOTABLE_DOUBT = 0.02;

  private SimulationView() {}

  /**
   * Adds a line for each cluster, or a count if there are many. If {@code detailed}, it also says
   * who joined or merged, and what is proved about the error.
   */
  public static void describe(
      Summary summary, String label, SimulationResult result, boolean detailed) {
    if (result.divergence().isPresent()) {
      Divergence at = result.divergence().get();
      String run = result.runs() > 1 ? " of run " + at.run() : "";
      summary.line(
          label,
          "diverged at t = %s%s, at node %s; %s"
              .formatted(time(at.time(), result, 4), run, at.node(), at.advice()));
      return;
    }
    result
        .orderParameter()
        .ifPresent(
            order ->
                summary.line(label, "the network's " + phases(result.frequencyLocked(), order)));
    if (result.clusters().size() > MOST_LISTED) {
      describeMany(summary, label, result, detailed);
    } else {
      describeEach(summary, label, result, detailed);
    }
    if (detailed) {
      describeMerged(summary, result);
      BoundAccount.sentences(result, i -> label(result, i)).forEach(text -> summary.line("", text));
    }
  }

  private static void describeEach(
      Summary summary, String label, SimulationResult result, boolean detailed) {
    List<SimulatedCluster> clusters = result.clusters();
    for (int i = 0; i < clusters.size(); i++) {
      SimulatedCluster cluster = clusters.get(i);
      String which =
          clusters.size() > 1 || cluster.name().isPresent()
              ? "cluster " + label(result, i) + " "
              : "";
      summary.line(i == 0 ? label : "", which + verdict(clusters.get(i), result));
      cluster
          .orderParameter()
          .ifPresent(order -> summary.line("", "its " + phases(cluster.frequencyLocked(), order)));
      if (detailed && !cluster.joined().isEmpty()) {
        summary.line("", "joined by " + Text.list(cluster.joined()));
      }
    }
  }

  private static void describeMany(
      Summary summary, String label, SimulationResult result, boolean detailed) {
    List<SimulatedCluster> clusters = result.clusters();
    summary.line(label, tally(result));
    clusters.stream()
        .flatMapToDouble(cluster -> cluster.orderParameter().stream())
        .min()
        .ifPresent(
            order ->
                summary.line(
                    "",
                    "the frequencies agree in %s of %s clusters; least order parameter %s"
                        .formatted(
                            clusters.stream().filter(SimulatedCluster::frequencyLocked).count(),
                            clusters.size(),
                            Text.number(order, 4))));
    if (!detailed) {
      return;
    }
    IntStream.range(0, clusters.size())
        .filter(i -> !clusters.get(i).isSynchronized())
        .limit(FAILURES_LISTED)
        .forEach(
            i ->
                summary.line(
                    "", "cluster " + label(result, i) + " " + verdict(clusters.get(i), result)));
  }

  /** Says whose guarantee lapsed, among the clusters that have one. */
  public static void describeLapses(
      Summary summary, SimulationResult result, IntPredicate guaranteed) {
    List<SimulatedCluster> clusters = result.clusters();
    int[] lapsed =
        IntStream.range(0, clusters.size())
            .filter(guaranteed)
            .filter(i -> clusters.get(i).boxExit().isPresent())
            .toArray();
    if (lapsed.length > MOST_LISTED) {
      String claim = "the guarantee of " + Text.count(lapsed.length, "cluster");
      summary.line("", departure(firstExit(result).orElseThrow(), result, claim));
      return;
    }
    for (int i : lapsed) {
      String claim =
          "the guarantee" + (clusters.size() > 1 ? " of cluster " + label(result, i) : "");
      summary.line("", departure(clusters.get(i).boxExit().orElseThrow(), result, claim));
    }
  }

  private static String tally(SimulationResult result) {
    List<SimulatedCluster> clusters = result.clusters();
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    clusters.forEach(cluster -> counts.merge(cluster.verdict(), 1, Integer::sum));
    int passed = counts.getOrDefault(Verdict.SYNCHRONIZED, 0);
    counts.remove(Verdict.SYNCHRONIZED);
    StringBuilder line =
        new StringBuilder(passed + " of " + clusters.size() + " clusters synchronized");
    counts.forEach(
        (verdict, count) -> line.append(", " + count + " " + Text.word(verdict).replace('-', ' ')));
    long resting = clusters.stream().filter(SimulatedCluster::atRest).count();
    line.append(resting > 0 ? "; " + resting + " at rest" : "");
    double error = clusters.stream().mapToDouble(SimulatedCluster::relativeError).max().orElse(0);
    line.append("; largest relative error ").append(relativeError(error, result));
    clusters.stream()
        .filter(cluster -> cluster.transverseExponent().isPresent())
        .max(Comparator.comparingDouble(cluster -> cluster.transverseExponent().orElseThrow()))
        .ifPresent(cluster -> line.append(", largest ").append(exponent(cluster)));
    return line.toString();
  }

  private static void describeMerged(Summary summary, SimulationResult result) {
    List<List<Integer>> merged = result.merged();
    for (List<Integer> set : merged.subList(0, Math.min(FAILURES_LISTED, merged.size()))) {
      summary.line(
          "",
          "clusters "
              + Text.list(set.stream().map(index -> label(result, index)).toList())
              + " merged with each other");
    }
    if (merged.size() > FAILURES_LISTED) {
      summary.line(
          "",
          "and so did " + Text.count(merged.size() - FAILURES_LISTED, "more set") + " of clusters");
    }
  }

  /** Returns the name of a cluster or, without one, its number. */
  public static String label(SimulationResult result, int index) {
    return result.clusters().get(index).name().orElse(Integer.toString(index + 1));
  }

  public static Optional<BoxExit> firstExit(SimulationResult result) {
    return result.clusters().stream()
        .flatMap(cluster -> cluster.boxExit().stream())
        .min(Comparator.comparingDouble(BoxExit::time));
  }

  /** Says which node left the box, and that a claim which needs it there lapses. */
  public static String departure(BoxExit exit, SimulationResult result, String claim) {
    Interval side = result.system().model().bounds().get(exit.variable());
    double nearest =
        side == null ? exit.value() : Math.max(side.low(), Math.min(side.high(), exit.value()));
    return "node %s left the certificate's box at t = %s (%s = %s), so %s lapses; widen --bounds"
        .formatted(
            exit.node(),
            time(exit.time(), result, 4),
            exit.variable(),
            beside(exit.value(), nearest, 4),
            claim);
  }

  /** Returns a value to so many digits, or more if it would round onto or past a limit. */
  public static String beside(double value, double limit, int digits) {
    int shown = digits;
    while (shown < 17
        && Double.isFinite(value)
        && Double.compare(Double.parseDouble(Text.number(value, shown)), limit)
            != Double.compare(value, limit)) {
      shown++;
    }
    return Text.number(value, shown);
  }

  private static String relativeError(double error, SimulationResult result) {
    return beside(error, result.relativeTolerance().orElse(error + 1), 2);
  }

  // The digits are those of the time since the start, however late that is.
  private static String time(double time, SimulationResult result, int digits) {
    double elapsed = time - result.startTime();
    return Text.number(
        time, digits + (elapsed > 0 ? (int) Math.ceil(Math.log10(time / elapsed)) : 12));
  }

  private static String verdict(SimulatedCluster cluster, SimulationResult result) {
    OptionalDouble tolerance = result.relativeTolerance();
    StringBuilder line =
        new StringBuilder(
            switch (cluster.verdict()) {
              case SYNCHRONIZED ->
                  tolerance.isPresent()
                      ? "synchronized within the tolerance of "
                          + Text.exact(tolerance.getAsDouble())
                      : "synchronized from t = "
                          + time(cluster.timeToSynchronize().orElse(0), result, 3);
              case CONVERGING -> "still converging (a longer --time may tell)";
              case UNSTABLE -> "not synchronized: equal, but not stable";
              case NOT_SYNCHRONIZED ->
                  cluster.frequencyLocked()
                      ? "not synchronized in angle, but locked in frequency"
                      : "not synchronized";
              case DIVERGED -> "diverged";
            });
    int runs = result.runs();
    if (runs > 1) {
      line.append(
          " (%s of %s runs synchronized)"
              .formatted(Math.round(cluster.fractionSynchronized() * runs), runs));
    }
    // Phases that stand still are what a grid shows in the frame that turns with it.
    String meaning = cluster.frequencyLocked() ? "" : ", so any oscillation has died";
    line.append(cluster.atRest() ? "; at rest" + meaning : "");
    line.append("; final error ").append(beside(cluster.finalError(), result.tolerance(), 2));
    // Between equal nodes the relative error only tells how long the run was.
    if (tolerance.isPresent() || !cluster.isSynchronized()) {
      line.append(", relative error ").append(relativeError(cluster.relativeError(), result));
    }
    return line + (cluster.transverseExponent().isPresent() ? ", " + exponent(cluster) : "");
  }

  private static String phases(boolean locked, double order) {
    return "frequencies "
        + (locked ? "agree" : "do not agree")
        + "; order parameter "
        + Text.number(order, 4);
  }

  private static String exponent(SimulatedCluster cluster) {
    double value = cluster.transverseExponent().orElseThrow();
    double doubt = cluster.exponentUncertainty().orElse(0);
    return "transverse exponent "
        + Text.number(value, 3)
        + (doubt > NOTABLE_DOUBT * Math.abs(value) ? " ± " + Text.roundedUp(doubt, 2) : "");
  }
}
