package io.entrain.solver.milp.internal.separable;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A price that is paid once, unless each of some variables stays at its given value. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record MoveCharge(double price, int[] variables, double[] stays) {
  public static MoveCharge of(double price, Map<Integer, Double> stays) {
    return new MoveCharge(
        price,
        stays.keySet().stream().mapToInt(variable -> variable).toArray(),
        stays.values().stream().mapToDouble(stay -> stay).toArray());
  }

  Map<Integer, Double> held() {
    return IntStream.range(0, variables.length)
        .boxed()
        .collect(Collectors.toMap(i -> variables[i], i -> stays[i]));
  }

  /** Returns whether it is due when some variables are held at these values. */
  boolean conflicts(Map<Integer, Double> held) {
    return IntStream.range(0, variables.length)
        .anyMatch(i -> held.getOrDefault(variables[i], stays[i]) != stays[i]);
  }

  boolean dueAt(double[] values) {
    return IntStream.range(0, variables.length).anyMatch(i -> values[variables[i]] != stays[i]);
  }

  MoveCharge renumbered(int[] numbers) {
    return new MoveCharge(
        price, Arrays.stream(variables).map(old -> numbers[old]).toArray(), stays);
  }
}
