package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.internal.Tariff;
import io.entrain.core.internal.problem.LinkPrice;
import io.entrain.core.internal.problem.Potentials;
import io.entrain.solver.greedy.internal.block.Obstacle;
import io.entrain.solver.greedy.internal.block.PotentialSweeps;
import io.entrain.solver.greedy.internal.block.SymmetricBlock;
import io.entrain.solver.greedy.internal.block.WeightSink;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A block and its mirror image, which symmetric edits make one problem. */
final class MirroredPair {
  /** Totals that differ by less than this fraction pass the verifier. */
  private static final double PASSABLE = 3.5e-15;

  /** To take out rounding, a link that has no edit yet is so much dearer than one that has. */
  private static final double NEW_EDIT = 1e6;

  /** An edit below this part of the largest, and of the total, is rounding. */
  private static final double SPECK = 1e-13;

  private static final LinkPrice FIXED = new LinkPrice(0, 0, 0, 0, 0, LinkPrice.Bend.NONE, null, 0);

  final Inflow inflow;
  final Inflow mirror;

  private final DesignProblem problem;
  private final Tariff tariff;

  /** The certificate without a ceiling. */
  private List<Potentials.Line> uncapped = List.of();

  MirroredPair(DesignProblem problem, Tariff tariff, Inflow inflow, Inflow mirror) {
    this.problem = problem;
    this.tariff = tariff;
    this.inflow = inflow;
    this.mirror = mirror;
  }

  boolean balanced() {
    return inflow.free || (inflow.level(Intake.ROUNDING) && mirror.level(Intake.ROUNDING));
  }

  void requireSmall() {
    BlockSizes.requireMirrored(problem, inflow, !tariff.linear() && !sweepable());
  }

  /** Balances both blocks as cheaply as can be, or says why they cannot be. */
  Optional<Obstacle> balance() {
    Optional<Obstacle> obstacle =
        swept(OptionalDouble.empty())
            ? Optional.empty()
            : solve(Double.POSITIVE_INFINITY).obstacle();
    uncapped = inflow.lines;
    return obstacle;
  }

  /**
   * Balances both anew, with a ceiling on the first one's total. Returns that total, which is
   * higher only if the rules leave no less.
   *
   * @param unlimited the total without a ceiling
   */
  double cheapest(double ceiling, double unlimited) {
    requireSmall();
    double wanted = Math.min(ceiling, unlimited);
    double total = wanted > 0 && swept(OptionalDouble.of(wanted)) ? wanted : solve(ceiling).total();
    // Lines at the lower total let a price on the ceiling raise the bound.
    inflow.lines = Stream.concat(uncapped.stream(), inflow.lines.stream()).distinct().toList();
    return total;
  }

  private boolean sweepable() {
    return PotentialSweeps.suit(tariff, inflow.intakes.length, inflow.cell.length);
  }

  private boolean swept(OptionalDouble total) {
    if (!sweepable()) {
      return false;
    }
    @Nullable Wire[][] wires = table(inflow);
    LinkPrice[][] links = new LinkPrice[wires.length][inflow.cell.length];
    for (int i = 0; i < wires.length; i++) {
      for (int j = 0; j < inflow.cell.length; j++) {
        links[i][j] = price(wires, i, j);
      }
    }
    PotentialSweeps sweeps = new PotentialSweeps(links, true);
    if (!sweeps.converge(total)) {
      return false;
    }
    // The answer is unique, so a cluster's own block is its own transpose.
    sweeps.write((i, j, weight) -> set(wires, i, j, weight));
    inflow.lines = sweeps.lines();
    dropSpecks(inflow.total());
    return true;
  }

  private SymmetricBlock solve(double ceiling) {
    BlockSizes.requireMirrored(problem, inflow, !tariff.linear());
    @Nullable Wire[][] wires = table(inflow);
    SymmetricBlock block =
        new SymmetricBlock(
            wires.length,
            inflow.cell.length,
            (i, j) -> price(wires, i, j),
            heaviest(inflow, wire -> wire.original),
            !problem.weighted(),
            ceiling);
    if (block.obstacle().isEmpty()) {
      for (Intake intake : inflow.intakes) {
        intake.wires.forEach(wire -> wire.set(wire.original));
      }
      write(inflow, block, (i, j, weight) -> set(wires, i, j, weight));
      if (!tariff.linear()) {
        dropSpecks(block.total());
      }
      inflow.lines = block.lines();
    }
    return block;
  }

  private LinkPrice price(@Nullable Wire[][] wires, int i, int j) {
    Wire wire = wires[i][j];
    // A wire carries half of what its edit costs, and the block of a cluster with itself has both.
    return (wire != null
            ? wire.linkPrice()
            : tariff.link(inflow.intakes[i].listener, inflow.cell[j]))
        .times(inflow.internal ? 1 : 2);
  }

  private void set(@Nullable Wire[][] wires, int i, int j, double weight) {
    Wire wire = wires[i][j];
    if (inflow.internal && i > j) {
      return;
    }
    if (wire != null) {
      wire.set(weight);
    } else if (weight > 0) {
      inflow.intakes[i].newWire(problem, inflow.cell[j]).set(weight);
    }
  }

  /**
   * A curve is followed only to its rounding, which can leave an edit where there should be none.
   */
  private void dropSpecks(double total) {
    double speck =
        SPECK * Math.min(total, heaviest(inflow, wire -> Math.abs(wire.weight - wire.original)));
    for (Intake intake : inflow.intakes) {
      for (Wire wire : intake.wires) {
        wire.set(Math.abs(wire.weight - wire.original) <= speck ? wire.original : wire.weight);
      }
    }
    even(inflow, mirror);
  }

  /** Takes out the rounding that moves have left in the totals, by links that are edited anyway. */
  static void even(Inflow inflow, Inflow mirror) {
    if (inflow.level(PASSABLE) && mirror.level(PASSABLE)) {
      return;
    }
    @Nullable Wire[][] wires = table(inflow);
    SymmetricBlock block =
        new SymmetricBlock(
            wires.length,
            inflow.cell.length,
            (i, j) -> fromHere(wires[i][j]),
            heaviest(inflow, wire -> wire.weight),
            false,
            Double.POSITIVE_INFINITY);
    if (block.obstacle().isEmpty()) {
      write(
          inflow,
          block,
          (i, j, weight) -> Optional.ofNullable(wires[i][j]).ifPresent(wire -> wire.set(weight)));
    }
  }

  private static LinkPrice fromHere(@Nullable Wire wire) {
    if (wire == null) {
      return FIXED;
    }
    double price = wire.weight == wire.original || wire.weight == 0 ? NEW_EDIT : 1;
    return new LinkPrice(
        wire.weight, wire.lowest, wire.highest, price, price, LinkPrice.Bend.NONE, null, 0);
  }

  private static void write(Inflow inflow, SymmetricBlock block, WeightSink weights) {
    if (inflow.internal) {
      block.writeMean(weights);
    } else {
      block.write(weights);
    }
  }

  private static @Nullable Wire[][] table(Inflow inflow) {
    @Nullable Wire[][] wires = new Wire[inflow.intakes.length][inflow.cell.length];
    for (int i = 0; i < wires.length; i++) {
      for (Wire wire : inflow.intakes[i].wires) {
        wires[i][Arrays.binarySearch(inflow.cell, wire.successor)] = wire;
      }
    }
    return wires;
  }

  private static double heaviest(Inflow inflow, ToDoubleFunction<Wire> weight) {
    double heaviest = 0;
    for (Intake intake : inflow.intakes) {
      for (Wire wire : intake.wires) {
        heaviest = Math.max(heaviest, weight.applyAsDouble(wire));
      }
    }
    return heaviest;
  }
}
