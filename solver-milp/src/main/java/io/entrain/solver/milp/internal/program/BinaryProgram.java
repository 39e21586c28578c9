package io.entrain.solver.milp.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Asks for yes or no for each variable at the least cost, under linear conditions in integers. */
public final class BinaryProgram {
  /**
   * How a search ended.
   *
   * @param best the variables that are set in the cheapest choice found
   * @param lowerBound a cost below which there is no choice
   * @param finished whether it ran to its end, so that no choice means that there is none
   */
  public record Result(Optional<BitSet> best, double lowerBound, boolean finished) {}

  /** Bounds the sum of the factors of those variables that are set. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Condition(int[] variables, long[] factors, long least, long most) {
    long sum(BitSet choice) {
      long sum = 0;
      for (int i = 0; i < variables.length; i++) {
        sum += choice.get(variables[i]) ? factors[i] : 0;
      }
      return sum;
    }

    boolean holds(BitSet choice) {
      long sum = sum(choice);
      return sum >= least && sum <= most;
    }
  }

  private record Costs(double no, double yes) {}

  private final List<Costs> costs = new ArrayList<>();
  private final List<Condition> conditions = new ArrayList<>();
  private final BitSet preferred = new BitSet();

  /** Adds a variable and returns its number. An infinite cost rules a value out. */
  public int variable(double costOfNo, double costOfYes) {
    preferred.set(costs.size(), costOfYes < costOfNo);
    costs.add(new Costs(costOfNo, costOfYes));
    return costs.size() - 1;
  }

  /** Adds a condition, in which no variable may repeat. Long.MAX_VALUE stands for no ceiling. */
  public void require(int[] variables, long[] factors, long least, long most) {
    conditions.add(new Condition(variables, factors, least, most));
  }

  /** Returns the programs of a partition's parts, whose variables have their places as numbers. */
  List<BinaryProgram> split(Partition partition) {
    List<BinaryProgram> parts = new ArrayList<>();
    for (List<Condition> own : partition.sort(conditions, Condition::variables)) {
      BinaryProgram part = new BinaryProgram();
      for (int variable : partition.members(parts.size())) {
        part.variable(costs.get(variable).no(), costs.get(variable).yes());
      }
      for (Condition condition : own) {
        part.require(
            Arrays.stream(condition.variables()).map(i -> partition.places()[i]).toArray(),
            condition.factors(),
            condition.least(),
            condition.most());
      }
      parts.add(part);
    }
    return parts;
  }

  public int size() {
    return costs.size();
  }

  List<Condition> conditions() {
    return conditions;
  }

  /** Returns the choice that gives each variable its cheaper value. */
  BitSet preferred() {
    return (BitSet) preferred.clone();
  }

  /** Returns how much more the variable's dearer value costs. */
  double regret(int variable) {
    return Math.abs(costs.get(variable).yes() - costs.get(variable).no());
  }

  /**
   * Returns the largest number of which all costs differ by whole multiples; 0 if they are equal.
   */
  double grain() {
    double grain = 0;
    for (int i = 0; i < size(); i++) {
      double other = Double.isFinite(regret(i)) ? regret(i) : 0;
      while (other > 0) {
        double remainder = grain % other;
        grain = other;
        other = remainder;
      }
    }
    return grain;
  }

  /** Returns the cost of a choice, whether it meets the conditions or not. */
  double cost(BitSet choice) {
    return IntStream.range(0, size())
        .mapToDouble(i -> choice.get(i) ? costs.get(i).yes() : costs.get(i).no())
        .sum();
  }

  boolean allows(BitSet choice) {
    return conditions.stream().allMatch(condition -> condition.holds(choice))
        && Double.isFinite(cost(choice));
  }
}
