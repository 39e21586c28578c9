package io.entrain.solver.milp.internal.lever;

import io.entrain.core.DesignProblem;
import io.entrain.core.EditCost;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.solver.milp.internal.separable.KnownCurve;
import io.entrain.solver.milp.internal.separable.LinearRow;
import io.entrain.solver.milp.internal.separable.MoveCharge;
import io.entrain.solver.milp.internal.separable.SampledCurve;
import io.entrain.solver.milp.internal.separable.SeparableProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Builds the program of a problem with weights: a variable for each lever, with all its costs. */
public final class WeightModel {
  private final DesignProblem problem;

  /** The problem without its charges. Taking them from a price would lose its digits. */
  private final DesignProblem convex;

  private final List<EditCost> curved;
  private final double reach;
  private final List<KnownCurve> curves = new ArrayList<>();
  private final List<MoveCharge> charges = new ArrayList<>();
  private final NodeCharges nodeCharges;
  private double fixedCost;

  /** The reach is about the largest change that a plan may need. */
  public WeightModel(DesignProblem problem, double reach) {
    this.problem = problem;
    this.convex =
        problem.withCosts(problem.editCosts().stream().filter(cost -> !isCharge(cost)).toList());
    this.curved = convex.editCosts().stream().filter(cost -> cost.perUnit().isEmpty()).toList();
    this.reach = reach > 0 ? reach : 1;
    this.nodeCharges = new NodeCharges(problem);
  }

  public static boolean isCharge(EditCost cost) {
    return cost instanceof EditCost.LinkCharge || cost instanceof EditCost.NodeCharge;
  }

  /** Adds the variable of a lever, and returns its number. */
  public int add(Lever lever, double low, double high) {
    int variable = curves.size();
    double[] corners =
        DoubleStream.concat(
                DoubleStream.of(low),
                lever.strands().stream().mapToDouble(link -> within(link.weight(), low, high)))
            .sorted()
            .distinct()
            .toArray();
    DoubleUnaryOperator price = after -> lever.cost(convex, after);
    curves.add(
        curved.isEmpty() || low == high
            ? KnownCurve.straight(corners, high, price, slopes(lever, corners, high))
            : new SampledCurve(corners, high, price, reach, () -> notConvex(lever)));
    nodeCharges.add(variable, lever, low, high);
    if (problem.linkCharge() > 0) {
      Map<Double, Double> byStay = new TreeMap<>();
      lever
          .strands()
          .forEach(link -> byStay.merge(link.weight(), problem.linkCharge(), Double::sum));
      byStay.forEach(
          (stay, charge) -> {
            if (stay < low || stay > high) {
              fixedCost += charge;
            } else if (low < high) {
              charges.add(MoveCharge.of(charge, Map.of(variable, stay)));
            }
          });
    }
    return variable;
  }

  /** Counts an edit that every plan makes. */
  public void edit(int node, int successor, double after) {
    fixedCost += problem.cost(node, successor, after);
    nodeCharges.edited(node);
  }

  public SeparableProgram program(List<LinearRow> rows) {
    List<MoveCharge> all = new ArrayList<>(charges);
    all.addAll(nodeCharges.avoidable());
    return new SeparableProgram(curves, rows, all, fixedCost + nodeCharges.certain());
  }

  /** Sums the prices themselves, since a difference of costs would hide a narrow piece's slope. */
  private double[] slopes(Lever lever, double[] corners, double high) {
    double[] raising = new double[corners.length];
    double[] lowering = new double[corners.length];
    for (Lever.Strand link : high > corners[0] ? lever.strands() : List.<Lever.Strand>of()) {
      int at = Arrays.binarySearch(corners, within(link.weight(), corners[0], high));
      if (link.weight() < high) {
        raising[at] += problem.addCost(link.node(), link.successor());
      }
      if (link.weight() > corners[0]) {
        lowering[at - 1] += problem.removeCost(link.node(), link.successor());
      }
    }
    for (int i = 1; i < corners.length; i++) {
      raising[i] += raising[i - 1];
      lowering[corners.length - 1 - i] += lowering[corners.length - i];
    }
    Arrays.setAll(raising, i -> raising[i] - lowering[i]);
    return raising;
  }

  private static double within(double weight, double low, double high) {
    return Math.max(low, Math.min(high, weight));
  }

  private RuntimeException notConvex(Lever lever) {
    Lever.Strand link = lever.strands().get(0);
    return new UnsupportedProblemException(
        "the %s cost says that it is convex, but its prices of the links to %s are not"
            .formatted(
                curved.stream().map(EditCost::kind).collect(Collectors.joining(" or ")),
                problem.network().name(link.successor())));
  }
}
