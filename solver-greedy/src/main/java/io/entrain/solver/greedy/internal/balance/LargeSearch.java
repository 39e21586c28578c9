package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.Edit;
import io.entrain.core.internal.ProvableMu;
import java.util.ArrayList;
import java.util.List;

/**
 * Brings a large group's μ to its target. Sampled modes cannot show that none is left, so the
 * checker has the last word. Where its factors would be slow or out of reach, the plan is given a
 * shape that needs none: leaders and followers, or else no links within the group, or dominance.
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
    // Where the group is all there is, the engine has tried that already.
    if (group.large() && members.size() < group.problem.clusterCount() && provedInTiers()) {
      return true;
    }
    boolean factored = group.dimension() < ProvableMu.MAX_CLUSTER;
    if ((factored || !refuted()) && proved()) {
      return true;
    }
    Runnable toBalance = group.restorer();
    boolean reached = factored && sample();
    if (group.instead(toBalance, rival(reached), this::lead) || reached) {
      return true;
    }
    Runnable toSampled = group.restorer();
    boolean detached = group.instead(toBalance, rival(false), this::detach);
    double rival = rival(detached);
    return group.instead(
            toSampled, rival, () -> new Lifts(group, form()).dominate(rival) && proved())
        || detached;
  }

  private double rival(boolean reached) {
    return reached ? group.cost() : Double.POSITIVE_INFINITY;
  }

  private boolean proved() {
    return form().atLeast(group.target);
  }

  private boolean provedInTiers() {
    return ProvableMu.reachedInTiers(group.problem, edits(), members);
  }

  /** Removes all links within the group, so that μ is the least total from outside it. */
  private boolean detach() {
    List<Wire> within = new ArrayList<>();
    group.forEachWire(
        wire -> {
          if (group.place(wire.successor) >= 0) {
            within.add(wire);
          }
        });
    if (within.stream().anyMatch(wire -> wire.lowest > 0)) {
      return false;
    }
    within.forEach(wire -> wire.set(0));
    double aim = group.target + 1e-4 * Math.abs(group.target);
    return group.clusters.stream().allMatch(c -> Lifts.lift(group, c, aim - c.inflow()))
        && proved();
  }

  private boolean refuted() {
    return !new SparseModes(group).below(new Coupling(group), group.target).isEmpty();
  }

  private boolean sample() {
    SparseModes samples = new SparseModes(group);
    for (double margin = 0.02; margin < 0.5 && !deadline.passed(); margin *= 3) {
      raise(samples, group.target + margin * Math.abs(group.target));
      if (proved()) {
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
        && provedInTiers();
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
