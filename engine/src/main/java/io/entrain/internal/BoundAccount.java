package io.entrain.internal;

import io.entrain.core.NodeModel;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.proof.error.ErrorInequality;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.SimulationResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Says what is proved about the error of an imperfect network, for summaries and pages alike. */
public final class BoundAccount {
  private static final int MOST_NOTES = 3;

  private BoundAccount() {}

  /** Returns whether every cluster's error has a proved bound. */
  public static boolean complete(SimulationResult result) {
    return !result.clusters().isEmpty()
        && result.clusters().stream().allMatch(cluster -> cluster.errorBound().isPresent());
  }

  /**
   * Returns a sentence, without its capital and full stop, for each set of clusters with the same
   * conditions or the same reason; none where the guarantee of exact synchronization stands.
   *
   * @param label names a cluster by its index
   */
  public static List<String> sentences(SimulationResult result, IntFunction<String> label) {
    if (result.uncovered().isEmpty()) {
      return List.of();
    }
    List<SimulatedCluster> all = result.clusters();
    Map<String, List<Integer>> byNote = new LinkedHashMap<>();
    for (int i = 0; i < all.size(); i++) {
      byNote.computeIfAbsent(all.get(i).errorBoundNote(), unused -> new ArrayList<>()).add(i);
    }
    List<String> sentences = new ArrayList<>();
    for (List<Integer> set : byNote.values().stream().limit(MOST_NOTES).toList()) {
      String whose =
          set.size() == all.size()
              ? ""
              : (set.size() == 1 ? " of cluster " : " of clusters ")
                  + Text.list(set.stream().map(label::apply).toList());
      sentences.add(sentence(result.system().model(), set.stream().map(all::get).toList(), whose));
    }
    if (byNote.size() > MOST_NOTES) {
      sentences.add("the JSON has the bound, or the reason for none, of every other cluster");
    }
    return sentences;
  }

  private static String sentence(NodeModel model, List<SimulatedCluster> set, String whose) {
    SimulatedCluster first = set.get(0);
    if (first.errorBound().isEmpty()) {
      return "no bound on the error" + whose + " is proved: " + first.errorBoundNote();
    }
    double bound =
        set.stream().flatMapToDouble(cluster -> cluster.errorBound().stream()).max().orElseThrow();
    double error = set.stream().mapToDouble(SimulatedCluster::coupledError).max().orElseThrow();
    return "the %serror%s in %s is %s, and is proved to be at most %s %s%s"
        .formatted(
            set.size() > 1 ? "largest " : "",
            whose,
            ErrorInequality.variables(model),
            Text.number(error, 3),
            Text.roundedUp(bound, 3),
            first.errorBoundNote(),
            set.stream()
                    .anyMatch(
                        cluster -> cluster.coupledError() > cluster.errorBound().orElseThrow())
                ? "; a run of finite length can exceed that"
                : "");
  }
}
