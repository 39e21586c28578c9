package io.entrain.solver.milp.internal.balance;

import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import io.entrain.solver.milp.internal.separable.Effort;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The clusters in groups that no cut joins, each with its own relaxation. Every cluster starts
 * alone unless edits go both ways, and only a group that has changed is solved again.
 */
final class Groups<R extends Relaxation> implements AutoCloseable {
  private final class Group {
    final SortedSet<Integer> clusters = new TreeSet<>();
    final List<Cut> cuts = new ArrayList<>();
    @Nullable R relaxation;
    double lowerBound;
    boolean answered;
    @Nullable Effort solvedWith;

    // Built late, since a round of cuts may merge a group many times.
    R relaxation() {
      if (relaxation == null) {
        relaxation = relax.apply(clusters);
        cuts.forEach(relaxation::add);
      }
      return relaxation;
    }

    void close() {
      if (relaxation != null) {
        relaxation.close();
      }
    }
  }

  private final Function<SortedSet<Integer>, R> relax;
  private final List<Group> groups = new ArrayList<>();

  private boolean narrowed;

  Groups(BalanceTable table, Function<SortedSet<Integer>, R> relax) {
    this.relax = relax;
    for (int cluster = 0; cluster < table.clusterCount(); cluster++) {
      if (cluster == 0 || !table.problem.symmetric()) {
        groups.add(new Group());
      }
      groups.get(groups.size() - 1).clusters.add(cluster);
    }
  }

  /** Brings the plan up to date, the small groups first. It stops at one that does not solve. */
  Ending solve(double[][] plan, Effort effort, Deadline deadline) {
    groups.sort(Comparator.comparingInt(group -> group.clusters.size()));
    for (Group group : groups) {
      if (!effort.equals(group.solvedWith)) {
        if (deadline.passed()) {
          return Ending.UNSOLVED;
        }
        Ending ending = group.relaxation().solve(plan, effort, deadline);
        group.lowerBound = Math.max(group.lowerBound, group.relaxation().lowerBound());
        group.answered |= group.relaxation().answered();
        group.solvedWith = ending == Ending.SOLVED ? effort : null;
        if (ending != Ending.SOLVED) {
          return ending;
        }
      }
    }
    return Ending.SOLVED;
  }

  /** Returns whether anything but balance has been asked for. */
  boolean narrowed() {
    return narrowed;
  }

  /** Returns whether all rows of the plan have been written, so that it is balanced. */
  boolean answered() {
    return groups.stream().allMatch(group -> group.answered);
  }

  boolean all(Predicate<R> test) {
    return groups.stream().map(Group::relaxation).allMatch(test);
  }

  void add(Cut cut) {
    Group group = join(cut.clusters());
    group.cuts.add(cut);
    if (group.relaxation != null) {
      group.relaxation.add(cut);
    }
  }

  /** Joins all groups for good, and returns their relaxation for the caller to change. */
  R whole() {
    return join(groups.stream().flatMap(group -> group.clusters.stream()).toList()).relaxation();
  }

  double lowerBound() {
    return groups.stream().mapToDouble(group -> group.lowerBound).sum();
  }

  private Group join(Collection<Integer> clusters) {
    narrowed = true;
    List<Group> touched =
        groups.stream().filter(group -> !Collections.disjoint(group.clusters, clusters)).toList();
    if (touched.size() == 1) {
      touched.get(0).solvedWith = null;
      return touched.get(0);
    }
    Group joined = new Group();
    joined.answered = touched.stream().allMatch(part -> part.answered);
    for (Group part : touched) {
      joined.clusters.addAll(part.clusters);
      joined.cuts.addAll(part.cuts);
      joined.lowerBound += part.lowerBound;
      part.close();
    }
    groups.removeAll(touched);
    groups.add(joined);
    return joined;
  }

  @Override
  public void close() {
    groups.forEach(Group::close);
  }
}
