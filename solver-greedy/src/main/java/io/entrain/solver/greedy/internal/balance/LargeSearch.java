package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.Edit;
import io.entrain.core.internal.ProvableMu;
import java.util.ArrayList;
import java.util.List;

/**
 * Brings a large group's μ to its target. Sampled modes cannot show that none is left, so the
 * checker has the last word. Where its factors would be slow or out of reach, the plan is given a
 * shape that needs none: leaders and followers, or else dominance.
 */
final class LargeSearch {
  private static final int MAX_ROUNDS = 150;

  private final Group group;
  private final SearchTime deadline;
  private final List<int[]> members;

  LargeSearch(Group group, SearchTime deadline) {
    this.deadline = deadline;
    this.group = group;
    this.members = group.clusters.stream().map(cluster -> cluster.nodes).toList();
  }

  /** Returns whether the target was reached. */
  boolean run() {
    boolean factored = group.dimension() < ProvableMu.MAX_CLUSTER;
    if ((factored || !refuted()) && form().atLeast(group.target)) {
      return true;
    }
    Runnable toBalance = group.restorer();
    boolean reached = factored && sample();
    return group.instead(toBalance, reached ? group.cost() : Double.POSITIVE_INFINITY, this::lead)
        || reached
        || (new Lifts(group, form()).dominate() && form().atLeast(group.target));
  }

  private boolean refuted() {
    return !new SparseModes(group).below(new Coupling(group), group.target).isEmpty();
  }

  private boolean sample() {
    SparseModes samples = new SparseModes(group);
    for (double margin = 0.02; margin < 0.5 && !deadline.passed(); margin *= 3) {
      raise(samples, group.target + margin * Math.abs(group.target));
      if (form().atLeast(group.target)) {
        return true;
      }
    }
    return false;
  }

  private boolean lead() {
    double aim = group.target + 0.002 * Math.abs(group.target);
    return group.large()
        && !group.problem.symmetric()
        && ChosenLeaders.appoint(group, aim)
            .filter(leaders -> new Followers(group, leaders, aim).raise())
            .isPresent()
        && ProvableMu.reachedInTiers(group.problem, edits(), members);
  }

  private void raise(SparseModes samples, double aim) {
    for (int round = 0; round < MAX_ROUNDS && !deadline.passed(); round++) {
      Coupling coupling = new Coupling(group);
      List<Mode> modes = samples.below(coupling, aim);
      // Aiming further lets a round make more moves.
      double beyond = aim + group.step(modes) / 4;
      if (modes.stream().allMatch(mode -> mode.value > (aim + group.target) / 2)
          || !new Round(group, modes, new ModeEvasion(group, coupling, modes, beyond), beyond, true)
              .play(0.3, Double.POSITIVE_INFINITY)) {
        return;
      }
    }
  }

  private ProvableMu form() {
    return ProvableMu.of(group.problem, edits(), members);
  }

  private List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    group.clusters.forEach(cluster -> cluster.addEdits(edits));
    return edits;
  }
}
