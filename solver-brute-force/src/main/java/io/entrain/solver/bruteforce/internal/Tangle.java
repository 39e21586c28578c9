package io.entrain.solver.bruteforce.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.internal.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Weights that the conditions of balance tie to each other, and to no other weight.
 *
 * @param conditions each asks that some of the weights add up to what others do, or to the ceiling
 *     on the inflow at most
 */
record Tangle(List<Unknown> unknowns, List<Condition> conditions) {
  /** With nothing on the right, the left may not exceed the ceiling. */
  record Condition(List<Unknown> left, List<Unknown> right) {
    int factor(Unknown unknown) {
      return (left.contains(unknown) ? 1 : 0) - (right.contains(unknown) ? 1 : 0);
    }

    boolean capped() {
      return right.isEmpty();
    }
  }

  /** Writes down what balance means, and splits it. Those of the first cluster come first. */
  static List<Tangle> of(DesignProblem problem) {
    int size = problem.network().size();
    Unknown[][] table = new Unknown[size][size];
    List<Unknown> all = new ArrayList<>();
    List<Condition> conditions = new ArrayList<>();
    List<int[]> clusters = Problems.clusters(problem);
    for (int[] members : clusters) {
      for (int node : members) {
        for (int source = 0; source < size; source++) {
          if (source != node && table[node][source] == null) {
            // All of a cluster hear a node that is in none with one weight.
            int[] nodes = problem.clusterOf(source) < 0 ? members : new int[] {node};
            all.add(enter(problem, nodes, source, table));
          }
        }
      }
      int own = problem.clusterOf(members[0]);
      for (int cluster = 0; cluster < clusters.size(); cluster++) {
        int heard = cluster;
        IntPredicate sources = source -> problem.clusterOf(source) == heard;
        for (int i = 1; i < members.length && (heard != own || problem.equitable()); i++) {
          conditions.add(
              new Condition(row(table, members[i - 1], sources), row(table, members[i], sources)));
        }
      }
      if (problem.maxInflow().isPresent() && members.length < size) {
        conditions.add(
            new Condition(
                row(table, members[0], source -> problem.clusterOf(source) != own), List.of()));
      }
    }
    return split(all, conditions);
  }

  private static Unknown enter(DesignProblem problem, int[] nodes, int source, Unknown[][] table) {
    Unknown unknown = new Unknown(problem, nodes, source);
    for (int node : nodes) {
      table[node][source] = unknown;
      if (problem.symmetric()) {
        table[source][node] = unknown;
      }
    }
    return unknown;
  }

  private static List<Unknown> row(Unknown[][] table, int node, IntPredicate sources) {
    return IntStream.range(0, table.length)
        .filter(source -> source != node && sources.test(source))
        .mapToObj(source -> table[node][source])
        .toList();
  }

  private static List<Tangle> split(List<Unknown> all, List<Condition> conditions) {
    Map<Unknown, Integer> labels = new HashMap<>();
    all.forEach(unknown -> labels.put(unknown, labels.size()));
    for (Condition condition : conditions) {
      List<Integer> joined =
          all.stream()
              .filter(each -> condition.left.contains(each) || condition.right.contains(each))
              .map(labels::get)
              .toList();
      labels.replaceAll((unknown, label) -> joined.contains(label) ? joined.get(0) : label);
    }
    return all.stream()
        .map(labels::get)
        .distinct()
        .map(label -> all.stream().filter(each -> label.equals(labels.get(each))).toList())
        .map(
            tied ->
                new Tangle(
                    tied,
                    conditions.stream().filter(each -> tied.contains(each.left.get(0))).toList()))
        .toList();
  }

  /** Returns the first cluster that listens with one of the weights. */
  int cluster() {
    return unknowns.get(0).cluster();
  }
}
